package meb.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import meb.model.BroadcastTree;
import meb.model.LinkTable;
import meb.model.Network;
import meb.model.Node;
import meb.radio.Margin;
import meb.radio.MeasuredLinks;
import meb.radio.Transceiver;
import meb.radio.Wall;
import meb.radio.Walls;

/** Checks trees from their parents and coordinates alone. */
public final class Trees {
  private Trees() {}

  /** A link's cost from first principles; infinite if there is no such link. */
  public static double cost(Network network, int from, int to) {
    Node a = network.node(from);
    Node b = network.node(to);
    double length =
        network
            .table()
            .map(table -> table.value(from, to))
            .orElse(Math.hypot(Math.hypot(a.x() - b.x(), a.y() - b.y()), a.z() - b.z()));
    boolean given =
        network.table().filter(table -> table.meaning() == LinkTable.Meaning.COSTS).isPresent();
    return length > a.range().orElse(network.radio().maxRange()) * (1 + 1e-8)
        ? Double.POSITIVE_INFINITY
        : network.radio().relayCost() + power(network, length, given, wallLoss(network, a, b));
  }

  private static double power(Network network, double length, boolean given, double wallLoss) {
    double extra = wallLoss + Margin.of(network);
    if (Transceiver.of(network).isEmpty()) {
      return (given ? length : Math.pow(length, network.alpha())) * Math.pow(10, extra / 10);
    }
    Transceiver radio = Transceiver.of(network).orElseThrow();
    double loss =
        given
            ? 10 * Math.log10(length)
                - network.feature(MeasuredLinks.class).orElseThrow().sensitivity()
            : radio.lossAt1m() + 10 * network.alpha() * Math.log10(Math.max(1, length));
    for (Transceiver.Level level : radio.levels()) {
      if (radio.sensitivity() + loss + extra <= level.dBm() + 1e-9) {
        return level.milliwatts();
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Knows no joints. */
  private static double wallLoss(Network network, Node a, Node b) {
    double loss = 0;
    for (Wall w : Walls.of(network)) {
      loss +=
          Line2D.linesIntersect(a.x(), a.y(), b.x(), b.y(), w.x1(), w.y1(), w.x2(), w.y2())
                  && (a.x() != b.x() || a.y() != b.y())
              ? w.loss()
              : 0;
    }
    return loss;
  }

  /** The living receivers that some chain of links joins to the source. */
  public static Set<Integer> needed(Network network) {
    List<Integer> found = new ArrayList<>(List.of(network.source()));
    Set<Integer> left =
        network
            .living()
            .filter(node -> node != network.source())
            .boxed()
            .collect(Collectors.toCollection(HashSet::new));
    for (int place = 0; place < found.size(); place++) {
      int from = found.get(place);
      left.removeIf(to -> Double.isFinite(cost(network, from, to)) && found.add(to));
    }
    return found.stream().filter(node -> network.node(node).receiver()).collect(Collectors.toSet());
  }

  /**
   * Every needed node has a path to the source, no link is idle, and the energy is true. Tests call
   * this for millions of nodes, so it builds no assertion for each.
   */
  public static void assertSpansAtStatedEnergy(BroadcastTree tree) {
    Network network = tree.network();
    int[] parents = tree.parents();
    BitSet linked = new BitSet();
    needed(network).forEach(linked::set);
    Arrays.stream(parents).filter(parent -> parent != BroadcastTree.NONE).forEach(linked::set);
    linked.clear(network.source());
    double[] powers = new double[parents.length];
    for (int child = 0; child < parents.length; child++) {
      int parent = parents[child];
      if (!linked.get(child)) {
        require(parent == BroadcastTree.NONE, "needs no parent, but has one", network, child);
        continue;
      }
      require(rootAbove(parents, child) == network.source(), "is not reached", network, child);
      require(network.node(parent).alive(), "has a dead parent", network, child);
      powers[parent] = Math.max(powers[parent], cost(network, parent, child));
    }
    double energy = Arrays.stream(powers).sum();
    assertThat(energy).as("the energy of links within range").isFinite();
    assertSameEnergy(tree.energy(), energy);
  }

  private static int rootAbove(int[] parents, int node) {
    int above = node;
    for (int hops = 0; hops < parents.length && parents[above] != BroadcastTree.NONE; hops++) {
      above = parents[above];
    }
    return above;
  }

  private static void require(boolean holds, String fault, Network network, int node) {
    if (!holds) {
      throw new AssertionError(network.node(node).id() + " " + fault + " in " + network);
    }
  }

  /** Equal within a relative 1e-9. */
  public static void assertSameEnergy(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-7));
  }
}
