package meb.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import meb.model.Energies;

/** Numbers for people to read. They look the same in every locale, like the English around them. */
public final class Figures {
  private Figures() {}

  /** Six significant digits, or all of a longer whole part: 376,656 and 531.5. */
  public static String energy(double value) {
    return significant(value, 6);
  }

  /** Rounded to {@code digits}, but never within the whole part; grouped in thousands. */
  public static String significant(double value, int digits) {
    double size = Math.abs(value);
    if (size != 0 && (size >= 1e12 || size < 1e-4)) {
      return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value)
          .replaceFirst("\\.?0*e", "e");
    }
    if (size >= Math.pow(10, digits - 1)) {
      return String.format(Locale.ROOT, "%,.0f", value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
  }

  /** A threshold that must be reached, such as a least range: what is printed still reaches it. */
  public static String roundedUp(double value, int digits) {
    return significant(rounded(value, digits, RoundingMode.CEILING), digits);
  }

  /** A lower bound: what is printed is still one. */
  public static String roundedDown(double value, int digits) {
    return significant(rounded(value, digits, RoundingMode.FLOOR), digits);
  }

  /** For "at most", so never less than the share. */
  public static String percentRoundedUp(double share) {
    double steps = share < 0.01 ? 10_000 : 1_000;
    return percent(Math.ceil(share * steps - 1e-9) / steps);
  }

  private static double rounded(double value, int digits, RoundingMode mode) {
    // The last bits of a double are noise, and must not push 5 up to 5.00001.
    BigDecimal exact = new BigDecimal(value).round(new MathContext(14));
    int wholeDigits = Math.abs(value) < 1e12 ? exact.precision() - exact.scale() : 0;
    return exact.round(new MathContext(Math.max(digits, wholeDigits), mode)).doubleValue();
  }

  /** Short enough for an axis: 380k, 1.25M. */
  public static String compact(double value) {
    double size = Math.abs(value);
    if (size < 1e4 || size >= 1e12) {
      return significant(value, 5);
    }
    int thousands = (int) Math.log10(size) / 3;
    return significant(value / Math.pow(1000, thousands), 5) + "kMG".charAt(thousands - 1);
  }

  /** Without grouping or a needless fraction, as one would type it. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** A share of 1 in percent, with enough digits that a small one does not read as none. */
  public static String percent(double share) {
    double percent = Math.abs(100 * share);
    if (percent > 0 && percent < 0.005) {
      return "< 0.01 %";
    }
    return String.format(Locale.ROOT, percent > 0 && percent < 1 ? "%.2f %%" : "%.1f %%", percent);
  }

  /** How an energy moved: "+6.1 %", or "unchanged". */
  public static String change(double from, double to) {
    if (Energies.same(from, to)) {
      return "unchanged";
    }
    return (to > from ? "+" : "-") + (from > 0 ? percent(to / from - 1) : energy(to));
  }

  /** Where an energy lies beside another: "1.2 % above", "3.0 % below" or "equal". */
  public static String standing(double energy, double other) {
    if (Energies.same(energy, other)) {
      return "equal";
    }
    String gap = other > 0 ? percent(energy / other - 1) : energy(energy);
    return gap + (energy > other ? " above" : " below");
  }

  /** "1,200". */
  public static String whole(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** "1 node", "1,200 nodes". */
  public static String count(long number, String noun) {
    return whole(number) + " " + noun + (number == 1 ? "" : "s");
  }

  public static String seconds(double seconds) {
    if (seconds >= 100) {
      return String.format(Locale.ROOT, "%d min %d s", (long) seconds / 60, (long) seconds % 60);
    }
    return String.format(
        Locale.ROOT, seconds < 0.1 ? "%.3f s" : seconds < 10 ? "%.2f s" : "%.1f s", seconds);
  }

  /** Cuts a user's text to one line of at most {@code length} characters. */
  public static String shortened(String text, int length) {
    String line = text.replaceAll("\\p{Cc}", " ");
    return line.codePointCount(0, line.length()) <= length
        ? line
        : line.substring(0, line.offsetByCodePoints(0, length - 1)) + "…";
  }

  /** "40 s", "12 min", "3.5 h": as exact as a forecast can be. */
  public static String roughSeconds(double seconds) {
    return seconds < 100
        ? (long) Math.ceil(seconds) + " s"
        : seconds < 6_000
            ? Math.round(seconds / 60) + " min"
            : significant(seconds / 3_600, 2) + " h";
  }

  /** A message as a sentence: with a capital and a full stop. */
  public static String sentence(String message) {
    // A path or a network's name must keep its spelling.
    boolean startsWithWord = message.matches("(?s)\\p{L}+ .*");
    return (startsWithWord
            ? Character.toUpperCase(message.charAt(0)) + message.substring(1)
            : message)
        + (message.endsWith(".") ? "" : ".");
  }
}
