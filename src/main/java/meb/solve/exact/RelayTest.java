package meb.solve.exact;

import static meb.solve.search.LinkCosts.SOURCE;

import java.util.Arrays;
import meb.model.Energies;
import meb.solve.search.NeighbourTable;
import meb.solve.search.NeighbourTable.Neighbours;

/**
 * Finds the power degrees that no optimal tree uses, because the same nodes can be reached for
 * strictly less by a smaller disc and some relays. From each useful degree it extends a plan
 * outward, one node at a time, by the least extra power.
 */
final class RelayTest {
  /** A plan that has become this much dearer than the plain disc is given up. */
  private static final double HOPELESS = 1.5;

  private final NeighbourTable table;
  private final Neighbours around;
  private final boolean[] useless;

  // The plan: each relay's power and, for each rank not yet reached, its cheapest relay.
  private final double[] relayPower;
  private final double[] extraPower;
  private final int[] relay;

  private RelayTest(NeighbourTable table, int node) {
    this.table = table;
    around = table.from(node);
    useless = new boolean[around.maxRank() + 1];
    relayPower = new double[table.size()];
    extraPower = new double[useless.length];
    relay = new int[useless.length];
  }

  /** For each degree of the node, whether it is useless. */
  static boolean[] uselessDegrees(NeighbourTable table, int node) {
    RelayTest test = new RelayTest(table, node);
    for (int degree = 0; degree < test.useless.length; degree++) {
      if (!test.useless[degree]) {
        test.extendFrom(degree);
      }
    }
    return test.useless;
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
    for (int rank = degree + 1; rank < useless.length; rank++) {
      total += Math.max(0, extraPower[rank]);
      if (total > HOPELESS * around.costByRank[rank]) {
        return;
      }
      useless[rank] |= Energies.lower(total, around.costByRank[rank]);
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
