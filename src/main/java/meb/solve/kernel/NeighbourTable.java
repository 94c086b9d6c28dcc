package meb.solve.kernel;

import java.util.Arrays;

/**
 * Every node's view of all the others, nearest first and ties in node order. Rank 0 is the node
 * itself, and the source has no rank, so a rank is a power degree. About 20 n² bytes.
 */
public final class NeighbourTable {
  /** The size at which the table takes 80 MB. */
  public static final int MAX_NODES = 2_000;

  private static final long NODE_BITS = (1L << 16) - 1;

  private final int size;
  private final double[][] costs;
  private final char[][] nodesByRank;
  private final double[][] costsByRank;
  private final char[][] ranks;

  public NeighbourTable(CompactNetwork network) {
    size = network.size();
    costs = new double[size][size];
    nodesByRank = new char[size][];
    costsByRank = new double[size][];
    ranks = new char[size][size];
    for (int node = 0; node < size; node++) {
      fillRow(network, node);
    }
  }

  private void fillRow(CompactNetwork network, int node) {
    // A compact cost has 16 spare bits; with the node in them, one primitive sort does it all.
    long[] keys = new long[size];
    int count = 0;
    for (int other = 0; other < size; other++) {
      costs[node][other] = network.cost(node, other);
      if (other != node && other != CompactNetwork.SOURCE) {
        keys[count++] = Double.doubleToRawLongBits(costs[node][other]) | other;
      }
    }
    Arrays.sort(keys, 0, count);
    nodesByRank[node] = new char[count + 1];
    costsByRank[node] = new double[count + 1];
    nodesByRank[node][0] = (char) node;
    for (int rank = 1; rank <= count; rank++) {
      int other = (int) (keys[rank - 1] & NODE_BITS);
      nodesByRank[node][rank] = (char) other;
      costsByRank[node][rank] = costs[node][other];
      ranks[node][other] = (char) rank;
    }
  }

  public int size() {
    return size;
  }

  public int maxDegree(int node) {
    return nodesByRank[node].length - 1;
  }

  public int rank(int node, int other) {
    return ranks[node][other];
  }

  /** The cost between {@code node} and each other node. Shared: do not write to it. */
  public double[] costs(int node) {
    return costs[node];
  }

  /** Who has each rank. Shared: do not write to it. */
  public char[] nodesByRank(int node) {
    return nodesByRank[node];
  }

  /** The price of each power degree. Shared: do not write to it. */
  public double[] costsByRank(int node) {
    return costsByRank[node];
  }
}
