package meb.draw;

import java.util.List;
import java.util.Optional;
import meb.model.Link;

/**
 * Links that a picture sets apart.
 *
 * @param meaning what the legend calls them
 * @param links drawn in their own colour, whether the tree has them or they are only proposed
 * @param growing a link that a repair is making just now
 */
public record Emphasis(String meaning, List<Link> links, Optional<Growing> growing) {
  public static final Emphasis NONE = new Emphasis("", List.of());

  /** A link that has come {@code share} of its way. */
  public record Growing(Link link, double share) {}

  public Emphasis(String meaning, List<Link> links) {
    this(meaning, links, Optional.empty());
  }

  boolean isEmpty() {
    return links.isEmpty() && growing.isEmpty();
  }
}
