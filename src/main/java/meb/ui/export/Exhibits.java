package meb.ui.export;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;

/**
 * Finds what is on show. Each control offers what it shows itself, so a new chart or table can be
 * exported without a word about it, and a hidden one never is.
 */
public final class Exhibits {
  private Exhibits() {}

  /** What a control has on show just now. */
  public interface Source {
    List<Exhibit> exhibits();
  }

  public static void offer(Node control, Source source) {
    control.getProperties().put(Source.class, source);
  }

  /** The trees first, and else in the order of the layout. */
  public static List<Exhibit> in(Node root) {
    return visibleIn(root)
        .sorted(
            Comparator.comparing(
                exhibit -> !(exhibit instanceof Exhibit.Tree || exhibit instanceof Exhibit.Panes)))
        .toList();
  }

  private static Stream<Exhibit> visibleIn(Node node) {
    if (!node.isVisible()) {
      return Stream.empty();
    }
    return Stream.concat(
        node.hasProperties() && node.getProperties().get(Source.class) instanceof Source source
            ? source.exhibits().stream()
            : Stream.empty(),
        node instanceof Parent parent
            ? parent.getChildrenUnmodifiable().stream().flatMap(Exhibits::visibleIn)
            : Stream.empty());
  }
}
