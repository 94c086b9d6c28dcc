package meb.solve.repair;

import static meb.model.BroadcastTree.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.model.Network;
import meb.model.Reach;

/**
 * A tree that changes as few surviving links as it can. That is none, unless ranges or a table put
 * a root out of reach. It is an arborescence of least cost, where a node costs 1 if it is opened to
 * other parents: dual ascent and reverse deletion (Edmonds 1967, Wong 1984) solve that exactly for
 * a broadcast, in O(n links). For a multicast, branch and bound closes what gap is left.
 */
final class FewestChanges {
  /** A multicast's search settles for the fewest that it has found after this many nodes. */
  private static final int NODE_LIMIT = 2_000;

  private final SurvivingLinks surviving;
  private final Network network;
  private final int[][] listeners;
  private final int[][] senders;
  private final BitSet needed = new BitSet();
  private BitSet fewest = new BitSet();
  private int nodesSearched;

  private FewestChanges(SurvivingLinks surviving) {
    this.surviving = surviving;
    network = surviving.damaged().network();
    listeners = neighbours(network::cost);
    senders = neighbours((to, from) -> network.cost(from, to));
    network.living().filter(network::needs).forEach(needed::set);
    fewest.set(0, network.size());
  }

  static BroadcastTree tree(SurvivingLinks surviving) {
    FewestChanges search = new FewestChanges(surviving);
    search.branch(new BitSet());
    return search.grow(search.fewest);
  }

  private int[][] neighbours(Reach.Measure cost) {
    int[] reachable = network.living().filter(network::canReach).toArray();
    int[][] neighbours = new int[network.size()][0];
    for (int node : reachable) {
      neighbours[node] =
          Arrays.stream(reachable).filter(other -> Double.isFinite(cost.of(node, other))).toArray();
    }
    return neighbours;
  }

  private void branch(BitSet opened) {
    nodesSearched++;
    BitSet open = (BitSet) opened.clone();
    // Every tree opens a node of each layer, and the layers are disjoint.
    List<BitSet> layers = new ArrayList<>();
    for (BitSet missing = missing(open); !missing.isEmpty(); missing = missing(open)) {
      BitSet layer = entrances(rootComponent(missing, open));
      layers.add(layer);
      open.or(layer);
    }
    for (int layer = layers.size() - 1; layer >= 0; layer--) {
      layers.get(layer).stream()
          .forEach(
              node -> {
                open.clear(node);
                open.set(node, !missing(open).isEmpty());
              });
    }
    fewest = open.cardinality() < fewest.cardinality() ? open : fewest;
    int lowerBound = opened.cardinality() + layers.size();
    for (int node : layers.isEmpty() ? new int[0] : layers.get(0).stream().toArray()) {
      if (lowerBound < fewest.cardinality() && nodesSearched < NODE_LIMIT) {
        BitSet more = (BitSet) opened.clone();
        more.set(node);
        branch(more);
      }
    }
  }

  /** The receivers that stay unreached if only these nodes are open. */
  private BitSet missing(BitSet open) {
    BitSet missing = (BitSet) needed.clone();
    missing.andNot(closure(network.source(), open, true));
    return missing;
  }

  /** All who can reach some missing receiver that in turn reaches all missing ones among them. */
  private BitSet rootComponent(BitSet missing, BitSet open) {
    int receiver = missing.nextSetBit(0);
    while (true) {
      BitSet above = closure(receiver, open, false);
      BitSet higher = (BitSet) above.clone();
      higher.and(missing);
      higher.andNot(closure(receiver, open, true));
      if (higher.isEmpty()) {
        return above;
      }
      receiver = higher.nextSetBit(0);
    }
  }

  private BitSet entrances(BitSet set) {
    BitSet entrances = new BitSet();
    set.stream()
        .filter(node -> Arrays.stream(senders[node]).anyMatch(sender -> !set.get(sender)))
        .forEach(entrances::set);
    return entrances;
  }

  private BitSet closure(int start, BitSet open, boolean forward) {
    BitSet found = new BitSet();
    found.set(start);
    Queue<Integer> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      int node = waiting.remove();
      for (int other : forward ? listeners[node] : senders[node]) {
        if (!found.get(other)
            && (forward ? allows(node, other, open) : allows(other, node, open))) {
          found.set(other);
          waiting.add(other);
        }
      }
    }
    return found;
  }

  private boolean allows(int parent, int child, BitSet open) {
    return open.get(child) || !surviving.isChange(parent, child);
  }

  /** By Prim's method, over the links that are allowed. */
  private BroadcastTree grow(BitSet open) {
    int[] parents = BroadcastTree.bare(network).parents();
    Queue<Link> offers =
        new PriorityQueue<>(
            Comparator.comparingDouble(link -> network.cost(link.parent(), link.child())));
    for (int node = network.source(); node != NONE; ) {
      for (int child : listeners[node]) {
        if (child != network.source() && parents[child] == NONE && allows(node, child, open)) {
          offers.add(new Link(node, child));
        }
      }
      node = NONE;
      while (node == NONE && !offers.isEmpty()) {
        Link link = offers.remove();
        if (parents[link.child()] == NONE) {
          node = link.child();
          parents[node] = link.parent();
        }
      }
    }
    return BroadcastTree.of(network, parents).pruned();
  }
}
