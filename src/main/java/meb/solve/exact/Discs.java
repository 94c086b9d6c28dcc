package meb.solve.exact;

import static meb.model.BroadcastTree.NONE;
import static meb.solve.search.LinkCosts.SOURCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import meb.solve.search.NeighbourTable;
import meb.solve.search.NeighbourTable.Neighbours;

/**
 * The transmissions worth considering, numbered node by node and by rising price. A node's first
 * disc is free. A choice is an array with one disc for each node.
 */
final class Discs {
  final int nodes;
  final double[] price;
  final int[] owner;

  /** For each node, the level of every node's smallest disc that reaches it. */
  final int[][] levelsReaching;

  /** Who hears each disc; that includes its own node. */
  final NodeSet[] reach;

  final NodeSet receivers = new NodeSet();

  private final NodeSet everyone = new NodeSet();
  private final int[] firstOfNode;

  Discs(NeighbourTable table) {
    nodes = table.size();
    firstOfNode = new int[nodes + 1];
    List<Double> prices = new ArrayList<>();
    List<NodeSet> reaches = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      everyone.add(node);
      if (node != SOURCE && table.isReceiver(node)) {
        receivers.add(node);
      }
      Neighbours around = table.from(node);
      boolean[] dominated = RelayDominance.dominatedDegrees(table, node);
      NodeSet heard = new NodeSet();
      for (int rank = 0; rank <= around.maxRank(); rank++) {
        heard.add(around.nodeByRank[rank]);
        boolean lastAtItsPrice =
            rank == around.maxRank() || around.costByRank[rank + 1] > around.costByRank[rank];
        if (lastAtItsPrice && !dominated[rank]) {
          prices.add(around.costByRank[rank]);
          reaches.add(heard.copy());
        }
      }
      firstOfNode[node + 1] = prices.size();
    }
    price = prices.stream().mapToDouble(Double::doubleValue).toArray();
    reach = reaches.toArray(NodeSet[]::new);
    owner = new int[price.length];
    levelsReaching = new int[nodes][nodes];
    for (int node = 0; node < nodes; node++) {
      Arrays.fill(owner, first(node), first(node + 1), node);
      Arrays.fill(levelsReaching[node], CoverCut.NEVER);
    }
    for (int disc = price.length - 1; disc >= 0; disc--) {
      for (NodeSet heard = reach[disc].copy(); !heard.isEmpty(); ) {
        levelsReaching[heard.takeFirst()][owner[disc]] = level(disc);
      }
    }
  }

  /** The node's free disc; for one past the last node, the number of discs. */
  int first(int node) {
    return firstOfNode[node];
  }

  /** A disc's place among those of its node; the free one has level 0. */
  int level(int disc) {
    return disc - firstOfNode[owner[disc]];
  }

  /** The choice that costs nothing. */
  int[] free() {
    return Arrays.copyOf(firstOfNode, nodes);
  }

  boolean spans(int[] choice) {
    NodeSet unheard = everyone.copy();
    NodeSet waiting = new NodeSet();
    NodeSet heard = new NodeSet();
    waiting.add(unheard.takeFirst());
    while (!waiting.isEmpty()) {
      heard.setTo(reach[choice[waiting.takeFirst()]]);
      heard.retainAll(unheard);
      unheard.removeAll(heard);
      waiting.addAll(heard);
    }
    unheard.retainAll(receivers);
    return unheard.isEmpty();
  }

  double cost(int[] choice) {
    double sum = 0;
    for (int disc : choice) {
      sum += price[disc];
    }
    return sum;
  }

  /** The tree that a choice gives, breadth first; a node that it does not reach has no parent. */
  int[] parents(int[] choice) {
    int[] parents = new int[nodes];
    Arrays.fill(parents, NONE);
    int[] queue = new int[nodes];
    NodeSet unreached = everyone.copy();
    queue[0] = unreached.takeFirst();
    for (int head = SOURCE, tail = 1; head < tail; head++) {
      NodeSet heard = reach[choice[queue[head]]].copy();
      heard.retainAll(unreached);
      unreached.removeAll(heard);
      while (!heard.isEmpty()) {
        queue[tail] = heard.takeFirst();
        parents[queue[tail++]] = queue[head];
      }
    }
    return parents;
  }
}
