package meb.text;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads numbers as people write them, with a decimal point or a decimal comma. */
public final class Decimals {
  private static final Pattern NUMBER =
      Pattern.compile("[+\\-−]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][+-]?\\d++)?");

  private Decimals() {}

  /** Empty unless the text is a finite number; "NaN", "0x1p3" and "2d" are not. */
  public static OptionalDouble parse(String text) {
    String number = text.strip();
    if (!NUMBER.matcher(number).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(number.replace(',', '.').replace('−', '-'));
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
