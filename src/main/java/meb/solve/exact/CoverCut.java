package meb.solve.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A covering inequality, one row of the LP: the discs in use must meet it once, or twice. A node's
 * discs are nested, so it is enough to know the level of each node's smallest one that meets it so
 * often. O(n) memory.
 */
final class CoverCut {
  /** Above the level of any disc. */
  static final int NEVER = Exact.MAX_NODES;

  /** For each owner, its least level that meets the row once. */
  private final short[] leastLevels;

  /** The same for twice, in a row that demands it. */
  private final short @Nullable [] twiceLevels;

  /** Whether the row stands for an up branch on a disc that reaches someone. */
  final boolean forcesDisc;

  private CoverCut(short[] leastLevels) {
    this(leastLevels, null, false);
  }

  private CoverCut(short[] leastLevels, short @Nullable [] twiceLevels, boolean forcesDisc) {
    this.twiceLevels = twiceLevels;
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
    return new CoverCut(least, null, !discs.isPermit(disc));
  }

  /**
   * Half the sum of three rows that demand 1, rounded up on both sides. A disc meets it once if it
   * meets any of them, and twice if it meets all.
   */
  static CoverCut zeroHalf(CoverCut a, CoverCut b, CoverCut c) {
    short[] any = new short[a.leastLevels.length];
    short[] all = new short[any.length];
    for (int i = 0; i < any.length; i++) {
      any[i] = (short) Math.min(a.leastLevels[i], Math.min(b.leastLevels[i], c.leastLevels[i]));
      all[i] = (short) Math.max(a.leastLevels[i], Math.max(b.leastLevels[i], c.leastLevels[i]));
    }
    return new CoverCut(any, all, false);
  }

  int demand() {
    return twiceLevels == null ? 1 : 2;
  }

  /** The level from which the owner's discs meet the row so many times, up to its demand. */
  int leastLevel(int owner, int times) {
    return times == 1 || twiceLevels == null ? leastLevels[owner] : twiceLevels[owner];
  }

  /** How often the owner's disc of this level meets the row; without a branch to mispredict. */
  int coefficient(int owner, int level) {
    int once = (leastLevels[owner] - level - 1) >>> 31;
    return twiceLevels == null ? once : once + ((twiceLevels[owner] - level - 1) >>> 31);
  }
}
