package meb.solve.auto;

import java.util.List;
import meb.model.Energies;
import meb.solve.local.Descent;
import meb.solve.local.WorkingTree;
import meb.solve.search.NeighbourTable;
import meb.solve.search.Rng;

/**
 * Iterated local search with the acceptance rule of simulated annealing. A move is one of the
 * {@link Perturbations} and a {@link Descent}; a worse tree is accepted with a chance that falls
 * with the temperature, which falls linearly to 0. O(n²) memory.
 */
final class SimulatedAnnealing {
  /** The starting temperature, in units of the mean power of a node. */
  private static final double INITIAL_TEMPERATURE = 0.35;

  /** A multicast's move looks at every node, so moves times nodes stay below this. */
  private static final int MULTICAST_WORK = 5_000;

  private final boolean multicast;
  private final Rng random;
  private final WorkingTree tree;
  private final Descent descent;
  private final Perturbations perturbations;

  /** The last tree accepted, to go back to. */
  private final Descent accepted;

  private double acceptedCost;
  private final int[] bestParents;
  private final int[] bestDegrees;
  private double bestCost = Double.POSITIVE_INFINITY;

  SimulatedAnnealing(NeighbourTable table, Rng random) {
    this.random = random;
    multicast = table.isMulticast();
    tree = new WorkingTree(table);
    descent = new Descent(tree);
    perturbations = new Perturbations(table, tree, random);
    accepted = new Descent(new WorkingTree(table));
    bestParents = new int[table.size()];
    bestDegrees = new int[table.size()];
  }

  /** Forgets its best, and starts from a random tree, every other time with a large disc. */
  void restart() {
    tree.randomise(random);
    descent.descend();
    if (canPerturb() && random.nextInt(2) == 0) {
      accepted.copyFrom(descent);
      descent.descendFrom(accepted, perturbations.largeDisc());
    }
    accept();
    rememberAsBest();
  }

  /** Forgets its best, and starts from this tree. */
  void startFrom(int[] parents) {
    tree.load(parents);
    descent.descend();
    accept();
    rememberAsBest();
  }

  /** Returns whether it bettered its best. */
  boolean anneal(int wantedMoves, List<int[]> donors) {
    double before = bestCost;
    int moves = multicast ? Math.min(wantedMoves, MULTICAST_WORK / tree.size() + 1) : wantedMoves;
    for (int left = moves; left > 0 && canPerturb(); left--) {
      double temperature = INITIAL_TEMPERATURE * acceptedCost / tree.size() * left / moves;
      double limit = acceptedCost - temperature * StrictMath.log(1 - random.nextDouble());
      descent.descendFrom(accepted, perturbations.any(donors, acceptedCost));
      if (tree.cost() > limit) {
        descent.copyFrom(accepted);
        continue;
      }
      accept();
      if (Energies.lower(acceptedCost, bestCost)) {
        rememberAsBest();
      }
    }
    return bestCost < before;
  }

  private boolean canPerturb() {
    return tree.size() > 2;
  }

  private void accept() {
    accepted.copyFrom(descent);
    acceptedCost = tree.cost();
  }

  private void rememberAsBest() {
    bestCost = acceptedCost;
    tree.copyParentsTo(bestParents);
    tree.copyDegreesTo(bestDegrees);
  }

  double bestCost() {
    return bestCost;
  }

  int[] bestParents() {
    return bestParents.clone();
  }

  int[] bestDegrees() {
    return bestDegrees.clone();
  }
}
