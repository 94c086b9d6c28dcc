package meb.draw;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import meb.model.Link;

/**
 * What a picture sets apart.
 *
 * @param meaning what the legend calls the links
 * @param links drawn in their own colour, whether the tree has them or they are only proposed
 * @param growing a link that a repair is making just now
 */
public record Emphasis(
    String meaning, List<Link> links, Optional<Growing> growing, List<Mark> marks) {
  public static final Emphasis NONE = new Emphasis("", List.of());

  /** A link that has come {@code share} of its way. */
  public record Growing(Link link, double share) {}

  public Emphasis(String meaning, List<Link> links) {
    this(meaning, links, Optional.empty(), List.of());
  }

  public static Emphasis of(List<Mark> marks) {
    return NONE.with(marks);
  }

  public Emphasis with(List<Mark> more) {
    return new Emphasis(
        meaning, links, growing, Stream.concat(marks.stream(), more.stream()).toList());
  }

  boolean hasLinks() {
    return !links.isEmpty() || growing.isPresent();
  }
}
