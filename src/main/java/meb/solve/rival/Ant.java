package meb.solve.rival;

import static meb.model.BroadcastTree.NONE;
import static meb.solve.kernel.LinkCosts.SOURCE;

import java.util.Arrays;
import meb.solve.kernel.NeighbourTable;
import meb.solve.kernel.NeighbourTable.Neighbours;
import meb.solve.kernel.Rng;
import meb.solve.local.Descent;
import meb.solve.local.WorkingTree;

/** Grows a tree like BIP, but draws among the cheapest links by pheromone over extra power. */
final class Ant {
  final WorkingTree tree;

  private final NeighbourTable table;
  private final Rng random;
  private final Descent descent;
  private final int[] parents;
  private final double[] powers;

  /** For each node in the tree, the rank of its nearest neighbour that may be outside. */
  private final int[] nextRanks;

  private final int[] reached;
  private int reachedCount;

  // The candidate links, cheapest first.
  private final int[] from;
  private final int[] to;
  private final double[] extra;
  private int candidates;

  Ant(NeighbourTable table, int mostCandidates, Rng random) {
    this.table = table;
    this.random = random;
    tree = new WorkingTree(table);
    descent = new Descent(tree);
    parents = new int[table.size()];
    powers = new double[table.size()];
    nextRanks = new int[table.size()];
    reached = new int[table.size()];
    from = new int[mostCandidates];
    to = new int[mostCandidates];
    extra = new double[mostCandidates];
  }

  void build(Pheromone pheromone) {
    Arrays.fill(parents, NONE);
    Arrays.fill(powers, 0);
    Arrays.fill(nextRanks, 1);
    reached[0] = SOURCE;
    reachedCount = 1;
    while (reachedCount < parents.length) {
      candidates = 0;
      for (int i = 0; i < reachedCount; i++) {
        listLinksFrom(reached[i]);
      }
      int chosen = draw(pheromone);
      widen(from[chosen], to[chosen]);
    }
    tree.load(parents);
    descent.descend();
  }

  private void listLinksFrom(int node) {
    Neighbours near = table.from(node);
    while (nextRanks[node] <= near.maxRank() && parents[near.nodeByRank[nextRanks[node]]] != NONE) {
      nextRanks[node]++;
    }
    for (int rank = nextRanks[node]; rank <= near.maxRank(); rank++) {
      double cost = near.costByRank[rank] - powers[node];
      if (candidates == extra.length && cost >= extra[candidates - 1]) {
        return;
      }
      if (parents[near.nodeByRank[rank]] == NONE) {
        insert(node, near.nodeByRank[rank], cost);
      }
    }
  }

  private void insert(int parent, int child, double cost) {
    int place = candidates == extra.length ? candidates - 1 : candidates++;
    for (; place > 0 && extra[place - 1] > cost; place--) {
      from[place] = from[place - 1];
      to[place] = to[place - 1];
      extra[place] = extra[place - 1];
    }
    from[place] = parent;
    to[place] = child;
    extra[place] = cost;
  }

  private int draw(Pheromone pheromone) {
    if (extra[0] <= 0) {
      return 0;
    }
    double total = 0;
    for (int i = 0; i < candidates; i++) {
      total += pheromone.on(from[i], to[i]) / extra[i];
    }
    double lot = random.nextDouble() * total;
    int chosen = 0;
    for (; chosen < candidates - 1; chosen++) {
      lot -= pheromone.on(from[chosen], to[chosen]) / extra[chosen];
      if (lot < 0) {
        break;
      }
    }
    return chosen;
  }

  /** Everyone in the new range joins. */
  private void widen(int node, int farthest) {
    Neighbours near = table.from(node);
    powers[node] = Math.max(powers[node], near.costByNode[farthest]);
    for (int rank = nextRanks[node]; rank <= near.rankByNode[farthest]; rank++) {
      if (parents[near.nodeByRank[rank]] == NONE) {
        parents[near.nodeByRank[rank]] = node;
        reached[reachedCount++] = near.nodeByRank[rank];
      }
    }
  }
}
