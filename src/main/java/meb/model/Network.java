package meb.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A broadcast problem: nodes in the plane, a source, and the exponent alpha by which distance turns
 * into cost. Nodes are addressed by index, and no change ever renumbers them.
 */
public final class Network {
  public static final int MAX_NODES = 20_000;
  public static final double DEFAULT_ALPHA = 2;
  public static final double MIN_ALPHA = 1;
  public static final double MAX_ALPHA = 6;

  private final String name;
  private final List<Node> nodes;
  private final int source;
  private final double alpha;
  private final Bounds bounds;
  private final int livingCount;
  private final double[] xs;
  private final double[] ys;

  /** A network with the first node as its source, and alpha 2. */
  public static Network of(String name, List<Node> nodes) {
    return of(name, nodes, 0, DEFAULT_ALPHA);
  }

  public static Network of(String name, List<Node> nodes, int source, double alpha) {
    return new Network(name, List.copyOf(nodes), source, alpha);
  }

  private Network(String name, List<Node> nodes, int source, double alpha) {
    requireUsable(nodes);
    if (!(alpha >= MIN_ALPHA && alpha <= MAX_ALPHA)) {
      throw new InputException("alpha must be from 1 to 6, not " + alpha);
    }
    if (!nodes.get(source).alive()) {
      throw new InputException(
          "node " + nodes.get(source).id() + " is dead, so it cannot be the source");
    }
    this.name = name;
    this.nodes = nodes;
    this.source = source;
    this.alpha = alpha;
    bounds = Bounds.around(nodes);
    livingCount = (int) nodes.stream().filter(Node::alive).count();
    xs = nodes.stream().mapToDouble(Node::x).toArray();
    ys = nodes.stream().mapToDouble(Node::y).toArray();
    double diagonal = bounds.diagonal();
    if (!Double.isFinite(costOfSquaredDistance(diagonal * diagonal) * nodes.size())) {
      throw new InputException(
          "the nodes are so far apart that their energies overflow; use a larger unit of length");
    }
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
    return xs.length;
  }

  public int livingCount() {
    return livingCount;
  }

  public int source() {
    return source;
  }

  public double alpha() {
    return alpha;
  }

  public Bounds bounds() {
    return bounds;
  }

  public double distance(int from, int to) {
    return Math.sqrt(squaredDistance(from, to));
  }

  /** The power that {@code from} needs to reach {@code to}. */
  public double cost(int from, int to) {
    return costOfSquaredDistance(squaredDistance(from, to));
  }

  /** The power that reaches as far as the root of {@code squared}. */
  public double costOfSquaredDistance(double squared) {
    // Math.pow is twenty times slower than these, and BIP asks n² times.
    if (alpha == 2) {
      return squared;
    }
    if (alpha == 3) {
      return squared * Math.sqrt(squared);
    }
    return alpha == 4 ? squared * squared : Math.pow(squared, alpha / 2);
  }

  private double squaredDistance(int from, int to) {
    double dx = xs[from] - xs[to];
    double dy = ys[from] - ys[to];
    return dx * dx + dy * dy;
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
    return new Network(name, nodes, newSource, alpha);
  }

  public Network withAlpha(double newAlpha) {
    return new Network(name, nodes, source, newAlpha);
  }

  Network withNodes(Map<Integer, Node> replacements) {
    List<Node> changed = new ArrayList<>(nodes);
    replacements.forEach(changed::set);
    return of(name, changed, source, alpha);
  }

  /** Appends nodes, numbered on from the highest numeric id. */
  Network withArrivals(List<Change.Add> arrivals) {
    BigInteger highest =
        nodes.stream()
            .map(Node::id)
            .filter(id -> id.chars().allMatch(c -> c >= '0' && c <= '9'))
            .map(BigInteger::new)
            .reduce(BigInteger.valueOf(size() - 1L), BigInteger::max);
    List<Node> grown = new ArrayList<>(nodes);
    for (Change.Add arrival : arrivals) {
      highest = highest.add(BigInteger.ONE);
      grown.add(new Node(highest.toString(), arrival.x(), arrival.y()));
    }
    return of(name, grown, source, alpha);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Network that
            && name.equals(that.name)
            && source == that.source
            && alpha == that.alpha
            && nodes.equals(that.nodes));
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, nodes, source, alpha);
  }

  @Override
  public String toString() {
    return name + " (" + size() + " nodes)";
  }
}
