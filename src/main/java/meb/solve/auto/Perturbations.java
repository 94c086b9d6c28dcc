package meb.solve.auto;

import static meb.model.BroadcastTree.NONE;

import java.util.List;
import meb.solve.local.Landing;
import meb.solve.local.WorkingTree;
import meb.solve.search.NeighbourTable;
import meb.solve.search.NeighbourTable.Neighbours;
import meb.solve.search.Rng;

/**
 * The kicks of the iterated local search: random changes of power degrees that lift a tree out of a
 * local optimum. Each returns the node that it raised, which the descent should shrink last, or
 * {@code NONE}. The tree has at least three nodes.
 */
final class Perturbations {
  private static final int TRIES_FOR_A_DISC = 20;
  private static final int SHIFT_NEIGHBOURS = 12;

  private final NeighbourTable table;
  private final WorkingTree tree;
  private final Landing landing;
  private final Rng random;
  private final int size;

  /** For the last {@link #bestDegree}: the power that it may free, over the power that it adds. */
  private double gainRatio;

  Perturbations(NeighbourTable table, WorkingTree tree, Rng random) {
    this.table = table;
    this.tree = tree;
    this.random = random;
    landing = new Landing(tree);
    size = table.size();
  }

  /** One kick of any kind. The donors are the power degrees of other good trees. */
  int any(List<int[]> donors, double cost) {
    int draw = random.nextInt(donors.isEmpty() ? 8 : 11);
    if (draw < 4) {
      return raise();
    }
    if (draw < 7) {
      return shift(cost);
    }
    return draw < 8 ? lower() : crossover(donors.get(random.nextInt(donors.size())));
  }

  /** Widens a disc, by an amount of any order of size, where that looks as if it could pay. */
  private int raise() {
    int node;
    int degree;
    int tries = 0;
    do {
      node = random.nextInt(size);
      int span = logUniform(0.6 * size);
      degree = bestDegree(node, tree.degree(node) + 1 + span * 3 / 5, tree.degree(node) + span);
    } while (gainRatio < 1 && ++tries < TRIES_FOR_A_DISC);
    landing.land(node, degree);
    return node;
  }

  private int lower() {
    int node = random.nextInt(size);
    while (tree.degree(node) == 0) {
      node = random.nextInt(size);
    }
    landing.land(node, random.nextInt(2) == 0 ? 0 : random.nextInt(tree.degree(node)));
    return NONE;
  }

  /** Hands a disc, more likely a large one, over to a node near its centre. */
  private int shift(double cost) {
    int from = 0;
    for (double draw = random.nextDouble() * cost;
        from < size - 1 && draw >= tree.power(from);
        from++) {
      draw -= tree.power(from);
    }
    Neighbours near = table.from(from);
    if (near.maxRank() == 0) {
      return NONE;
    }
    int to = near.nodeByRank[1 + random.nextInt(Math.min(SHIFT_NEIGHBOURS, near.maxRank()))];
    int old = tree.degree(from);
    int about = old + (int) ((random.nextDouble() - 0.5) * (4 + 0.6 * old));
    landing.land(to, Math.max(tree.degree(to), bestDegree(to, about - old / 10, about + old / 10)));
    landing.land(from, 0);
    return to;
  }

  /** Takes over the donor's degrees in a region around a disc that this tree lacks. */
  private int crossover(int[] donor) {
    int centre = random.nextInt(size);
    for (int tried = 0; tried < size && donor[centre] <= tree.degree(centre); tried++) {
      centre = centre + 1 == size ? 0 : centre + 1;
    }
    char[] near = table.from(centre).nodeByRank;
    int region = Math.min(near.length, 1 + logUniform(0.5 * size));
    // Raising first gives the children of the lowered nodes somewhere to go.
    for (int rank = 0; rank < region; rank++) {
      landing.land(near[rank], Math.max(donor[near[rank]], tree.degree(near[rank])));
    }
    for (int rank = 0; rank < region; rank++) {
      landing.land(near[rank], Math.min(donor[near[rank]], tree.degree(near[rank])));
    }
    return centre;
  }

  /** Places a disc over a good part of the network: hard networks differ mainly in such discs. */
  int largeDisc() {
    int span = size / 5 + random.nextInt(size * 4 / 5);
    int chosen = NONE;
    int chosenDegree = 0;
    double bestGainRatio = 0;
    for (int tries = 0; tries < TRIES_FOR_A_DISC; tries++) {
      int node = random.nextInt(size);
      int degree = bestDegree(node, span * 3 / 4, span);
      if (degree > tree.degree(node) + span / 2 && gainRatio > bestGainRatio) {
        chosen = node;
        chosenDegree = degree;
        bestGainRatio = gainRatio;
      }
    }
    if (chosen != NONE) {
      landing.land(chosen, chosenDegree);
    }
    return chosen;
  }

  /** The degree in a range that would gain most, if each critical child taken freed its parent. */
  private int bestDegree(int node, int least, int most) {
    Neighbours near = table.from(node);
    int last = Math.min(Math.max(1, most), near.maxRank());
    int first = Math.min(least, last);
    int best = last;
    double bestGain = Double.NEGATIVE_INFINITY;
    double freed = 0;
    gainRatio = 0;
    for (int rank = tree.degree(node) + 1; rank <= last; rank++) {
      int child = near.nodeByRank[rank];
      int parent = tree.parent(child);
      if (table.from(parent).rankByNode[child] == tree.degree(parent)) {
        freed += tree.power(parent);
      }
      if (rank >= first && freed - near.costByRank[rank] > bestGain) {
        best = rank;
        bestGain = freed - near.costByRank[rank];
        gainRatio = freed / (near.costByRank[rank] - tree.power(node));
      }
    }
    return best;
  }

  /** From 1 to {@code most}, each doubling equally likely. */
  private int logUniform(double most) {
    return (int) StrictMath.exp(random.nextDouble() * StrictMath.log(most + 1));
  }
}
