package meb.report;

import java.util.Locale;
import java.util.OptionalDouble;
import meb.text.Figures;

/**
 * An entry of a table.
 *
 * @param value the exact number behind the text, if it is one
 * @param strong whether it is the best of its kind
 */
public record Cell(String text, OptionalDouble value, boolean strong) {
  static final Cell EMPTY = text("");

  static Cell text(String text) {
    return new Cell(text, OptionalDouble.empty(), false);
  }

  static Cell number(String text, double value) {
    return new Cell(text, OptionalDouble.of(value), false);
  }

  static Cell count(long count) {
    return number(Figures.whole(count), (double) count);
  }

  static Cell energy(double energy) {
    return number(Figures.energy(energy), energy);
  }

  static Cell fixed(double value, int decimals) {
    return number(String.format(Locale.ROOT, "%." + decimals + "f", value), value);
  }

  static Cell fixed(OptionalDouble value, int decimals) {
    return value.isPresent() ? fixed(value.getAsDouble(), decimals) : EMPTY;
  }

  Cell strongIf(boolean best) {
    return new Cell(text, value, best);
  }
}
