package meb.solve.search;

/**
 * SplitMix64 (Steele, Lea and Flood 2014), spelled out so that a seed means the same on any JDK.
 */
public final class Rng {
  private long state;

  public Rng(long seed) {
    state = seed;
  }

  /** An independent generator, for work that may run on another thread. */
  public Rng split() {
    return new Rng(nextLong());
  }

  public long nextLong() {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }

  /** From 0 up to, but not including, {@code bound}. */
  public int nextInt(int bound) {
    return (int) (((nextLong() >>> 32) * bound) >>> 32);
  }

  /** From 0 up to, but not including, 1. */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** Fills the array with 0, and then its other indices in random order. */
  public int[] orderAfterFirst(int[] order) {
    order[0] = 0;
    for (int index = 1; index < order.length; index++) {
      int place = 1 + nextInt(index);
      order[index] = order[place];
      order[place] = index;
    }
    return order;
  }
}
