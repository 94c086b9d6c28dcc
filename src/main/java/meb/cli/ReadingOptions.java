package meb.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import meb.io.format.Reading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for files that could be read in more than one way. */
final class ReadingOptions {
  @Option(
      names = "--columns",
      paramLabel = "ROLE=COLUMN,...",
      description =
          "Which columns of a table to use, by name or from 1, such as id=Name,x=3,y=4. The roles"
              + " are id, x, y, z, lat, lon and range; for links, from, to, cost, distance, gain,"
              + " loss, rssi and pdr.")
  private String columns = "";

  @Option(
      names = "--coordinates",
      paramLabel = "KIND",
      description = "local or degrees (default: told from the file).")
  private Reading.Coordinates coordinates = Reading.Coordinates.AUTO;

  @Option(names = "--flat", description = "Ignore heights.")
  private boolean flat;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description =
          "Which sheet, list or configuration to read, by name or from 1 (default: the first with"
              + " nodes).")
  private String sheet = "";

  @Option(
      names = "--table",
      paramLabel = "KIND",
      description =
          "What a table holds: nodes, costs, distances, gains, losses or rssi (default: told from"
              + " the file).")
  private Reading.Table table = Reading.Table.AUTO;

  @Option(
      names = "--zeros",
      paramLabel = "KIND",
      description =
          "Whether a 0 in a matrix is a missing or a free link (default: told from the file).")
  private Reading.Zeros zeros = Reading.Zeros.AUTO;

  @Option(
      names = "--both-ways",
      description = "A link that is given in one direction holds in the other too.")
  private boolean bothWays;

  @Option(
      names = "--positions",
      paramLabel = "FILE",
      description = "Where to draw the nodes of a file of links.")
  private @Nullable Path positions;

  @Option(
      names = "--sent-at",
      paramLabel = "DBM",
      description = "The power at which measured signals were sent (default: 0).")
  private @Nullable Double sentAt;

  @Option(
      names = "--sensitivity",
      paramLabel = "DBM",
      description = "The weakest signal that a node hears, for measured links (default: -95).")
  private @Nullable Double sensitivity;

  Reading reading() {
    // A file of runs keeps the path, and may be opened from another folder.
    Optional<Path> placed =
        Optional.ofNullable(positions).map(file -> file.toAbsolutePath().normalize());
    return new Reading(
        columns,
        coordinates,
        flat,
        sheet,
        table,
        new Reading.Links(placed, zeros, bothWays, given(sentAt), given(sensitivity)));
  }

  private static OptionalDouble given(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
