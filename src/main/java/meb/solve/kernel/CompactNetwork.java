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
public final class CompactNetwork implements LinkCosts {

  private final Network network;
  private final int[] original;

  private final double energyUnit;

  public CompactNetwork(Network network) {
    this.network = network;
    IntStream others =
        IntStream.range(0, network.size())
            .filter(node -> node != network.source() && network.node(node).alive());
    original = IntStream.concat(IntStream.of(network.source()), others).toArray();
    Bounds bounds = network.bounds();
    double length = bounds.diagonal() > 0 ? bounds.diagonal() : 1;

    energyUnit = Math.max(Double.MIN_NORMAL, network.costOfSquaredDistance(length * length));
  }

  @Override
  public int size() {
    return original.length;
  }

  @Override
  public double cost(int from, int to) {
    return LinkCosts.rounded(network.cost(original[from], original[to]) / energyUnit);
  }

  public double distance(int from, int to) {
    return network.distance(original[from], original[to]);
  }

  public double costOfDistance(double distance) {
    return network.costOfSquaredDistance(distance * distance) / energyUnit;
  }

  /** What each node pays in the tree with these parents. */
  public double[] powers(int[] parents) {
    double[] powers = new double[size()];
    for (int child = SOURCE + 1; child < size(); child++) {
      powers[parents[child]] = Math.max(powers[parents[child]], cost(parents[child], child));
    }
    return powers;
  }

  public double cost(int[] parents) {
    return Arrays.stream(powers(parents)).sum();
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
