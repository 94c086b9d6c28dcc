package meb.solve.exact;

import static meb.solve.search.LinkCosts.SOURCE;

import java.util.Arrays;
import meb.model.Energies;
import meb.solve.search.NeighbourTable;
import meb.solve.search.NeighbourTable.Neighbours;

/**
 * Preprocessing by dominance: no optimal tree uses a power degree whose nodes a smaller disc and
 * some relays reach for strictly less. From each undominated degree it extends a plan outward, one
 * node at a time, by the least extra power. O(n³) for a node at worst.
 */
final class RelayDominance {
  /** A plan that has become this much dearer than the plain disc is given up. */
  private static final double GIVE_UP_RATIO = 1.5;

  private final NeighbourTable table;
  private final Neighbours around;
  private final boolean[] dominated;

  // The plan: each relay's power and, for each rank not yet reached, its cheapest relay.
  private final double[] relayPower;
  private final double[] extraPower;
  private final int[] relay;

  private RelayDominance(NeighbourTable table, int node) {
    this.table = table;
    around = table.from(node);
    dominated = new boolean[around.maxRank() + 1];
    relayPower = new double[table.size()];
    extraPower = new double[dominated.length];
    relay = new int[dominated.length];
  }

  /** For each degree of the node, whether it is useless. */
  static boolean[] dominatedDegrees(NeighbourTable table, int node) {
    RelayDominance test = new RelayDominance(table, node);
    // On large networks, a plan from every degree would take many seconds.
    double share = (double) table.size() / Exact.MAX_NODES;
    double skippedShare = share * share * share;
    for (int degree = 0; degree < test.dominated.length; degree++) {
      if (!test.dominated[degree]) {
        test.extendFrom(degree);
        degree += (int) (degree * skippedShare);
      }
    }
    return test.dominated;
  }

  private void extendFrom(int degree) {
    Arrays.fill(relayPower, 0);
    Arrays.fill(extraPower, Double.POSITIVE_INFINITY);
    // The source has the message anyway, so it can help too.
    if (around.nodeByRank[0] != SOURCE) {
      offer(SOURCE, degree);
    }
    for (int rank = 1; rank <= degree; rank++) {
      offer(around.nodeByRank[rank], degree);
    }
    double total = around.costByRank[degree];
    for (int rank = degree + 1; rank < dominated.length; rank++) {
      total += Math.max(0, extraPower[rank]);
      if (total > GIVE_UP_RATIO * around.costByRank[rank]) {
        return;
      }
      dominated[rank] |= Energies.lower(total, around.costByRank[rank]);
      if (extraPower[rank] > 0) {
        relayPower[relay[rank]] = table.from(relay[rank]).costByNode[around.nodeByRank[rank]];
        offer(relay[rank], rank);
      }
      offer(around.nodeByRank[rank], rank);
    }
  }

  private void offer(int from, int reachedRank) {
    double[] costs = table.from(from).costByNode;
    for (int rank = reachedRank + 1; rank < extraPower.length; rank++) {
      double extra = costs[around.nodeByRank[rank]] - relayPower[from];
      if (extra < extraPower[rank]) {
        extraPower[rank] = extra;
        relay[rank] = from;
      }
    }
  }
}
