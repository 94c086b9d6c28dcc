package meb.solve.search;

import static meb.solve.search.LinkCosts.SOURCE;
import static meb.solve.search.LinkCosts.SPARE_BITS;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Every node's view of all the others, as a sender and as a receiver. About 20 n² bytes for
 * symmetric costs, twice that for others.
 */
public final class NeighbourTable {
  /** The size at which the table takes 80 MB. */
  public static final int MAX_NODES = 2_000;

  private final Neighbours[] outgoing;
  private final Neighbours[] incoming;
  private final boolean[] receivers;
  private final boolean multicast;
  private final boolean complete;

  /**
   * The other nodes, cheapest first and ties in node order. Rank 0 is the node itself and the
   * source and nodes out of range have no rank, so an outgoing rank is a power degree. The arrays
   * are shared for speed: do not write to them.
   */
  public static final class Neighbours {
    public final double[] costByNode;
    public final char[] rankByNode;
    public final char[] nodeByRank;
    public final double[] costByRank;

    private Neighbours(int node, double[] costs) {
      // With the node in a cost's spare bits, one primitive sort does it all.
      long[] keys = new long[costs.length];
      int count = 0;
      for (int other = SOURCE + 1; other < costs.length; other++) {
        if (other != node && costs[other] < Double.POSITIVE_INFINITY) {
          keys[count++] = Double.doubleToRawLongBits(costs[other]) | other;
        }
      }
      Arrays.sort(keys, 0, count);
      costByNode = costs;
      rankByNode = new char[costs.length];
      nodeByRank = new char[count + 1];
      costByRank = new double[count + 1];
      nodeByRank[0] = (char) node;
      for (int rank = 1; rank <= count; rank++) {
        int other = (int) (keys[rank - 1] & SPARE_BITS);
        rankByNode[other] = (char) rank;
        nodeByRank[rank] = (char) other;
        costByRank[rank] = costs[other];
      }
    }

    public int maxRank() {
      return nodeByRank.length - 1;
    }
  }

  public NeighbourTable(LinkCosts costs) {
    int size = costs.size();
    outgoing = new Neighbours[size];
    incoming = new Neighbours[size];
    for (int node = 0; node < size; node++) {
      double[] row = new double[size];
      for (int other = 0; other < size; other++) {
        row[other] = costs.cost(node, other);
      }
      outgoing[node] = new Neighbours(node, row);
    }
    for (int node = 0; node < size; node++) {
      double[] column = new double[size];
      for (int other = 0; other < size; other++) {
        column[other] = outgoing[other].costByNode[node];
      }
      boolean symmetric = Arrays.equals(column, outgoing[node].costByNode);
      incoming[node] = symmetric ? outgoing[node] : new Neighbours(node, column);
    }
    receivers = new boolean[size];
    for (int node = 0; node < size; node++) {
      receivers[node] = node == SOURCE || costs.isReceiver(node);
    }
    multicast = IntStream.range(0, size).anyMatch(node -> !receivers[node]);
    complete =
        IntStream.range(0, size)
            .allMatch(node -> outgoing[node].maxRank() == size - (node == SOURCE ? 1 : 2));
  }

  public boolean isReceiver(int node) {
    return receivers[node];
  }

  public boolean isMulticast() {
    return multicast;
  }

  /** Whether every node can send to every other. */
  public boolean isComplete() {
    return complete;
  }

  public int size() {
    return outgoing.length;
  }

  /** Whom {@code node} can send to. */
  public Neighbours from(int node) {
    return outgoing[node];
  }

  /** Who can send to {@code node}. */
  public Neighbours to(int node) {
    return incoming[node];
  }
}
