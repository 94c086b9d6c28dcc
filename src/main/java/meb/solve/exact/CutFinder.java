package meb.solve.exact;

import static meb.solve.search.LinkCosts.SOURCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds sets that a fractional solution enters clearly less than once. In its flow network each
 * node feeds a chain of its used discs, and each disc the ring of nodes that it adds. Receivers
 * take turns to draw a unit of flow, the best fed first, and then count as sources themselves; that
 * keeps the paths short.
 */
final class CutFinder {
  /** A set entered nearly once would add a row and hardly raise the bound. */
  private static final double ENOUGH = 0.85;

  private static final double UNLIMITED = 1e3;

  private final Discs discs;

  private final Flows flows;
  private final NodeSet ring = new NodeSet();

  /** How much of their discs the supplied nodes aim straight at each other node. */
  private final double[] directFeed;

  CutFinder(Matrix matrix) {

    discs = matrix.discs;
    flows = new Flows(discs.nodes + matrix.rowCapacity);
    directFeed = new double[discs.nodes];
  }

  List<Demand> violatedBy(Fractions solution) {
    build(solution);
    List<Demand> cuts = new ArrayList<>();
    Arrays.fill(directFeed, 0);
    supply(SOURCE, solution);
    for (int node = bestFed(); node != SOURCE; node = bestFed()) {
      if (directFeed[node] < ENOUGH && !flows.canDraw(node, ENOUGH)) {
        cuts.add(Demand.entering(discs, flows.starvedBelow(discs.nodes)));
      }
      supply(node, solution);
    }
    return cuts;
  }

  /** A node's vertex is its number; the used disc with index i is vertex nodes + i. */
  private void build(Fractions solution) {
    flows.clear();
    for (int node = 0; node < discs.nodes; node++) {
      int vertex = node;
      int inner = discs.first(node);
      ring.setTo(discs.reach[inner]);
      feedRing(vertex);
      for (int used = solution.start[node]; used < solution.start[node + 1]; used++) {
        flows.addArc(vertex, discs.nodes + used, solution.atLeast[used]);
        vertex = discs.nodes + used;
        ring.setTo(discs.reach[solution.disc[used]]);
        ring.removeAll(discs.reach[inner]);
        feedRing(vertex);
        inner = solution.disc[used];
      }
    }
  }

  private void feedRing(int vertex) {
    while (!ring.isEmpty()) {
      int node = ring.takeFirst();
      if (node != vertex) {
        flows.addArc(vertex, node, UNLIMITED);
      }
    }
  }

  private void supply(int node, Fractions solution) {
    flows.supply(node);
    for (int used = solution.start[node]; used < solution.start[node + 1]; used++) {
      for (ring.setTo(discs.reach[solution.disc[used]]); !ring.isEmpty(); ) {
        directFeed[ring.takeFirst()] += solution.amount[used];
      }
    }
    directFeed[node] = Double.NEGATIVE_INFINITY;
  }

  /** Among the receivers that are not supplied yet; the source once all are. */
  private int bestFed() {
    int best = SOURCE;
    for (int node = 1; node < discs.nodes; node++) {
      if (directFeed[node] > directFeed[best] && discs.receivers.contains(node)) {
        best = node;
      }
    }
    return best;
  }
}
