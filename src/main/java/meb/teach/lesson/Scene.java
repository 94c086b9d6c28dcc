package meb.teach.lesson;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.draw.ColourRole;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.teach.task.SumTable;
import meb.teach.task.Sums;
import meb.teach.task.Task;

/** What a lesson shows at one moment: a tree, and what goes beside it and under the page's text. */
public record Scene(
    BroadcastTree tree,
    Emphasis emphasis,
    List<SumTable> tables,
    Optional<GroupDiagram> diagram,
    List<String> sentences) {
  /** The outcome of a task, with its working after the given tables. */
  public static Scene after(Task task, List<SumTable> givens) {
    Set<String> replaced = task.tables().stream().map(SumTable::title).collect(Collectors.toSet());
    List<Link> made = task.after().linksNotIn(task.before());
    return new Scene(
        task.after(),
        new Emphasis("New link", made).with(new Sums(task.after()).powerMarks()),
        Stream.concat(
                givens.stream().filter(table -> !replaced.contains(table.title())),
                task.tables().stream())
            .toList(),
        Optional.empty(),
        task.working());
  }

  /** The marks, with the legend's word for the links among them that are only weighed. */
  static Emphasis marked(BroadcastTree tree, List<Mark> marks) {
    return Emphasis.of(marks)
        .withKeys(
            marks.stream()
                    .anyMatch(mark -> mark instanceof Mark.Offer offer && offer.isDashedOn(tree))
                ? List.of(new Emphasis.Key("Measured", ColourRole.VIOLET, Emphasis.Symbol.DASHES))
                : List.of());
  }
}
