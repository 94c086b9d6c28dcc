package meb.model;

import static meb.model.BroadcastTree.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** An edit to a network. It removes the links that it breaks and leaves mending to a repair. */
public sealed interface Change {
  /** What is left of {@code tree} on the changed network. */
  BroadcastTree applyTo(BroadcastTree tree);

  Kind kind();

  /**
   * One for each record below, so that a switch over them does not compile while it lacks a case.
   * Later releases may add more.
   */
  enum Kind {
    KILL,
    REVIVE,
    ADD,
    MOVE,
    SET_SOURCE,
    SET_RADIO,
    SET_RANGE,
    SET_RECEIVERS,
    GLIDE,
    SET_FEATURES,
    SCALE
  }

  /**
   * Makes the changes in order. A run of kills, or of arrivals, costs little more than one, and a
   * run of glides happens at once.
   */
  static BroadcastTree applyAll(List<Change> changes, BroadcastTree start) {
    BroadcastTree tree = start;
    for (int first = 0, end = 0; first < changes.size(); first = end) {
      Kind kind = changes.get(first).kind();
      while (end < changes.size() && changes.get(end).kind() == kind) {
        end++;
      }
      List<Change> alike = changes.subList(first, end);
      tree =
          switch (kind) {
            case KILL -> kill(tree, alike.stream().map(Kill.class::cast).toList());
            case ADD -> add(tree, alike.stream().map(Add.class::cast).toList());
            case GLIDE -> glide(tree, alike.stream().map(Glide.class::cast).toList());
            case REVIVE,
                MOVE,
                SET_SOURCE,
                SET_RADIO,
                SET_RANGE,
                SET_RECEIVERS,
                SET_FEATURES,
                SCALE ->
                oneByOne(tree, alike);
          };
    }
    return tree;
  }

  /** For nodes on one spot: kills one that is alive, or else revives one. The source comes last. */
  static Change toggling(Network network, List<Integer> nodes) {
    int node =
        nodes.stream()
            .filter(each -> each != network.source())
            .reduce((a, b) -> network.node(a).alive() ? a : b)
            .orElse(network.source());
    return network.node(node).alive() ? new Kill(node) : new Revive(node);
  }

  /** Arrivals at random places within the bounds. */
  static List<Change> scatter(Bounds bounds, int count, long seed) {
    Network.requireWithinLimit(count);
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.<Change>generate(
            () ->
                new Add(
                    bounds.minX() + random.nextDouble() * bounds.width(),
                    bounds.minY() + random.nextDouble() * bounds.height()))
        .limit(count)
        .toList();
  }

  /** A change to one existing node. */
  sealed interface OfNode extends Change {
    int node();
  }

  /** A node fails. */
  record Kill(int node) implements OfNode {
    @Override
    public Kind kind() {
      return Kind.KILL;
    }

    @Override
    public BroadcastTree applyTo(BroadcastTree tree) {
      return kill(tree, List.of(this));
    }
  }

  /** A dead node comes back, without its old links. */
  record Revive(int node) implements OfNode {
    @Override
    public Kind kind() {
      return Kind.REVIVE;
    }

    @Override
    public BroadcastTree applyTo(BroadcastTree tree) {
      Network network = tree.network();
      return BroadcastTree.of(
          network.withNodes(Map.of(node, network.node(node).withAlive(true))), tree.parents());
    }
  }

  /** A new node arrives, after all others and with an id that none of them has. */
  record Add(double x, double y) implements Change {
    @Override
    public Kind kind() {
      return Kind.ADD;
    }

    @Override
    public BroadcastTree applyTo(BroadcastTree tree) {
      return add(tree, List.of(this));
    }
  }

  /** A node moves, and loses its links as if it had failed here and arrived there. */
  record Move(int node, double x, double y) implements OfNode {
    @Override
    public Kind kind() {
      return Kind.MOVE;
    }

    @Override
    public BroadcastTree applyTo(BroadcastTree tree) {
      Map<Integer, Node> moved = Map.of(node, tree.network().node(node).movedTo(x, y));
      // With a table, a place is only for the picture.
      return tree.network().table().isPresent()
          ? tree.on(tree.network().withNodes(moved))
          : isolate(tree, moved);
    }
  }

  /**
   * A node moves and keeps its links, as far as they are still within range. Powers follow.
   *
   * @param z its new height, if that changes
   */
  record Glide(int node, double x, double y, OptionalDouble z) implements OfNode {
    @Override
    public Kind kind() {
      return Kind.GLIDE;
    }

    @Override
    public BroadcastTree applyTo(BroadcastTree tree) {
      return glide(tree, List.of(this));
    }
  }

  /** Another node becomes the source. It keeps its subtree; the rest is cut off. */
  record SetSource(int node) implements OfNode {
    @Override
    public Kind kind() {
      return Kind.SET_SOURCE;
    }

    @Override
    public BroadcastTree applyTo(BroadcastTree tree) {
      int[] parents = tree.parents();
      parents[node] = NONE;
      return BroadcastTree.of(tree.network().withSource(node), parents);
    }
  }

  /** Other radios: the links that they still allow stay, at their new prices. */
  record SetRadio(Radio radio) implements Change {
    @Override
    public Kind kind() {
      return Kind.SET_RADIO;
    }

    @Override
    public BroadcastTree applyTo(BroadcastTree tree) {
      return tree.on(tree.network().withRadio(radio));
    }
  }

  /** A node gets a range of its own, or loses it. */
  record SetRange(int node, OptionalDouble range) implements OfNode {
    @Override
    public Kind kind() {
      return Kind.SET_RANGE;
    }

    @Override
    public BroadcastTree applyTo(BroadcastTree tree) {
      Network network = tree.network();
      return tree.on(network.withNodes(Map.of(node, network.node(node).withRange(range))));
    }
  }

  /** Only these nodes must be reached or, if there are none, all. */
  record SetReceivers(Set<Integer> receivers) implements Change {
    @Override
    public Kind kind() {
      return Kind.SET_RECEIVERS;
    }

    @Override
    public BroadcastTree applyTo(BroadcastTree tree) {
      return tree.on(tree.network().withReceivers(receivers));
    }
  }

  /** Other features: the links that they still allow stay, at their new prices. */
  record SetFeatures(List<Feature> features) implements Change {
    public SetFeatures {
      features = List.copyOf(features);
    }

    @Override
    public Kind kind() {
      return Kind.SET_FEATURES;
    }

    @Override
    public BroadcastTree applyTo(BroadcastTree tree) {
      return tree.on(tree.network().withFeatures(features));
    }
  }

  /** Another unit of length: positions, ranges and features are multiplied by the factor. */
  record Scale(double factor) implements Change {
    public Scale {
      if (!(factor > 0 && Double.isFinite(factor))) {
        throw new InputException("the scale must be more than 0, not " + factor);
      }
    }

    @Override
    public Kind kind() {
      return Kind.SCALE;
    }

    @Override
    public BroadcastTree applyTo(BroadcastTree tree) {
      return tree.on(tree.network().scaled(factor));
    }
  }

  private static BroadcastTree oneByOne(BroadcastTree start, List<Change> changes) {
    BroadcastTree tree = start;
    for (Change change : changes) {
      tree = change.applyTo(tree);
    }
    return tree;
  }

  private static BroadcastTree kill(BroadcastTree tree, List<Kill> kills) {
    Network network = tree.network();
    Map<Integer, Node> dead = new HashMap<>();
    for (Kill kill : kills) {
      if (kill.node == network.source()) {
        throw new InputException(
            "node " + network.node(kill.node).id() + " is the source and cannot be killed");
      }
      dead.put(kill.node, network.node(kill.node).withAlive(false));
    }
    return isolate(tree, dead);
  }

  private static BroadcastTree add(BroadcastTree tree, List<Add> arrivals) {
    Network grown = tree.network().withArrivals(arrivals);
    int[] parents = Arrays.copyOf(tree.parents(), grown.size());
    Arrays.fill(parents, tree.network().size(), grown.size(), NONE);
    return BroadcastTree.of(grown, parents);
  }

  private static BroadcastTree glide(BroadcastTree tree, List<Glide> glides) {
    Map<Integer, Node> moved = new HashMap<>();
    for (Glide glide : glides) {
      Node node = moved.getOrDefault(glide.node, tree.network().node(glide.node));
      moved.put(glide.node, node.movedTo(glide.x, glide.y).withHeight(glide.z.orElse(node.z())));
    }
    return tree.on(tree.network().withNodes(moved));
  }

  private static BroadcastTree isolate(BroadcastTree tree, Map<Integer, Node> replacements) {
    int[] parents =
        Arrays.stream(tree.parents()).map(p -> replacements.containsKey(p) ? NONE : p).toArray();
    replacements.keySet().forEach(index -> parents[index] = NONE);
    return BroadcastTree.of(tree.network().withNodes(replacements), parents);
  }
}
