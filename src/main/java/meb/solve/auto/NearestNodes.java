package meb.solve.auto;

import static meb.solve.search.LinkCosts.SPARE_BITS;

import java.util.Arrays;
import meb.solve.search.CompactNetwork;
import meb.solve.search.LinkCosts;

/** The few nearest others of every node, with the costs of the links to them. O(n²) to build. */
final class NearestNodes {
  private static final int COUNT = 16;

  final int[][] nodes;
  final double[][] costs;

  NearestNodes(CompactNetwork network) {
    nodes = new int[network.size()][];
    costs = new double[network.size()][];
    for (int node = 0; node < network.size(); node++) {
      int from = node;
      nodes[node] =
          Arrays.stream(around(network, node, COUNT + 1)).filter(other -> other != from).toArray();
      costs[node] = Arrays.stream(nodes[node]).mapToDouble(to -> network.cost(from, to)).toArray();
    }
  }

  /** The nodes nearest to a centre, itself included, from near to far and ties in node order. */
  static int[] around(CompactNetwork network, int centre, int count) {
    // With the node in a distance's spare bits, one number is both key and value.
    long[] keys = new long[Math.min(count, network.size())];
    Arrays.fill(keys, Long.MAX_VALUE);
    for (int node = 0; node < network.size(); node++) {
      long key =
          Double.doubleToRawLongBits(LinkCosts.rounded(network.distance(centre, node))) | node;
      if (key < keys[keys.length - 1]) {
        int place = ~Arrays.binarySearch(keys, key);
        System.arraycopy(keys, place, keys, place + 1, keys.length - 1 - place);
        keys[place] = key;
      }
    }
    return Arrays.stream(keys).mapToInt(key -> (int) (key & SPARE_BITS)).toArray();
  }
}
