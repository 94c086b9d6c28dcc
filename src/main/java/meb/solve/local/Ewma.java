package meb.solve.local;

import static meb.solve.search.LinkCosts.SOURCE;

import java.util.ArrayDeque;
import java.util.Queue;
import meb.model.Energies;
import meb.solve.search.NeighbourTable.Neighbours;

/**
 * Embedded Wireless Multicast Advantage, after Čagalj, Hubaux and Enz 2002: working outward from
 * the source, raises a transmitter where that silences others worth more than the raise. O(n²).
 */
public final class Ewma implements Improvement {
  private final WorkingTree tree;
  private final Queue<Integer> waiting = new ArrayDeque<>();
  private final boolean[] queued;

  public Ewma(WorkingTree tree) {
    this.tree = tree;
    queued = new boolean[tree.size()];
    waiting.add(SOURCE);
  }

  @Override
  public boolean improveOnce() {
    double before = tree.cost();
    boolean gained = false;
    while (!gained && !waiting.isEmpty()) {
      int node = waiting.remove();
      // In a multicast, what a raise silences may have been idle anyway.
      gained = tree.degree(node) > 0 && raiseIfItPays(node) && Energies.lower(tree.cost(), before);
      for (int child = SOURCE + 1; child < tree.size(); child++) {
        if (tree.parent(child) == node && !queued[child]) {
          queued[child] = true;
          waiting.add(child);
        }
      }
    }
    return gained;
  }

  private boolean raiseIfItPays(int node) {
    Neighbours near = tree.table.from(node);
    int[] silencedAt = degreesThatSilence(node);
    double[] freed = new double[tree.size() + 1];
    for (int other = 0; other < tree.size(); other++) {
      freed[silencedAt[other]] += tree.power(other);
    }
    int best = 0;
    double bestGain = tree.power(node) * Energies.TOLERANCE;
    double total = 0;
    for (int degree = 1; degree <= near.maxRank(); degree++) {
      total += freed[degree];
      double gain = total - Math.max(0, near.costByRank[degree] - tree.power(node));
      if (gain > bestGain + total * Energies.TOLERANCE) {
        best = degree;
        bestGain = gain;
      }
    }
    for (int rank = 1; rank <= best; rank++) {
      if (silencedAt[tree.parent(near.nodeByRank[rank])] <= best) {
        tree.link(node, near.nodeByRank[rank]);
      }
    }
    return best > 0;
  }

  /** For each node, the degree at which {@code node} covers all its children; n if it never may. */
  private int[] degreesThatSilence(int node) {
    int[] degrees = new int[tree.size()];
    for (int child = SOURCE + 1; child < tree.size(); child++) {
      int rank = tree.table.from(node).rankByNode[child];
      int needed = rank == 0 || tree.isWithin(node, child) ? tree.size() : rank;
      degrees[tree.parent(child)] = Math.max(degrees[tree.parent(child)], needed);
    }
    degrees[node] = tree.size();
    return degrees;
  }
}
