package meb.io;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.io.format.Reading;

/** A {@link Reading} as its part of a {@link Problem}'s one line. */
final class ReadingText {
  private ReadingText() {}

  /** Empty for the usual reading. */
  static String of(Reading reading) {
    return Stream.of(
            Optional.of(reading.columns())
                .filter(columns -> !columns.isEmpty())
                .map(columns -> "columns=" + Problem.encode(columns)),
            Optional.of(reading.coordinates())
                .filter(kind -> kind != Reading.Coordinates.AUTO)
                .map(kind -> "coordinates=" + kind),
            Optional.of("flat=true").filter(unused -> reading.flat()))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" "));
  }

  /** From the line's decoded values, by name. */
  static Reading parse(Function<String, Optional<String>> values) {
    return new Reading(
        values.apply("columns").orElse(""),
        values
            .apply("coordinates")
            .map(Reading.Coordinates::valueOf)
            .orElse(Reading.Coordinates.AUTO),
        values.apply("flat").isPresent());
  }
}
