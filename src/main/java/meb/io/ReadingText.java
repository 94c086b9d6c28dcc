package meb.io;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.io.format.Reading;
import meb.text.Figures;

/** A {@link Reading} as its part of a {@link Problem}'s one line. */
final class ReadingText {
  private ReadingText() {}

  /** Empty for the usual reading. */
  static String of(Reading reading) {
    Reading.Links links = reading.links();
    return Stream.of(
            part("columns", Problem.encode(reading.columns()), ""),
            part("coordinates", reading.coordinates(), Reading.Coordinates.AUTO),
            part("flat", reading.flat(), false),
            part("sheet", Problem.encode(reading.sheet()), ""),
            part("table", reading.table(), Reading.Table.AUTO),
            part("positions", Problem.encode(links.positions().map(Path::toString).orElse("")), ""),
            part("zeros", links.zeros(), Reading.Zeros.AUTO),
            part("both-ways", links.bothWays(), false),
            part("sent-at", text(links.sentAt()), ""),
            part("sensitivity", text(links.sensitivity()), ""))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" "));
  }

  private static <T> Optional<String> part(String name, T value, T usual) {
    return value.equals(usual) ? Optional.empty() : Optional.of(name + "=" + value);
  }

  private static String text(OptionalDouble number) {
    return number.isPresent() ? Figures.plain(number.getAsDouble()) : "";
  }

  /** From the line's decoded values, by name. */
  static Reading parse(Function<String, Optional<String>> values) {
    return new Reading(
        values.apply("columns").orElse(""),
        values
            .apply("coordinates")
            .map(Reading.Coordinates::valueOf)
            .orElse(Reading.Coordinates.AUTO),
        values.apply("flat").isPresent(),
        values.apply("sheet").orElse(""),
        values.apply("table").map(Reading.Table::valueOf).orElse(Reading.Table.AUTO),
        new Reading.Links(
            values.apply("positions").map(Path::of),
            values.apply("zeros").map(Reading.Zeros::valueOf).orElse(Reading.Zeros.AUTO),
            values.apply("both-ways").isPresent(),
            number(values.apply("sent-at")),
            number(values.apply("sensitivity"))));
  }

  private static OptionalDouble number(Optional<String> text) {
    return text.stream().mapToDouble(Double::parseDouble).findFirst();
  }
}
