package meb.text;

import java.util.OptionalDouble;

/** Reads numbers as people write them, with a decimal point or a decimal comma. */
public final class Decimals {
  /** So many digits are exact in a double, and so is their quotient by a power of ten. */
  private static final int EXACT_DIGITS = 15;

  private Decimals() {}

  /** Empty unless the text is a finite number; "NaN", "0x1p3" and "2d" are not. */
  public static OptionalDouble parse(String text) {
    // Without a regular expression, since a table of links has millions of cells.
    String number = text.strip();
    boolean negative = number.startsWith("-") || number.startsWith("−");
    int at = negative || number.startsWith("+") ? 1 : 0;
    int digits = 0;
    long whole = 0;
    double divisor = 1;
    for (boolean fraction = false; at < number.length(); at++) {
      char next = number.charAt(at);
      if (isDigit(next)) {
        digits++;
        whole = 10 * whole + (next - '0');
        divisor *= fraction ? 10 : 1;
      } else if (!fraction && (next == '.' || next == ',')) {
        fraction = true;
      } else {
        break;
      }
    }
    if (digits == 0 || (at < number.length() && !isExponent(number, at))) {
      return OptionalDouble.empty();
    }
    double value =
        at == number.length() && digits <= EXACT_DIGITS
            ? (negative ? -1 : 1) * (whole / divisor)
            : Double.parseDouble(number.replace(',', '.').replace('−', '-'));
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  private static boolean isExponent(String number, int start) {
    int first =
        start + (number.startsWith("-", start + 1) || number.startsWith("+", start + 1) ? 2 : 1);
    int end = first;
    while (end < number.length() && isDigit(number.charAt(end))) {
      end++;
    }
    return "eE".indexOf(number.charAt(start)) >= 0 && end > first && end == number.length();
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }
}
