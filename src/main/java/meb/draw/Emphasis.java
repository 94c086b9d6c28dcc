package meb.draw;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import meb.model.Link;

/**
 * What a picture sets apart.
 *
 * @param meaning what the legend calls the links
 * @param links drawn in their own colour, whether the tree has them or they are only proposed
 * @param growing a link that a repair is making just now
 * @param keys what the legend says of the marks
 * @param energy what is being spent, where that is not the tree's energy
 */
public record Emphasis(
    String meaning,
    List<Link> links,
    Optional<Growing> growing,
    List<Mark> marks,
    ColourRole linkColour,
    List<Key> keys,
    OptionalDouble energy) {
  public static final Emphasis NONE = new Emphasis("", List.of());

  /** A link that has come {@code share} of its way. */
  public record Growing(Link link, double share) {}

  /** How the legend draws a kind of mark. */
  public enum Symbol {
    PATCH,
    RING,
    DASHES
  }

  /** An entry of the legend. */
  public record Key(String label, ColourRole colourRole, Symbol symbol) {
    public Key(String label, ColourRole colourRole) {
      this(label, colourRole, Symbol.PATCH);
    }
  }

  public Emphasis(String meaning, List<Link> links) {
    this(meaning, links, Optional.empty(), List.of());
  }

  public Emphasis(String meaning, List<Link> links, Optional<Growing> growing, List<Mark> marks) {
    this(meaning, links, growing, marks, ColourRole.NEW_LINK, List.of(), OptionalDouble.empty());
  }

  public static Emphasis of(List<Mark> marks) {
    return NONE.with(marks);
  }

  /** Links that another tree lacks. They are not new, so they are not green. */
  public static Emphasis differing(List<Link> links) {
    return new Emphasis(
        "Differs",
        links,
        Optional.empty(),
        List.of(),
        ColourRole.VIOLET,
        List.of(),
        OptionalDouble.empty());
  }

  public Emphasis with(List<Mark> more) {
    return new Emphasis(
        meaning,
        links,
        growing,
        Stream.concat(marks.stream(), more.stream()).toList(),
        linkColour,
        keys,
        energy);
  }

  public Emphasis withKeys(List<Key> legend) {
    return new Emphasis(meaning, links, growing, marks, linkColour, legend, energy);
  }

  public Emphasis spending(double spent) {
    return new Emphasis(meaning, links, growing, marks, linkColour, keys, OptionalDouble.of(spent));
  }

  boolean hasLinks() {
    return !links.isEmpty() || growing.isPresent();
  }
}
