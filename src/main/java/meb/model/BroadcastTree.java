package meb.model;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Who hears the broadcast from whom. It may be unfinished or damaged: living nodes that no chain of
 * links joins to the source are unreached, and keep their links among themselves.
 */
public final class BroadcastTree {
  /** The parent of the source, of a dead node and of the root of a cut-off part. */
  public static final int NONE = -1;

  private final Network network;
  private final int[] parents;
  private final int[] criticalChildren;
  private final double[] powers;
  private final int[] topDown;
  private final BitSet reached;
  private final double energy;

  /** The network without any link. */
  public static BroadcastTree bare(Network network) {
    int[] parents = new int[network.size()];
    Arrays.fill(parents, NONE);
    return new BroadcastTree(network, parents);
  }

  /** No link may enter the source, touch a dead node, exceed a range or close a cycle. */
  public static BroadcastTree of(Network network, int[] parents) {
    if (parents.length != network.size()) {
      throw new IllegalArgumentException(parents.length + " parents for " + network);
    }
    return new BroadcastTree(network, parents.clone());
  }

  /** Who hears whom, breadth first, when each node that has heard sends at its power. */
  public static BroadcastTree ofPowers(Network network, IntToDoubleFunction powers) {
    int[] parents = bare(network).parents;
    Queue<Integer> waiting = new ArrayDeque<>(List.of(network.source()));
    while (!waiting.isEmpty()) {
      int from = waiting.remove();
      double power = powers.applyAsDouble(from);
      for (int to = 0; to < parents.length; to++) {
        if (parents[to] == NONE
            && to != network.source()
            && network.node(to).alive()
            && !Energies.lower(power, network.cost(from, to))) {
          parents[to] = from;
          waiting.add(to);
        }
      }
    }
    return new BroadcastTree(network, parents);
  }

  private BroadcastTree(Network network, int[] parents) {
    this.network = network;
    this.parents = parents;
    criticalChildren = new int[parents.length];
    Arrays.fill(criticalChildren, NONE);
    powers = new double[parents.length];
    for (int child = 0; child < parents.length; child++) {
      int parent = parents[child];
      if (parent != NONE) {
        requireAllowed(parent, child);
        double cost = network.cost(parent, child);
        if (cost > powers[parent] || (cost == powers[parent] && winsTie(parent, child))) {
          powers[parent] = cost;
          criticalChildren[parent] = child;
        }
      }
    }
    topDown = parentsBeforeChildren();
    reached = subtree(network.source());
    energy = Arrays.stream(powers).sum();
  }

  /** Where a power level serves several children, the one with least to spare sets it. */
  private boolean winsTie(int parent, int child) {
    int other = criticalChildren[parent];
    return other == NONE
        || !network.hasEffects()
        || network.need(parent, child) >= network.need(parent, other);
  }

  private void requireAllowed(int parent, int child) {
    String id = network.node(child).id();
    if (child == network.source()) {
      throw new InputException("the source, " + id + ", cannot have a parent");
    }
    if (!network.node(child).alive()) {
      throw new InputException("node " + id + " is dead, so it cannot have a parent");
    }
    if (!network.node(parent).alive()) {
      throw new InputException("node " + id + " has a dead parent, " + network.node(parent).id());
    }
    if (Double.isInfinite(network.cost(parent, child))) {
      throw new InputException(
          "node " + id + " is out of the range of its parent, " + network.node(parent).id());
    }
  }

  /** Peels leaves off, filling the order from its end; whatever is left lies on a cycle. */
  private int[] parentsBeforeChildren() {
    int[] childrenLeft = new int[parents.length];
    for (int parent : parents) {
      if (parent != NONE) {
        childrenLeft[parent]++;
      }
    }
    int[] order = new int[parents.length];
    int free = order.length;
    for (int leaf = 0; leaf < parents.length; leaf++) {
      for (int node = leaf; node != NONE && childrenLeft[node] == 0; node = parents[node]) {
        order[--free] = node;
        childrenLeft[node] = -1;
        if (parents[node] != NONE) {
          childrenLeft[parents[node]]--;
        }
      }
    }
    for (int node = 0; node < parents.length; node++) {
      if (childrenLeft[node] > 0) {
        throw new InputException("the links form a cycle through node " + network.node(node).id());
      }
    }
    return order;
  }

  public Network network() {
    return network;
  }

  public int parent(int node) {
    return parents[node];
  }

  /** A copy of every node's parent. */
  public int[] parents() {
    return parents.clone();
  }

  /** The child that needs most, and so sets the node's power; {@link #NONE} for a leaf. */
  public int criticalChild(int node) {
    return criticalChildren[node];
  }

  public double power(int node) {
    return powers[node];
  }

  /** The node's part of the energy, from 0 to 1. */
  public double share(int node) {
    return energy > 0 ? powers[node] / energy : 0;
  }

  /** The distance of its farthest child. Behind a wall, a nearer one may set the power. */
  public double radius(int node) {
    if (!transmits(node)) {
      return 0;
    }
    return network.hasEffects()
        ? children(node).mapToDouble(child -> network.distance(node, child)).max().orElseThrow()
        : network.distance(node, criticalChildren[node]);
  }

  private IntStream children(int node) {
    return indices().filter(child -> parents[child] == node);
  }

  public boolean transmits(int node) {
    return criticalChildren[node] != NONE;
  }

  public double energy() {
    return energy;
  }

  public boolean reaches(int node) {
    return reached.get(node);
  }

  /** Whether every receiver that can hear the source does. */
  public boolean spans() {
    return reached.cardinality() == network.livingCount()
        || indices().allMatch(node -> reaches(node) || !network.needs(node));
  }

  /** The living receivers that do not hear the source, those out of range included. */
  public List<Integer> unreached() {
    return network
        .living()
        .filter(node -> network.node(node).receiver() && !reaches(node))
        .boxed()
        .toList();
  }

  /** The tree without the links that lead to no receiver. */
  public BroadcastTree pruned() {
    if (!network.isMulticast()) {
      return this;
    }
    int[] kept = new int[parents.length];
    Arrays.fill(kept, NONE);
    for (int receiver = 0; receiver < parents.length; receiver++) {
      if (network.node(receiver).receiver() && reaches(receiver)) {
        for (int node = receiver; kept[node] != parents[node]; node = parents[node]) {
          kept[node] = parents[node];
        }
      }
    }
    return new BroadcastTree(network, kept);
  }

  /** The same links on a variant of the network, less those that it does not allow. */
  public BroadcastTree on(Network variant) {
    int[] kept = parents();
    for (int child = 0; child < kept.length; child++) {
      if (kept[child] != NONE && Double.isInfinite(variant.cost(kept[child], child))) {
        kept[child] = NONE;
      }
    }
    return new BroadcastTree(variant, kept);
  }

  /** How many hops each node is from the root of its part. */
  public int[] depths() {
    int[] depths = new int[parents.length];
    for (int node : topDown) {
      depths[node] = parents[node] == NONE ? 0 : depths[parents[node]] + 1;
    }
    return depths;
  }

  /** The node and all that hear the broadcast through it. */
  public BitSet subtree(int root) {
    BitSet members = new BitSet(parents.length);
    members.set(root);
    for (int node : topDown) {
      if (parents[node] != NONE && members.get(parents[node])) {
        members.set(node);
      }
    }
    return members;
  }

  /** The rank of its dearest child by cost, the source and the dead left out; 0 for a leaf. */
  public int powerDegree(int node) {
    if (!transmits(node)) {
      return 0;
    }
    int last =
        children(node)
            .filter(child -> network.cost(node, child) == powers[node])
            .max()
            .orElseThrow();
    return (int)
        indices()
            .filter(other -> other != node && other != network.source())
            .filter(other -> network.node(other).alive() && ranksWithinRange(node, other, last))
            .count();
  }

  private boolean ranksWithinRange(int node, int other, int last) {
    double cost = network.cost(node, other);
    return cost < powers[node] || (cost == powers[node] && other <= last);
  }

  public int transmitterCount() {
    return (int) indices().filter(this::transmits).count();
  }

  /** The transmitter that pays most, if any transmits. */
  public OptionalInt busiest() {
    return busiestOf(indices());
  }

  /** What the busiest node pays. */
  public double peakPower() {
    return Arrays.stream(powers).max().orElseThrow();
  }

  /** The transmitter other than the source that pays most. */
  public OptionalInt busiestRelay() {
    return busiestOf(indices().filter(node -> node != network.source()));
  }

  private OptionalInt busiestOf(IntStream nodes) {
    return nodes.filter(this::transmits).reduce((a, b) -> powers[b] > powers[a] ? b : a);
  }

  public List<Link> links() {
    return linksNotIn(bare(network));
  }

  /** This tree's links that {@code earlier}, a tree of this network or a forerunner, lacks. */
  public List<Link> linksNotIn(BroadcastTree earlier) {
    return indices()
        .filter(child -> parents[child] != NONE)
        .filter(child -> child >= earlier.parents.length || earlier.parent(child) != parents[child])
        .mapToObj(child -> new Link(parents[child], child))
        .toList();
  }

  public BroadcastTree withLinks(List<Link> links) {
    int[] linked = parents();
    for (Link link : links) {
      linked[link.child()] = link.parent();
    }
    return new BroadcastTree(network, linked);
  }

  private IntStream indices() {
    return IntStream.range(0, parents.length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof BroadcastTree that
            && Arrays.equals(parents, that.parents)
            && network.equals(that.network));
  }

  @Override
  public int hashCode() {
    return 31 * network.hashCode() + Arrays.hashCode(parents);
  }

  @Override
  public String toString() {
    return "tree of " + network + " with energy " + energy;
  }
}
