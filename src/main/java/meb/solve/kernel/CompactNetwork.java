package meb.solve.kernel;

import static meb.model.BroadcastTree.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import meb.model.Bounds;
import meb.model.BroadcastTree;
import meb.model.Network;

/**
 * A network as the searches see it: only the living nodes, the source first, and costs from 0 to 1.
 * Costs are rounded to 37 bits, so that equal distances cost exactly the same and a search takes
 * the same course in any unit of length. O(n) memory.
 */
public final class CompactNetwork {
  public static final int SOURCE = 0;

  private static final long DROPPED_BITS = (1L << 16) - 1;

  private final Network network;
  private final int[] original;
  private final double[] xs;
  private final double[] ys;
  private final double energyUnit;

  public CompactNetwork(Network network) {
    this.network = network;
    IntStream others =
        IntStream.range(0, network.size())
            .filter(node -> node != network.source() && network.node(node).alive());
    original = IntStream.concat(IntStream.of(network.source()), others).toArray();
    Bounds bounds = network.bounds();
    double length = bounds.diagonal() > 0 ? bounds.diagonal() : 1;
    xs = new double[original.length];
    ys = new double[original.length];
    for (int node = 0; node < original.length; node++) {
      xs[node] = network.node(original[node]).x();
      ys[node] = network.node(original[node]).y();
    }
    energyUnit = Math.max(Double.MIN_NORMAL, network.costOfSquaredDistance(length * length));
  }

  public int size() {
    return original.length;
  }

  /** In the network's own unit of length. */
  public double x(int node) {
    return xs[node];
  }

  /** In the network's own unit of length. */
  public double y(int node) {
    return ys[node];
  }

  public double cost(int from, int to) {
    double dx = xs[from] - xs[to];
    double dy = ys[from] - ys[to];
    double exact = network.costOfSquaredDistance(dx * dx + dy * dy) / energyUnit;
    long bits = Double.doubleToRawLongBits(exact);
    return Double.longBitsToDouble((bits + DROPPED_BITS / 2) & ~DROPPED_BITS);
  }

  /** A sum of costs as an energy of the real network, true to a relative 1e-11. */
  public double toEnergy(double cost) {
    return cost * energyUnit;
  }

  /** The real network's tree for parents in this numbering. */
  public BroadcastTree toTree(int[] parents) {
    int[] real = new int[network.size()];
    Arrays.fill(real, NONE);
    for (int node = 0; node < size(); node++) {
      if (parents[node] != NONE) {
        real[original[node]] = original[parents[node]];
      }
    }
    return BroadcastTree.of(network, real);
  }

  /** The parents, in this numbering, of a tree of the real network. */
  public int[] parentsOf(BroadcastTree tree) {
    int[] compact = new int[network.size()];
    for (int node = 0; node < size(); node++) {
      compact[original[node]] = node;
    }
    return Arrays.stream(original).map(tree::parent).map(p -> p == NONE ? p : compact[p]).toArray();
  }
}
