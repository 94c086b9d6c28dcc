package meb.solve;

import java.math.BigDecimal;
import meb.model.InputException;

/** A number that tunes an algorithm. The window's sheet and {@code --set} both come from this. */
public record Parameter(
    String name,
    String label,
    String description,
    double defaultValue,
    double min,
    double max,
    boolean whole) {

  /** Returns the value if it is allowed. */
  public double check(double value) {
    if (!(value >= min && value <= max) || (whole && value != Math.rint(value))) {
      throw new InputException(
          "%s must be a %s from %s to %s"
              .formatted(name, whole ? "whole number" : "number", plain(min), plain(max)));
    }
    return value;
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
