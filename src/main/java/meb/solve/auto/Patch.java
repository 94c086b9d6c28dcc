package meb.solve.auto;

import static meb.model.BroadcastTree.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import meb.model.Link;
import meb.solve.search.CompactNetwork;
import meb.solve.search.LinkCosts;
import meb.solve.search.NeighbourTable;
import meb.solve.search.Rng;

/**
 * A region of a large tree as a small problem of its own. All links outside it stay. So a member
 * pays only for power beyond what its outside children need, and reaches for free whomever an
 * outside node below it covers. Any tree of the patch then gives a tree of the whole.
 */
final class Patch implements LinkCosts {
  private static final int NEAREST = 60;
  private static final int MOVES_PER_NODE = 5;

  private final ParentArrayTree tree;
  private final CompactNetwork network;

  /** The source, the nodes nearest the centre, and their parents. */
  private final int[] members;

  /** Each node's place among the members, or {@code NONE}. */
  private final int[] places;

  private final double[] powerSpentOutside;

  /** The members through which a receiver outside is reached. */
  private final BitSet feedsOutside = new BitSet();

  /** The outside node through which one member covers another, or {@code NONE}. */
  private final int[][] relays;

  Patch(ParentArrayTree tree, int centre) {
    this.tree = tree;
    network = tree.network;
    int[] nearest = NearestNodes.around(network, centre, NEAREST);
    members =
        IntStream.concat(
                IntStream.of(SOURCE),
                Arrays.stream(nearest).flatMap(node -> IntStream.of(node, tree.parents[node])))
            .filter(node -> node != NONE)
            .distinct()
            .toArray();
    places = new int[network.size()];
    Arrays.fill(places, NONE);
    relays = new int[members.length][members.length];
    for (int place = 0; place < members.length; place++) {
      places[members[place]] = place;
      Arrays.fill(relays[place], NONE);
    }
    powerSpentOutside = new double[members.length];
    double radius =
        Arrays.stream(nearest).mapToDouble(node -> network.distance(centre, node)).max().orElse(0);
    for (int node = 0; node < network.size(); node++) {
      if (places[node] == NONE) {
        accountForOutsider(node, nearest, network.distance(centre, node) - radius);
      }
    }
    for (int place = 1; place < members.length; place++) {
      int parent = tree.parents[members[place]];
      if (places[parent] == NONE) {
        relays[memberAbove(parent)][place] = parent;
      }
    }
  }

  private void accountForOutsider(int node, int[] nearest, double gap) {
    int parent = tree.parents[node];
    if (places[parent] != NONE && tree.needed[node]) {
      feedsOutside.set(places[parent]);
      powerSpentOutside[places[parent]] =
          Math.max(powerSpentOutside[places[parent]], network.cost(parent, node));
    }
    if (tree.powers[node] > 0
        && network.costOfDistance(Math.max(0, 0.99 * gap)) <= tree.powers[node]) {
      int above = memberAbove(node);
      for (int member : nearest) {
        if (network.cost(node, member) <= tree.powers[node]) {
          relays[above][places[member]] = node;
        }
      }
    }
  }

  /** The place of the first member on the way from a node to the source. */
  private int memberAbove(int node) {
    int above = node;
    while (places[above] == NONE) {
      above = tree.parents[above];
    }
    return places[above];
  }

  @Override
  public int size() {
    return members.length;
  }

  @Override
  public double cost(int from, int to) {
    return relays[from][to] != NONE
        ? 0
        : LinkCosts.rounded(
            Math.max(0, network.cost(members[from], members[to]) - powerSpentOutside[from]));
  }

  @Override
  public boolean isReceiver(int place) {
    return feedsOutside.get(place) || network.isReceiver(members[place]);
  }

  /** Anneals the patch, and returns the links of the whole tree that its best tree would change. */
  List<Link> improve(Rng random) {
    int[] before = new int[size()];
    Arrays.setAll(
        before, place -> place == SOURCE ? NONE : memberAbove(tree.parents[members[place]]));
    SimulatedAnnealing annealer = new SimulatedAnnealing(new NeighbourTable(this), random);
    annealer.startFrom(before);
    annealer.anneal(MOVES_PER_NODE * size(), List.of());
    int[] after = annealer.bestParents();
    List<Link> changes = new ArrayList<>();
    for (int place = 1; place < size(); place++) {
      int relay = relays[after[place]][place];
      int parent = relay == NONE ? members[after[place]] : relay;
      if (parent != tree.parents[members[place]]) {
        changes.add(new Link(parent, members[place]));
      }
    }
    return changes;
  }
}
