package meb.solve.local;

/**
 * Which r-shrink a descent uses.
 *
 * @param intensified whether the shallowest free parent is taken, rather than the first
 * @param mostChildren the largest r
 */
public record Shrink(boolean intensified, int mostChildren) {
  public static final Shrink INTENSIFIED = new Shrink(true, Integer.MAX_VALUE);
  public static final Shrink PLAIN = new Shrink(false, Integer.MAX_VALUE);
}
