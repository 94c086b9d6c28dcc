package meb.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import meb.model.Network;
import meb.teach.task.Blank;
import meb.teach.task.Sums;
import meb.teach.task.Task;

/** What must hold for every task that a student is set. */
public final class Tasks {
  private Tasks() {}

  /** Any other value in any one blank is refused, and no two get the same words. */
  public static void assertTakesOnlyItsAnswer(Task task) {
    Network network = task.before().network();
    assertThat(task.check(task.solution())).as(task.ask()).isEmpty();
    assertThat(task.blanks()).anyMatch(blank -> blank.kind() == Blank.Kind.NUMBER);
    for (int place = 0; place < task.blanks().size(); place++) {
      Blank blank = task.blanks().get(place);
      List<String> others =
          switch (blank.kind()) {
            case NUMBER ->
                DoubleStream.of(-1, 1, 2, 50)
                    .mapToObj(off -> Sums.number(blank.answer() + off))
                    .toList();
            case NODE ->
                network
                    .living()
                    .filter(node -> node != blank.answer())
                    .mapToObj(node -> network.node(node).id())
                    .toList();
          };
      List<String> objections = new ArrayList<>();
      for (String other : others) {
        List<String> typed = new ArrayList<>(task.solution());
        typed.set(place, other);
        objections.add(task.check(typed).orElseThrow().arithmetic());
      }
      assertThat(objections)
          .as(task.ask())
          .doesNotHaveDuplicates()
          .allMatch(text -> text.matches("(?s).*[.?]"));
    }
  }
}
