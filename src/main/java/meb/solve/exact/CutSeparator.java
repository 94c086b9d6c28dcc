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
final class CutSeparator {
  /** A set entered nearly once would add a row and hardly raise the bound. */
  private static final double VIOLATED_BELOW = 0.85;

  private static final double INFINITE_CAPACITY = 1e3;

  private final Discs discs;

  private final MaxFlow maxFlow;
  private final NodeSet ring = new NodeSet();

  /** How much of their discs the sources aim straight at each other node. */
  private final double[] directCover;

  CutSeparator(ConstraintMatrix matrix) {

    discs = matrix.discs;
    maxFlow = new MaxFlow(discs.nodes + matrix.rowCapacity);
    directCover = new double[discs.nodes];
  }

  List<CoverCut> separate(FractionalSolution solution) {
    buildFlowNetwork(solution);
    List<CoverCut> cuts = new ArrayList<>();
    Arrays.fill(directCover, 0);
    addSource(SOURCE, solution);
    for (int node = bestCovered(); node != SOURCE; node = bestCovered()) {
      if (directCover[node] < VIOLATED_BELOW && !maxFlow.canSend(node, VIOLATED_BELOW)) {
        cuts.add(CoverCut.entering(discs, maxFlow.sinkSide(discs.nodes)));
      }
      addSource(node, solution);
    }
    return cuts;
  }

  /** A node's vertex is its number; the used disc with index i is vertex nodes + i. */
  private void buildFlowNetwork(FractionalSolution solution) {
    maxFlow.clear();
    for (int node = 0; node < discs.nodes; node++) {
      int vertex = node;
      int inner = discs.first(node);
      ring.setTo(discs.reach[inner]);
      addArcsToRing(vertex);
      for (int used = solution.start[node]; used < solution.start[node + 1]; used++) {
        maxFlow.addArc(vertex, discs.nodes + used, solution.atLeast[used]);
        vertex = discs.nodes + used;
        ring.setTo(discs.reach[solution.disc[used]]);
        ring.removeAll(discs.reach[inner]);
        addArcsToRing(vertex);
        inner = solution.disc[used];
      }
    }
  }

  private void addArcsToRing(int vertex) {
    while (!ring.isEmpty()) {
      int node = ring.takeFirst();
      if (node != vertex) {
        maxFlow.addArc(vertex, node, INFINITE_CAPACITY);
      }
    }
  }

  private void addSource(int node, FractionalSolution solution) {
    maxFlow.addSource(node);
    for (int used = solution.start[node]; used < solution.start[node + 1]; used++) {
      for (ring.setTo(discs.reach[solution.disc[used]]); !ring.isEmpty(); ) {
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
