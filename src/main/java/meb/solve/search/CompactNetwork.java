package meb.solve.search;

import static meb.model.BroadcastTree.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import meb.model.BroadcastTree;
import meb.model.Feature;
import meb.model.LinkTable;
import meb.model.Network;

/**
 * A network as the searches see it: only the nodes that can be reached, the source first, and costs
 * from 0 to 1. Costs are rounded to 37 bits, so that equal distances cost exactly the same and a
 * search takes the same course in any unit of length. O(n) memory.
 */
public final class CompactNetwork implements LinkCosts {

  private final Network network;
  private final int[] original;

  /** What a link across the whole network would cost in the open. */
  private final double energyAcross;

  private final double energyUnit;

  public CompactNetwork(Network network) {
    this.network = network;
    IntStream others =
        IntStream.range(0, network.size())
            .filter(node -> node != network.source() && network.canReach(node));
    original = IntStream.concat(IntStream.of(network.source()), others).toArray();
    energyAcross =
        Math.max(
            Double.MIN_NORMAL, network.costOfDistance(network.span() > 0 ? network.span() : 1));
    energyUnit =
        network.features().isEmpty() || !network.isLimited()
            ? energyAcross
            : Math.max(energyAcross, mostCost());
  }

  /** Behind walls, a short link may be the dearest. Where pairs are too many, a bound must do. */
  private double mostCost() {
    if (original.length > NeighbourTable.MAX_NODES) {
      return Math.min(Double.MAX_VALUE, energyAcross * Feature.Effect.MOST_ATTENUATION);
    }
    double most = 0;
    for (int from : original) {
      for (int to : original) {
        double cost = network.cost(from, to);
        most = cost < LinkTable.NO_LINK ? Math.max(most, cost) : most;
      }
    }
    return most;
  }

  /** Of a link across the whole network, in the open. */
  public double costAcross() {
    return energyAcross / energyUnit;
  }

  @Override
  public int size() {
    return original.length;
  }

  @Override
  public double cost(int from, int to) {
    return LinkCosts.rounded(network.cost(original[from], original[to]) / energyUnit);
  }

  /** The node's index in the real network. */
  public int original(int node) {
    return original[node];
  }

  public double distance(int from, int to) {
    return network.distance(original[from], original[to]);
  }

  public double costOfDistance(double distance) {
    return network.costOfDistance(distance) / energyUnit;
  }

  @Override
  public boolean isReceiver(int node) {
    return network.node(original[node]).receiver();
  }

  /** Which nodes the tree with these parents needs: the receivers, and those above them. */
  public boolean[] needed(int[] parents) {
    boolean[] needed = new boolean[size()];
    needed[SOURCE] = true;
    for (int receiver = SOURCE + 1; receiver < size(); receiver++) {
      if (isReceiver(receiver)) {
        for (int node = receiver; !needed[node]; node = parents[node]) {
          needed[node] = true;
        }
      }
    }
    return needed;
  }

  /** What each node pays in the tree with these parents. */
  public double[] powers(int[] parents) {
    double[] powers = new double[size()];
    boolean[] needed = needed(parents);
    for (int child = SOURCE + 1; child < size(); child++) {
      if (needed[child]) {
        powers[parents[child]] = Math.max(powers[parents[child]], cost(parents[child], child));
      }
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
    return toUnprunedTree(parents).pruned();
  }

  /** The same with the idle nodes of a multicast still in it. */
  public BroadcastTree toUnprunedTree(int[] parents) {
    int[] real = new int[network.size()];
    Arrays.fill(real, NONE);
    for (int node = 0; node < size(); node++) {
      if (parents[node] != NONE) {
        real[original[node]] = original[parents[node]];
      }
    }
    return BroadcastTree.of(network, real);
  }

  /** The parents, in this numbering, of a real tree that spans; idle nodes are hung in too. */
  public int[] parentsOf(BroadcastTree tree) {
    int[] compact = new int[network.size()];
    for (int node = 0; node < size(); node++) {
      compact[original[node]] = node;
    }
    int[] parents =
        Arrays.stream(original)
            .map(
                node ->
                    node != network.source() && tree.reaches(node)
                        ? compact[tree.parent(node)]
                        : NONE)
            .toArray();
    hangIdleNodes(parents);
    return parents;
  }

  /** By Prim's method, so that the way to each is one of short hops. */
  private void hangIdleNodes(int[] parents) {
    int[] idle =
        IntStream.range(SOURCE + 1, size()).filter(node -> parents[node] == NONE).toArray();
    int[] senders =
        IntStream.range(0, size())
            .filter(node -> node == SOURCE || parents[node] != NONE)
            .toArray();
    double[] least = new double[size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int left = idle.length; left > 0; left--) {
      int next = 0;
      for (int place = 0; place < left; place++) {
        int node = idle[place];
        for (int sender : senders) {
          if (cost(sender, node) < least[node]) {
            least[node] = cost(sender, node);
            parents[node] = sender;
          }
        }
        next = least[node] < least[idle[next]] ? place : next;
      }
      senders = new int[] {idle[next]};
      idle[next] = idle[left - 1];
    }
  }
}
