package meb.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import meb.model.BroadcastTree;
import meb.model.LinkTable;
import meb.model.Network;
import meb.model.Node;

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
        : network.radio().relayCost() + (given ? length : Math.pow(length, network.alpha()));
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

  /** Every needed node has a path to the source, no link is idle, and the energy is true. */
  public static void assertSpansAtStatedEnergy(BroadcastTree tree) {
    Network network = tree.network();
    Set<Integer> needed = needed(network);
    Set<Integer> relays = Arrays.stream(tree.parents()).boxed().collect(Collectors.toSet());
    double[] powers = new double[network.size()];
    for (int child = 0; child < network.size(); child++) {
      Node node = network.node(child);
      if (child == network.source() || !(needed.contains(child) || relays.contains(child))) {
        assertThat(tree.parent(child)).isEqualTo(BroadcastTree.NONE);
        continue;
      }
      int above = child;
      for (int hops = 0;
          hops < network.size() && tree.parent(above) != BroadcastTree.NONE;
          hops++) {
        above = tree.parent(above);
      }
      assertThat(above).as("root above %s in %s", node.id(), network).isEqualTo(network.source());
      Node parent = network.node(tree.parent(child));
      assertThat(parent.alive()).isTrue();
      double cost = cost(network, tree.parent(child), child);
      powers[tree.parent(child)] = Math.max(powers[tree.parent(child)], cost);
    }
    assertSameEnergy(tree.energy(), Arrays.stream(powers).sum());
  }

  /** Equal within a relative 1e-9. */
  public static void assertSameEnergy(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-7));
  }
}
