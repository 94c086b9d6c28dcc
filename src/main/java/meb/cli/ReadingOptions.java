package meb.cli;

import meb.io.format.Reading;
import picocli.CommandLine.Option;

/** The options for files that could be read in more than one way. */
final class ReadingOptions {
  @Option(
      names = "--columns",
      paramLabel = "ROLE=COLUMN,...",
      description =
          "Which columns of a table to use, by name or from 1, such as id=Name,x=3,y=4. The roles"
              + " are id, x, y, z, lat, lon and range.")
  private String columns = "";

  @Option(
      names = "--coordinates",
      paramLabel = "KIND",
      description = "local or degrees (default: told from the file).")
  private Reading.Coordinates coordinates = Reading.Coordinates.AUTO;

  @Option(names = "--flat", description = "Ignore heights.")
  private boolean flat;

  Reading reading() {
    return new Reading(columns, coordinates, flat);
  }
}
