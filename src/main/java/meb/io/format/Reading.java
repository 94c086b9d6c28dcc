package meb.io.format;

/**
 * How to read a file that leaves room for doubt.
 *
 * @param columns which columns of a table to use, such as {@code id=Name,x=3,y=4}; empty to tell
 * @param flat whether to ignore heights
 */
public record Reading(String columns, Coordinates coordinates, boolean flat) {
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

  boolean inDegrees(boolean byDefault) {
    return coordinates == Coordinates.AUTO ? byDefault : coordinates == Coordinates.DEGREES;
  }
}
