package meb.solve.exact;

import static meb.solve.search.LinkCosts.SOURCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Separates cover cuts: finds sets that a fractional solution enters clearly less than once, by one
 * minimum cut for each receiver. In the flow network each node feeds a chain of its used discs, and
 * each disc the ring of nodes that it adds. Each receiver is the sink once and then becomes a
 * source, as in Hao and Orlin 1994, which keeps the augmenting paths short. At most n maximum
 * flows.
 */
final class CoverSeparator {
  /** A set entered nearly once would add a row and hardly raise the bound. */
  private static final double VIOLATED_BELOW = 0.95;

  private static final double INFINITE_CAPACITY = 1e3;

  private final Discs discs;

  private final MaxFlow maxFlow;
  private final NodeSet ring;

  /** The nodes that hold some part of a permit. */
  private NodeSet permitted;

  /** How much of their discs the sources aim straight at each other node. */
  private final double[] directCover;

  CoverSeparator(ConstraintMatrix matrix) {
    discs = matrix.discs;
    ring = new NodeSet(discs.nodes);
    permitted = new NodeSet(discs.nodes);
    maxFlow = new MaxFlow(discs.owners + matrix.rowCapacity);
    directCover = new double[discs.nodes];
  }

  List<CoverCut> separate(FractionalSolution solution) {
    buildFlowNetwork(solution);
    List<CoverCut> cuts = new ArrayList<>();
    Arrays.fill(directCover, 0);
    addSource(SOURCE, solution);
    for (int node = bestCovered(); node != SOURCE; node = bestCovered()) {
      if (directCover[node] < VIOLATED_BELOW && !maxFlow.canSend(node, VIOLATED_BELOW)) {
        cuts.add(minimumCut());
      }
      addSource(node, solution);
    }
    return cuts;
  }

  private CoverCut minimumCut() {
    NodeSet set = maxFlow.sinkSide(0, discs.nodes);
    return discs.hasChangeLimit()
        ? CoverCut.entering(discs, set, maxFlow.sinkSide(discs.nodes, discs.nodes))
        : CoverCut.entering(discs, set);
  }

  /**
   * An owner's vertex is its number; the used disc with index i is vertex owners + i. Flow from
   * another parent enters a node through its permit.
   */
  private void buildFlowNetwork(FractionalSolution solution) {
    maxFlow.reset(discs.owners + solution.size());
    permitted = new NodeSet(discs.nodes);
    for (int used = solution.start[discs.nodes]; used < solution.size(); used++) {
      int permit = discs.owner[solution.disc[used]];
      permitted.add(permit - discs.nodes);
      maxFlow.addArc(permit, permit - discs.nodes, solution.amount[used]);
    }
    for (int node = 0; node < discs.nodes; node++) {
      int vertex = node;
      int inner = discs.first(node);
      ring.setTo(discs.reach[inner]);
      addArcsToRing(node, vertex);
      for (int used = solution.start[node]; used < solution.start[node + 1]; used++) {
        maxFlow.addArc(vertex, discs.owners + used, solution.atLeast[used]);
        vertex = discs.owners + used;
        ring.setTo(discs.reach[solution.disc[used]]);
        ring.removeAll(discs.reach[inner]);
        addArcsToRing(node, vertex);
        inner = solution.disc[used];
      }
    }
  }

  private void addArcsToRing(int sender, int vertex) {
    while (!ring.isEmpty()) {
      int node = ring.takeFirst();
      if (node != vertex && discs.freeChildren[sender].contains(node)) {
        maxFlow.addArc(vertex, node, INFINITE_CAPACITY);
      } else if (node != vertex && permitted.contains(node)) {
        maxFlow.addArc(vertex, discs.nodes + node, INFINITE_CAPACITY);
      }
    }
  }

  private void addSource(int node, FractionalSolution solution) {
    maxFlow.addSource(node);
    for (int used = solution.start[node]; used < solution.start[node + 1]; used++) {
      ring.setTo(discs.reach[solution.disc[used]]);
      ring.retainAll(discs.freeChildren[node]);
      while (!ring.isEmpty()) {
        directCover[ring.takeFirst()] += solution.amount[used];
      }
    }
    directCover[node] = Double.NEGATIVE_INFINITY;
  }

  /** Among the receivers that are not sources yet; the source once all are. */
  private int bestCovered() {
    int best = SOURCE;
    for (int node = 1; node < discs.nodes; node++) {
      if (directCover[node] > directCover[best] && discs.receivers.contains(node)) {
        best = node;
      }
    }
    return best;
  }
}
