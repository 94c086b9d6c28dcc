package meb.solve.aco;

import static meb.model.BroadcastTree.NONE;
import static meb.solve.search.LinkCosts.SOURCE;

import java.util.Arrays;
import meb.solve.local.Descent;
import meb.solve.local.Sweep;
import meb.solve.local.WorkingTree;
import meb.solve.search.NeighbourTable;
import meb.solve.search.NeighbourTable.Neighbours;
import meb.solve.search.Rng;

/** Grows a tree like BIP, but draws each link by its pheromone over its extra power. */
final class Ant {

  /** Stands in for an extra power of 0, by which one cannot divide. */
  private static final double FREE = 1e-200;

  final WorkingTree tree;
  private final NeighbourTable table;
  private final int candidates;
  private final Rng random;
  private final Descent descent;
  private final int[] parents;
  private final double[] powers;
  private final int[] reached;
  private int reachedCount;

  // For each node in the tree: its candidates lie between these ranks, and weigh this much in all.
  private final int[] firstRanks;
  private final int[] lastRanks;
  private final double[] weights;

  Ant(NeighbourTable table, int candidates, Rng random) {
    this.table = table;
    this.candidates = candidates;
    this.random = random;
    tree = new WorkingTree(table);
    descent = new Descent(tree);
    parents = new int[table.size()];
    powers = new double[table.size()];
    reached = new int[table.size()];
    firstRanks = new int[table.size()];
    lastRanks = new int[table.size()];
    weights = new double[table.size()];
  }

  void build(Pheromone pheromone) {
    Arrays.fill(parents, NONE);
    Arrays.fill(powers, 0);
    Arrays.fill(firstRanks, 1);
    reached[0] = SOURCE;
    reachedCount = 1;
    weigh(SOURCE, pheromone, Double.POSITIVE_INFINITY);
    while (reachedCount < parents.length) {
      int node = drawSender();
      weigh(node, pheromone, random.nextDouble() * weights[node]);
      int firstNew = reachedCount;
      widen(node, lastRanks[node]);
      for (int place = 0; place < reachedCount; place++) {
        if (place >= firstNew || lostACandidate(reached[place], firstNew)) {
          weigh(reached[place], pheromone, Double.POSITIVE_INFINITY);
        }
      }
    }
    tree.load(parents);
    // Else the descent would shrink a large disc before anyone has made use of it.
    new Sweep(tree).exhaust();
    descent.descend();
  }

  private int drawSender() {
    double total = 0;
    for (int place = 0; place < reachedCount; place++) {
      total += weights[reached[place]];
    }
    double lot = random.nextDouble() * total;
    int chosen = SOURCE;
    for (int place = 0; place < reachedCount && lot >= 0; place++) {
      if (weights[reached[place]] > 0) {
        chosen = reached[place];
        lot -= weights[chosen];
      }
    }
    return chosen;
  }

  /**
   * Sums up a node's candidates, its nearest outside the tree, until they weigh more than {@code
   * lot}.
   */
  private void weigh(int node, Pheromone pheromone, double lot) {
    Neighbours near = table.from(node);
    double sum = 0;
    int found = 0;
    for (int rank = firstRanks[node];
        rank <= near.maxRank() && found < candidates && sum <= lot;
        rank++) {
      if (parents[near.nodeByRank[rank]] == NONE) {
        if (found++ == 0) {
          firstRanks[node] = rank;
        }
        lastRanks[node] = rank;
        sum +=
            pheromone.on(node, near.nodeByRank[rank])
                / Math.max(FREE, near.costByRank[rank] - powers[node]);
      }
    }
    weights[node] = sum;
  }

  private boolean lostACandidate(int node, int firstNew) {
    for (int place = firstNew; place < reachedCount; place++) {
      if (table.from(node).rankByNode[reached[place]] <= lastRanks[node]) {
        return true;
      }
    }
    return false;
  }

  /** Everyone in the new range joins. */
  private void widen(int node, int degree) {
    Neighbours near = table.from(node);
    powers[node] = near.costByRank[degree];
    for (int rank = firstRanks[node]; rank <= degree; rank++) {
      if (parents[near.nodeByRank[rank]] == NONE) {
        parents[near.nodeByRank[rank]] = node;
        reached[reachedCount++] = near.nodeByRank[rank];
      }
    }
  }
}
