package meb.experiment;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.model.InputException;
import meb.text.Figures;
import meb.text.TypedNumber;

/**
 * A typed list of numbers such as 10,20,50. A comma parts two numbers, except before digits that no
 * number starts with, as in 1,000. Where there are semicolons, only they do.
 */
public final class NumberList {
  private static final Pattern DOUBTFUL_COMMA =
      Pattern.compile("(?<![\\d.])(\\d{1,3},\\d{3}(?!\\d)|0,\\d)|,0\\d");

  private NumberList() {}

  /** Each number once. */
  public static List<Double> parse(String list) {
    return Stream.of(list.split(list.contains(";") ? ";" : ",(?!0\\d)", -1))
        .map(
            item ->
                TypedNumber.parse(item.replaceFirst("%\\s*$", ""))
                    .orElseThrow(
                        () -> new InputException("'" + item.strip() + "' is not a number")))
        .distinct()
        .toList();
  }

  /** Says how the list was read, if a comma could be part of a number. */
  public static Optional<String> remark(String list) {
    return Optional.of(list.strip())
        .filter(typed -> DOUBTFUL_COMMA.matcher(typed).find())
        .map(
            typed ->
                typed
                    + " is read as "
                    + parse(typed).stream()
                        .map(Figures::plain)
                        .collect(Collectors.joining(" and ")));
  }
}
