package meb.solve.exact;

import java.util.Arrays;

/**
 * A covering inequality, one row of the LP: at least one disc that meets it must be used. A node's
 * discs are nested, so it is enough to know the level of each node's smallest one that does. O(n)
 * memory.
 */
final class CoverCut {
  /** Above the level of any disc. */
  static final int NEVER = Exact.MAX_NODES;

  private final short[] leastLevels;

  /** Whether the row stands for an up branch on a disc that reaches someone. */
  final boolean forcesDisc;

  private CoverCut(short[] leastLevels) {
    this(leastLevels, false);
  }

  private CoverCut(short[] leastLevels, boolean forcesDisc) {
    this.forcesDisc = forcesDisc;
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
    short[] packed = new short[discs.nodes];
    for (int node = 0; node < least.length; node++) {
      packed[node] = (short) (set.contains(node) ? NEVER : least[node]);
    }
    return new CoverCut(packed);
  }

  /**
   * The same under a change limit. A node that is not {@code exposed} is entered only by its own
   * parent or with its permit. Whichever nodes are called exposed, every tree meets the row.
   */
  static CoverCut entering(Discs discs, NodeSet set, NodeSet exposed) {
    short[] least = none(discs).leastLevels;
    for (NodeSet left = set.copy(); !left.isEmpty(); ) {
      int child = left.takeFirst();
      for (int node = 0; node < discs.nodes; node++) {
        if (!set.contains(node)
            && (exposed.contains(child) || discs.freeChildren[node].contains(child))) {
          least[node] = (short) Math.min(least[node], discs.levelsReaching[child][node]);
        }
      }
      // An owner without a permit has no column, so the level does no harm there.
      least[discs.nodes + child] = (short) (exposed.contains(child) ? NEVER : 1);
    }
    return new CoverCut(least);
  }

  /** The row that no disc meets. */
  static CoverCut none(Discs discs) {
    short[] levels = new short[discs.owners];
    Arrays.fill(levels, (short) NEVER);
    return new CoverCut(levels);
  }

  /** The owner of this disc must use it or a larger one. */
  static CoverCut atLeast(Discs discs, int disc) {
    short[] least = none(discs).leastLevels;
    least[discs.owner[disc]] = (short) discs.level(disc);
    return new CoverCut(least, !discs.isPermit(disc));
  }

  int leastLevel(int node) {
    return leastLevels[node];
  }
}
