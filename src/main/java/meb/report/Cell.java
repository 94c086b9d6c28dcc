package meb.report;

import java.util.Comparator;
import java.util.Locale;
import java.util.OptionalDouble;
import meb.text.Figures;
import meb.text.NaturalOrder;

/**
 * An entry of a table.
 *
 * @param value the exact number behind the text, if it is one
 * @param strong whether it is the best of its kind
 */
public record Cell(String text, OptionalDouble value, boolean strong) {
  public static final Cell EMPTY = text("");

  /** Numbers by their value, then texts with the numbers in them as numbers. */
  public static final Comparator<Cell> ORDER =
      Comparator.<Cell>comparingDouble(cell -> cell.value.orElse(Double.POSITIVE_INFINITY))
          .thenComparing(Cell::text, NaturalOrder::compare);

  public static Cell text(String text) {
    return new Cell(text, OptionalDouble.empty(), false);
  }

  public static Cell number(String text, double value) {
    return new Cell(text, OptionalDouble.of(value), false);
  }

  public static Cell count(long count) {
    return number(Figures.whole(count), (double) count);
  }

  public static Cell energy(double energy) {
    return number(Figures.energy(energy), energy);
  }

  public static Cell fixed(double value, int decimals) {
    return number(String.format(Locale.ROOT, "%." + decimals + "f", value), value);
  }

  public static Cell fixed(OptionalDouble value, int decimals) {
    return value.isPresent() ? fixed(value.getAsDouble(), decimals) : EMPTY;
  }

  /** A share from 0 to 1, as a percentage. The exact value is in percent too, as it is shown. */
  public static Cell percent(double share) {
    return number(Figures.percent(share), 100 * share);
  }

  /** The number in full, or else the text. */
  String exact() {
    return value.isPresent() ? Figures.plain(value.getAsDouble()) : text;
  }

  public Cell strongIf(boolean best) {
    return new Cell(text, value, best);
  }
}
