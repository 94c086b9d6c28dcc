package meb.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A broadcast problem: nodes, a source, and the radio by which distance turns into cost. Nodes are
 * addressed by index, and no change ever renumbers them.
 */
public final class Network {
  public static final int MAX_NODES = 20_000;

  private final String name;
  private final List<Node> nodes;
  private final int source;
  private final Radio radio;
  private final @Nullable LinkTable table;
  private final List<Feature> features;
  private final Bounds bounds;
  private final int livingCount;
  private final boolean multicast;
  private final LinkPrices prices;

  /** Worked out when first asked for, since that can take n² steps. */
  private volatile @Nullable BitSet reachable;

  /** A network with the first node as its source, and the paper's radio. */
  public static Network of(String name, List<Node> nodes) {
    return of(name, nodes, 0, Radio.PLAIN.alpha());
  }

  public static Network of(String name, List<Node> nodes, int source, double alpha) {
    return new Network(name, nodes, source, Radio.PLAIN.withAlpha(alpha), null, List.of());
  }

  private Network(
      String name,
      List<Node> nodes,
      int source,
      Radio radio,
      @Nullable LinkTable table,
      List<Feature> features) {
    requireUsable(nodes);
    if (!nodes.get(source).alive()) {
      throw new InputException(
          "node " + nodes.get(source).id() + " is dead, so it cannot be the source");
    }
    if (table != null && table.size() != nodes.size()) {
      throw new InputException(
          "this network is a table of links, which gives no costs for another node");
    }
    this.name = name;
    this.nodes = List.copyOf(nodes);
    this.source = source;
    this.radio = radio;
    this.table = table;
    this.features = features;
    bounds = Bounds.around(nodes);
    livingCount = (int) nodes.stream().filter(Node::alive).count();
    multicast =
        IntStream.range(0, nodes.size()).anyMatch(i -> i != source && !nodes.get(i).receiver());
    prices = new LinkPrices(nodes, bounds, radio, table, effects());
    if (!Double.isFinite(costOfDistance(span()) * nodes.size() + bounds.diagonal())) {
      throw new InputException(
          "the nodes are so far apart that their energies overflow; use a larger unit of length");
    }
  }

  private List<Feature.Effect> effects() {
    return features.stream().flatMap(feature -> feature.effectOn(this).stream()).toList();
  }

  private static void requireUsable(List<Node> nodes) {
    if (nodes.isEmpty()) {
      throw new InputException("a network needs at least one node");
    }
    requireWithinLimit(nodes.size());
    Set<String> ids = new HashSet<>();
    for (Node node : nodes) {
      if (!ids.add(node.id())) {
        throw new InputException("the id " + node.id() + " is used twice");
      }
    }
  }

  /** Lets a reader or generator stop before it has built too many nodes. */
  public static void requireWithinLimit(int nodeCount) {
    if (nodeCount > MAX_NODES) {
      throw new InputException(
          String.format(Locale.ROOT, "a network can hold at most %,d nodes", MAX_NODES));
    }
  }

  public String name() {
    return name;
  }

  public List<Node> nodes() {
    return nodes;
  }

  public Node node(int index) {
    return nodes.get(index);
  }

  /** The number of nodes, dead ones included. */
  public int size() {
    return nodes.size();
  }

  public int livingCount() {
    return livingCount;
  }

  public int source() {
    return source;
  }

  /** The indices of the living nodes. */
  public IntStream living() {
    return IntStream.range(0, size()).filter(index -> node(index).alive());
  }

  public Radio radio() {
    return radio;
  }

  public double alpha() {
    return radio.alpha();
  }

  /** Where there is one, the nodes' places are only for the picture. */
  public Optional<LinkTable> table() {
    return Optional.ofNullable(table);
  }

  /** What variants have added, such as a radio with power levels, or walls. */
  public List<Feature> features() {
    return features;
  }

  public <F extends Feature> Optional<F> feature(Class<F> kind) {
    return features.stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  public Bounds bounds() {
    return bounds;
  }

  /** Whether the nodes are not all at one height. */
  public boolean hasHeights() {
    return prices.hasHeights;
  }

  /** Whether ranges, a table or a feature may rule out some links. */
  public boolean isLimited() {
    return prices.limited;
  }

  /** Whether some nodes need not be reached. */
  public boolean isMulticast() {
    return multicast;
  }

  /** No link is longer than this. */
  public double span() {
    return prices.span;
  }

  /** In space or, with a table, as that has it. */
  public double distance(int from, int to) {
    return prices.distance(from, to);
  }

  /** What {@code from} pays to reach {@code to}, the relay cost included; infinite if it cannot. */
  public double cost(int from, int to) {
    return prices.cost(from, to);
  }

  /**
   * The power that must be radiated on this link, whether or not the sender can or may. It is the
   * cost without the relay cost, unless a feature puts another price on it.
   */
  public double need(int from, int to) {
    return prices.need(from, to);
  }

  /**
   * What a node pays to send this far in the open, whether or not its range allows that. No link of
   * this length costs less.
   */
  public double costOfDistance(double distance) {
    return prices.costOfDistance(distance);
  }

  /** Whether the node is alive, and some chain of links joins it to the source. */
  public boolean canReach(int node) {
    BitSet known = reachable;
    if (known == null) {
      known = Reach.fromSource(this);
      reachable = known;
    }
    return known.get(node);
  }

  /** Whether every tree has to reach the node: it is a receiver, and can be reached. */
  public boolean needs(int node) {
    return node(node).receiver() && canReach(node);
  }

  /** The index of the node with this id; an {@link InputException} if there is none. */
  public int indexOf(String id) {
    for (int index = 0; index < size(); index++) {
      if (node(index).id().equals(id)) {
        return index;
      }
    }
    throw new InputException(name + " has no node with the id " + id);
  }

  public Network withSource(int newSource) {
    return new Network(name, nodes, newSource, radio, table, features);
  }

  public Network withAlpha(double alpha) {
    return withRadio(radio.withAlpha(alpha));
  }

  public Network withRadio(Radio newRadio) {
    return new Network(name, nodes, source, newRadio, table, features);
  }

  public Network withTable(LinkTable links) {
    return new Network(name, nodes, source, radio, links, features);
  }

  /** With these in place of those that it has. Of two of one class, the later counts. */
  public Network withFeatures(List<Feature> newFeatures) {
    Map<String, Feature> byClass = new TreeMap<>();
    newFeatures.forEach(feature -> byClass.put(feature.getClass().getName(), feature));
    return new Network(name, nodes, source, radio, table, List.copyOf(byClass.values()));
  }

  public Network withFeature(Feature feature) {
    return withFeatures(Stream.concat(features.stream(), Stream.of(feature)).toList());
  }

  /** The network with all its lengths multiplied. */
  Network scaled(double factor) {
    return new Network(
        name,
        nodes.stream().map(node -> node.scaled(factor)).toList(),
        source,
        radio.withMaxRange(radio.maxRange() * factor),
        table == null ? null : table.scaled(factor),
        features.stream().map(feature -> feature.scaled(factor)).toList());
  }

  /** Whether any feature has a say in the costs. */
  boolean hasEffects() {
    return prices.hasEffects();
  }

  /** A multicast to these nodes or, if there are none, a broadcast. */
  public Network withReceivers(Set<Integer> receivers) {
    return withEachNode(
        index -> node(index).asReceiver(receivers.isEmpty() || receivers.contains(index)));
  }

  /** The network with another node at each index. */
  public Network withEachNode(IntFunction<Node> replacement) {
    return new Network(
        name,
        IntStream.range(0, size()).mapToObj(replacement).toList(),
        source,
        radio,
        table,
        features);
  }

  /** The network in which no node sends farther than its cap, nor than it could before. */
  public Network capped(IntToDoubleFunction cap) {
    return withEachNode(
        index -> {
          double range =
              Math.min(cap.applyAsDouble(index), node(index).range().orElse(radio.maxRange()));
          return node(index).withRange(OptionalDouble.of(Math.min(range, span())));
        });
  }

  /** The network without these nodes. Unlike any {@link Change}, it renumbers the later ones. */
  public Network without(Set<Integer> removed) {
    if (removed.contains(source)) {
      throw new InputException(
          "node " + node(source).id() + " is the source; make another node the source first");
    }
    int[] kept = IntStream.range(0, size()).filter(index -> !removed.contains(index)).toArray();
    return new Network(
        name,
        IntStream.of(kept).mapToObj(nodes::get).toList(),
        Arrays.binarySearch(kept, source),
        radio,
        table == null ? null : table.among(kept),
        features);
  }

  Network withNodes(Map<Integer, Node> replacements) {
    return withEachNode(index -> replacements.getOrDefault(index, node(index)));
  }

  /** Appends nodes at the median height, numbered on from the highest numeric id. */
  Network withArrivals(List<Change.Add> arrivals) {
    BigInteger highest =
        nodes.stream()
            .map(Node::id)
            .filter(id -> id.chars().allMatch(c -> c >= '0' && c <= '9'))
            .map(BigInteger::new)
            .reduce(BigInteger.valueOf(size() - 1L), BigInteger::max);
    double height = nodes.stream().mapToDouble(Node::z).sorted().toArray()[size() / 2];
    List<Node> grown = new ArrayList<>(nodes);
    for (Change.Add arrival : arrivals) {
      highest = highest.add(BigInteger.ONE);
      grown.add(
          new Node(highest.toString(), arrival.x(), arrival.y())
              .withHeight(height)
              .asReceiver(!multicast));
    }
    return new Network(name, grown, source, radio, table, features);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Network that
            && name.equals(that.name)
            && source == that.source
            && radio.equals(that.radio)
            && Objects.equals(table, that.table)
            && features.equals(that.features)
            && nodes.equals(that.nodes));
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, nodes, source, radio);
  }

  @Override
  public String toString() {
    return name + " (" + size() + " nodes)";
  }
}
