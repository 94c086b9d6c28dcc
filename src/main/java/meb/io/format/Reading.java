package meb.io.format;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import meb.model.InputException;

/**
 * How to read a file that leaves room for doubt.
 *
 * @param columns which columns of a table to use, such as {@code id=Name,x=3,y=4}; empty to tell
 * @param flat whether to ignore heights
 * @param sheet which sheet, list or configuration to use, by name or from 1; empty to tell
 */
public record Reading(
    String columns, Coordinates coordinates, boolean flat, String sheet, Table table, Links links) {
  public static final Reading USUAL = new Reading("", Coordinates.AUTO, false);

  /** What a pair of coordinates means. */
  public enum Coordinates {
    /** Told from the file. */
    AUTO,
    /** Lengths in a plane. */
    LOCAL,
    /** Longitude, then latitude. */
    DEGREES
  }

  /** What a table holds. */
  public enum Table {
    /** Told from the file. */
    AUTO,
    /** A node a row, even if it is square. */
    NODES,
    /** Links whose values stand as they are. */
    COSTS,
    /** Links that cost their value to the power alpha. */
    DISTANCES,
    /** Links with their gain, in negative dB. */
    GAINS,
    /** Links with their loss, in positive dB. */
    LOSSES,
    /** Links with the strength of the received signal, in dBm. */
    RSSI;

    public boolean isLinks() {
      return this != AUTO && this != NODES;
    }

    public boolean isDecibels() {
      return this == GAINS || this == LOSSES || this == RSSI;
    }
  }

  /** What a 0 between two nodes of a matrix means. */
  public enum Zeros {
    /** Told from the file. */
    AUTO,
    /** There is no link. */
    MISSING,
    /** The link costs nothing. */
    FREE
  }

  /**
   * How to read a file of links.
   *
   * @param positions a file of nodes that places them in the picture
   * @param bothWays whether a link that is given in one direction holds in the other too
   * @param sentAt the dBm at which signal strengths were sent, if not 0
   * @param sensitivity the weakest signal that a node hears, in dBm, if not -95
   */
  public record Links(
      Optional<Path> positions,
      Zeros zeros,
      boolean bothWays,
      OptionalDouble sentAt,
      OptionalDouble sensitivity) {
    public static final Links USUAL =
        new Links(
            Optional.empty(), Zeros.AUTO, false, OptionalDouble.empty(), OptionalDouble.empty());

    public Links {
      if (!(Math.abs(sentAt.orElse(0)) <= 200)) {
        throw new InputException("--sent-at must be from -200 to 200 dBm");
      }
      if (!(Math.abs(sensitivity.orElse(0) + 100) <= 100)) {
        throw new InputException("--sensitivity must be from -200 to 0 dBm, such as -95");
      }
    }
  }

  public Reading(String columns, Coordinates coordinates, boolean flat) {
    this(columns, coordinates, flat, "", Table.AUTO, Links.USUAL);
  }
}
