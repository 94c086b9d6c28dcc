package meb.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Reads what people type into a field or a flag: all that {@link Figures} prints, and a decimal
 * comma too.
 */
public final class TypedNumber {
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})++(\\.\\d*+)?");
  private static final Pattern POINT_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})++(,\\d*+)?");
  private static final Pattern SPACE_IN_GROUPS =
      Pattern.compile("(?<=\\d)[\\h'’](?=\\d{3}(?!\\d))");
  private static final String MULTIPLIERS = "kMG";

  private TypedNumber() {}

  /** "6,000" is six thousand, as it is printed; "0,8" and "6,25" have a decimal comma. */
  public static OptionalDouble parse(String text) {
    return readings(text).findFirst();
  }

  /** Where the text has two readings, the likelier one that is allowed: alpha "2,500" is 2.5. */
  public static OptionalDouble parse(String text, DoublePredicate allowed) {
    OptionalDouble fitting = readings(text).filter(allowed).findFirst();
    return fitting.isPresent() ? fitting : parse(text);
  }

  /** Empty for a fraction. Nobody writes one as "1.000", so that is a thousand. */
  public static OptionalDouble parseWhole(String text) {
    return readings(text).boxed().max(Comparator.comparingDouble(Math::abs)).stream()
        .mapToDouble(Double::doubleValue)
        .filter(value -> value == Math.rint(value))
        .findFirst();
  }

  /** Keeps every digit of a long seed, which a double would not. */
  public static OptionalLong parseLong(String text) {
    String number = tidy(text);
    try {
      return OptionalLong.of(
          Long.parseLong(
              COMMA_GROUPS.matcher(number).matches() ? number.replace(",", "") : number));
    } catch (NumberFormatException notJustDigits) {
      return parseWhole(text).stream()
          .filter(value -> Math.abs(value) < 1e15)
          .mapToLong(Math::round)
          .findFirst();
    }
  }

  /** Says how the text was read, if its comma could be either kind or its point was a separator. */
  public static Optional<String> remark(String text, String read) {
    String number = tidy(text);
    return readings(text).count() > 1
            && (number.contains(",") || !Decimals.parse(read).equals(parse(text)))
        ? Optional.of(text.strip() + " is read as " + read)
        : Optional.empty();
  }

  /** Splits a list of items that begin with a letter: "every:1,000,always" has two. */
  public static List<String> namedItems(String list) {
    return List.of(list.split(",(?!\\d)", -1));
  }

  /** The likeliest first. */
  private static DoubleStream readings(String text) {
    String tidy = tidy(text);
    int thousands = tidy.isEmpty() ? 0 : MULTIPLIERS.indexOf(tidy.charAt(tidy.length() - 1)) + 1;
    String number = thousands == 0 ? tidy : tidy.substring(0, tidy.length() - 1).strip();
    return Stream.of(
            COMMA_GROUPS.matcher(number).matches() ? number.replace(",", "") : number,
            number,
            POINT_GROUPS.matcher(number).matches() ? number.replace(".", "") : number)
        .flatMapToDouble(
            spelling ->
                Decimals.parse(thousands == 0 ? spelling : spelling + "e" + 3 * thousands).stream())
        .distinct();
  }

  private static String tidy(String text) {
    return SPACE_IN_GROUPS.matcher(text.strip().replace('−', '-')).replaceAll("");
  }
}
