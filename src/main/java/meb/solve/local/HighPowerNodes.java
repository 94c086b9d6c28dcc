package meb.solve.local;

import static meb.solve.search.LinkCosts.SOURCE;

import java.util.Arrays;
import meb.solve.search.NeighbourTable;
import meb.solve.search.NeighbourTable.Neighbours;

/**
 * The few nodes whose power is above a threshold. Any other node can be a cheap parent only from
 * nearby. The source is always listed, because it is in no neighbour list.
 */
final class HighPowerNodes {
  /** The threshold is the median price of this degree. It changes the speed, never the tree. */
  private static final int THRESHOLD_DEGREE = 9;

  final double threshold;
  final int[] nodes;
  int count = 1;

  HighPowerNodes(NeighbourTable table) {
    nodes = new int[table.size()];
    nodes[0] = SOURCE;
    double[] prices = new double[table.size()];
    for (int node = 0; node < prices.length; node++) {
      Neighbours neighbours = table.from(node);
      prices[node] = neighbours.costByRank[Math.min(THRESHOLD_DEGREE, neighbours.maxRank())];
    }
    Arrays.sort(prices);
    threshold = prices[prices.length / 2];
  }

  void update(int node, double oldPower, double newPower) {
    if ((oldPower > threshold) == (newPower > threshold) || node == SOURCE) {
      return;
    }
    if (newPower > threshold) {
      nodes[count++] = node;
      return;
    }
    int place = --count;
    while (nodes[place] != node) {
      place--;
    }
    nodes[place] = nodes[count];
  }

  void copyFrom(HighPowerNodes other) {
    count = other.count;
    System.arraycopy(other.nodes, 0, nodes, 0, count);
  }
}
