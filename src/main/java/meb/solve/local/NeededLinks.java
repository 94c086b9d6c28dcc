package meb.solve.local;

import java.util.Arrays;
import meb.model.BroadcastTree;
import meb.solve.search.LinkCosts;
import meb.solve.search.NeighbourTable;

/** The part of a multicast's tree that leads to receivers, and what its nodes pay. */
final class NeededLinks {
  /** Where a node stands. */
  enum State {
    IDLE,
    /** It leads to a receiver, and hears the source. */
    ATTACHED,
    /** It leads to a receiver, but has been cut off from the source. */
    LOOSE
  }

  final State[] states;
  final double[] powers;

  /** Each node's farthest needed child, or {@code NONE}. */
  final int[] criticalChildren;

  private final NeighbourTable table;

  NeededLinks(NeighbourTable table) {
    this.table = table;
    states = new State[table.size()];
    powers = new double[table.size()];
    criticalChildren = new int[table.size()];
  }

  /** Works it all out for these parents in O(n), and returns the cost. */
  double update(int[] parents) {
    Arrays.fill(states, State.IDLE);
    Arrays.fill(powers, 0);
    Arrays.fill(criticalChildren, BroadcastTree.NONE);
    states[LinkCosts.SOURCE] = State.ATTACHED;
    for (int node = 0; node < parents.length; node++) {
      if (table.isReceiver(node)) {
        markWayUp(node, parents);
      }
    }
    double cost = 0;
    for (double power : powers) {
      cost += power;
    }
    return cost;
  }

  private void markWayUp(int receiver, int[] parents) {
    int end = receiver;
    while (end != BroadcastTree.NONE && states[end] == State.IDLE) {
      end = parents[end];
    }
    State state = end == BroadcastTree.NONE ? State.LOOSE : states[end];
    for (int node = receiver; node != end; node = parents[node]) {
      states[node] = state;
      int parent = parents[node];
      if (parent != BroadcastTree.NONE && table.from(parent).costByNode[node] >= powers[parent]) {
        powers[parent] = table.from(parent).costByNode[node];
        criticalChildren[parent] = node;
      }
    }
  }
}
