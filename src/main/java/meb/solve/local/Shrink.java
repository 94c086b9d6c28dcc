package meb.solve.local;

import meb.solve.Parameter;

/**
 * Which r-shrink a descent uses, and how a landing chooses among free parents.
 *
 * @param intensified whether the shallowest free parent is taken, rather than the first
 * @param mostChildren the largest r
 */
public record Shrink(boolean intensified, int mostChildren) {
  public static final Shrink INTENSIFIED = new Shrink(true, Integer.MAX_VALUE);
  public static final Shrink PLAIN = new Shrink(false, Integer.MAX_VALUE);

  public static Parameter depth(int defaultValue) {
    return new Parameter(
        "r",
        "Largest r",
        "How many children a node may give away at once in the r-shrink",
        defaultValue,
        1,
        1_000,
        true);
  }
}
