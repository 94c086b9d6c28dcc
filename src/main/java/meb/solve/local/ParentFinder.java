package meb.solve.local;

import static meb.model.BroadcastTree.NONE;
import static meb.solve.search.LinkCosts.SOURCE;

import meb.solve.search.NeighbourTable.Neighbours;

/**
 * Finds who can adopt a node for the least extra power. Searches spend half their time here, so it
 * looks only at high-power and near nodes, and weighs them without a branch: each becomes a key
 * whose order is that of its extra power, and the least key wins.
 */
final class ParentFinder {
  /** Dearer than any link. */
  static final double NO_LIMIT = 1.5;

  /** A key holds its node in these bits. Doubles from 0 up order as their bits do. */
  private static final long NODE_BITS = (1L << 12) - 1;

  /** Set in the key of a node that may not adopt; no extra power below 2 has this bit. */
  private static final int BARRED_BIT = 62;

  private final WorkingTree tree;

  /** The nodes that need no extra power; one that is both high-power and near appears twice. */
  private final int[] free;

  private final boolean intensified;

  ParentFinder(WorkingTree tree, boolean intensified) {
    this.intensified = intensified;
    this.tree = tree;
    free = new int[2 * tree.size() + 1];
  }

  /**
   * The cheapest new parent outside the child's subtree, or {@code NONE} if none is within {@code
   * limit}. Among those that need no extra power the shallowest wins if intensified, else the
   * first.
   */
  int cheapest(int child, double limit) {
    Neighbours senders = tree.table.to(child);
    HighPowerNodes highPower = tree.highPower;
    int old = tree.parents[child] == NONE ? child : tree.parents[child];
    long best = Double.doubleToRawLongBits(limit) | NODE_BITS;
    int freeCount = 0;
    for (int i = 0; i < highPower.count; i++) {
      int node = highPower.nodes[i];
      long key = key(node, senders.costByNode[node], child, old);
      best = min(best, key);
      free[freeCount] = node;
      freeCount += oneIfFree(key);
    }
    double[] costs = senders.costByRank;
    for (int rank = 1;
        rank < costs.length
            && Double.doubleToRawLongBits(costs[rank] - highPower.threshold) <= best;
        rank++) {
      int node = senders.nodeByRank[rank];
      long key = key(node, costs[rank], child, old);
      best = min(best, key);
      free[freeCount] = node;
      freeCount += oneIfFree(key);
    }
    if ((best & NODE_BITS) == NODE_BITS) {
      return NONE;
    }
    return freeCount > 1 && intensified ? shallowest(freeCount) : (int) (best & NODE_BITS);
  }

  double extraPower(int parent, int child) {
    return Double.longBitsToDouble(extraBits(tree.table.to(child).costByNode[parent], parent));
  }

  private long extraBits(double cost, int parent) {
    long shortfall = Double.doubleToRawLongBits(cost - tree.powers[parent]);
    return shortfall & ~(shortfall >> 63);
  }

  private long key(int node, double cost, int child, int oldParent) {
    long barred = tree.subtrees.membership(child, node) | (((node ^ oldParent) - 1L) >>> 63);
    return (extraBits(cost, node) & ~NODE_BITS) | node | (barred << BARRED_BIT);
  }

  private static int oneIfFree(long key) {
    return (int) ((key - NODE_BITS - 1) >>> 63);
  }

  private static long min(long a, long b) {
    long difference = b - a;
    return a + (difference & (difference >> 63));
  }

  private int shallowest(int freeCount) {
    int best = free[0];
    for (int i = 1; i < freeCount; i++) {
      // Both climb in step until one arrives or they meet.
      int challenger = free[i];
      int holder = best;
      while (challenger != holder && challenger != SOURCE && holder != SOURCE) {
        challenger = tree.parents[challenger];
        holder = tree.parents[holder];
      }
      if (challenger == holder ? free[i] < best : challenger == SOURCE) {
        best = free[i];
      }
    }
    return best;
  }
}
