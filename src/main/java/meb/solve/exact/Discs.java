package meb.solve.exact;

import static meb.model.BroadcastTree.NONE;
import static meb.solve.search.LinkCosts.SOURCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import meb.solve.search.NeighbourTable;
import meb.solve.search.NeighbourTable.Neighbours;
import org.jspecify.annotations.Nullable;

/**
 * The transmissions worth considering, numbered node by node and by rising price. A node's first
 * disc is free. A choice is an array with one disc for each owner.
 *
 * <p>Under a {@link ChangeLimit}, each node with a parent also has a permit to take another. The
 * search treats it as the one disc of a further owner, which reaches nobody and has the price 0.
 */
final class Discs {
  final int nodes;

  /** The nodes and then, under a limit, one more owner for each node's permit. */
  final int owners;

  /** How many permits a choice may use. */
  final int maxPermits;

  final double[] price;
  final CostStep step;
  final int[] owner;

  /** For each node, the level of every node's smallest disc that reaches it. */
  final int[][] levelsReaching;

  /** Who hears each disc; that includes its own node. */
  final NodeSet[] reach;

  final NodeSet receivers;

  /** For each node, those that may become its children without a permit. */
  final NodeSet[] freeChildren;

  private final NodeSet everyone;
  private final int[] firstOfNode;

  Discs(NeighbourTable table) {
    this(table, null);
  }

  Discs(NeighbourTable table, @Nullable ChangeLimit limit) {
    nodes = table.size();
    owners = limit == null ? nodes : 2 * nodes;
    maxPermits = limit == null ? 0 : limit.changes();
    receivers = new NodeSet(nodes);
    everyone = new NodeSet(nodes);
    freeChildren = new NodeSet[nodes];
    firstOfNode = new int[owners + 1];
    List<Double> prices = new ArrayList<>();
    List<NodeSet> reaches = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      everyone.add(node);
      if (node != SOURCE && table.isReceiver(node)) {
        receivers.add(node);
      }
      Neighbours around = table.from(node);
      freeChildren[node] = limit == null ? everyone : freeChildren(node, nodes, limit);
      // Relays could take more changes than the disc that they replace.
      boolean[] dominated =
          limit == null ? RelayDominance.dominatedDegrees(table, node) : new boolean[nodes];
      NodeSet heard = new NodeSet(nodes);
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
    for (int node = 0; limit != null && node < nodes; node++) {
      int count = limit.parent(node) == NONE ? 1 : 2;
      prices.addAll(Collections.nCopies(count, 0.0));
      reaches.addAll(Collections.nCopies(count, new NodeSet(nodes)));
      firstOfNode[nodes + node + 1] = prices.size();
    }
    price = prices.stream().mapToDouble(Double::doubleValue).toArray();
    step = CostStep.of(price);
    reach = reaches.toArray(NodeSet[]::new);
    owner = new int[price.length];
    levelsReaching = new int[nodes][nodes];
    for (int each = 0; each < owners; each++) {
      Arrays.fill(owner, first(each), first(each + 1), each);
    }
    for (int node = 0; node < nodes; node++) {
      Arrays.fill(levelsReaching[node], CoverCut.NEVER);
    }
    for (int disc = price.length - 1; disc >= 0; disc--) {
      for (NodeSet heard = reach[disc].copy(); !heard.isEmpty(); ) {
        levelsReaching[heard.takeFirst()][owner[disc]] = level(disc);
      }
    }
  }

  private static NodeSet freeChildren(int node, int nodes, ChangeLimit limit) {
    NodeSet free = new NodeSet(nodes);
    IntStream.range(0, nodes).filter(child -> !limit.isChange(node, child)).forEach(free::add);
    return free;
  }

  boolean hasChangeLimit() {
    return owners > nodes;
  }

  boolean isPermit(int disc) {
    return owner[disc] >= nodes;
  }

  boolean exceedsChangeLimit(int[] choice) {
    int permits = 0;
    for (int each = nodes; each < owners; each++) {
      permits += level(choice[each]);
    }
    return permits > maxPermits;
  }

  /** The nodes that hold a permit in this choice. */
  private NodeSet permitted(int[] choice) {
    NodeSet permitted = new NodeSet(nodes);
    for (int each = nodes; each < owners; each++) {
      if (level(choice[each]) > 0) {
        permitted.add(each - nodes);
      }
    }
    return permitted;
  }

  /** The owner's free disc; for one past the last owner, the number of discs. */
  int first(int node) {
    return firstOfNode[node];
  }

  /** A disc's place among those of its node; the free one has level 0. */
  int level(int disc) {
    return disc - firstOfNode[owner[disc]];
  }

  /** The choice that costs nothing. */
  int[] free() {
    return Arrays.copyOf(firstOfNode, owners);
  }

  boolean spans(int[] choice) {
    NodeSet unheard = everyone.copy();
    NodeSet waiting = new NodeSet(nodes);
    NodeSet heard = new NodeSet(nodes);
    NodeSet permitted = permitted(choice);
    waiting.add(unheard.takeFirst());
    while (!waiting.isEmpty()) {
      int sender = waiting.takeFirst();
      heard.setTo(permitted);
      heard.addAll(freeChildren[sender]);
      heard.retainAll(reach[choice[sender]]);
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
    NodeSet permitted = permitted(choice);
    queue[0] = unreached.takeFirst();
    for (int head = SOURCE, tail = 1; head < tail; head++) {
      NodeSet heard = permitted.copy();
      heard.addAll(freeChildren[queue[head]]);
      heard.retainAll(reach[choice[queue[head]]]);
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
