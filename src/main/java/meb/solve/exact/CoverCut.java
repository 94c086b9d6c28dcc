package meb.solve.exact;

import java.util.Arrays;

/**
 * A covering inequality, one row of the LP: at least one disc that meets it must be used. A node's
 * discs are nested, so it is enough to know the level of each node's smallest one that does. O(n)
 * memory.
 */
final class CoverCut {
  /** Above the level of any disc. */
  static final int NEVER = 255;

  private final byte[] leastLevels;

  private CoverCut(byte[] leastLevels) {
    this.leastLevels = leastLevels;
  }

  /** A set of nodes without the source must hear a disc from outside it. */
  static CoverCut entering(Discs discs, NodeSet set) {
    int[] least = new int[discs.nodes];
    Arrays.fill(least, NEVER);
    for (NodeSet left = set.copy(); !left.isEmpty(); ) {
      int[] levels = discs.levelsReaching[left.takeFirst()];
      for (int node = 0; node < least.length; node++) {
        least[node] = Math.min(least[node], levels[node]);
      }
    }
    byte[] packed = new byte[discs.nodes];
    for (int node = 0; node < least.length; node++) {
      packed[node] = (byte) (set.contains(node) ? NEVER : least[node]);
    }
    return new CoverCut(packed);
  }

  /** The node of this disc must use it or a larger one. */
  static CoverCut atLeast(Discs discs, int disc) {
    byte[] levels = new byte[discs.nodes];
    Arrays.fill(levels, (byte) NEVER);
    levels[discs.owner[disc]] = (byte) discs.level(disc);
    return new CoverCut(levels);
  }

  int leastLevel(int node) {
    return Byte.toUnsignedInt(leastLevels[node]);
  }
}
