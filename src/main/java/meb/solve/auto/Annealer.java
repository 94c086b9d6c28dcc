package meb.solve.auto;

import java.util.List;
import meb.model.Energies;
import meb.solve.local.Descent;
import meb.solve.local.WorkingTree;
import meb.solve.search.NeighbourTable;
import meb.solve.search.Rng;

/**
 * Walks from one local optimum to the next: a kick, a descent, and a cooling test of the result.
 */
final class Annealer {
  /** The starting temperature, in units of the mean power of a node. */
  private static final double HEAT = 0.35;

  /** A multicast's move looks at every node, so moves times nodes stay below this. */
  private static final int MULTICAST_WORK = 5_000;

  private final boolean multicast;
  private final Rng random;
  private final WorkingTree tree;
  private final Descent descent;
  private final Kicks kicks;

  /** The last tree accepted, to go back to. */
  private final Descent accepted;

  private double acceptedCost;
  private final int[] bestParents;
  private final int[] bestDegrees;
  private double bestCost = Double.POSITIVE_INFINITY;

  Annealer(NeighbourTable table, Rng random) {
    this.random = random;
    multicast = table.isMulticast();
    tree = new WorkingTree(table);
    descent = new Descent(tree);
    kicks = new Kicks(table, tree, random);
    accepted = new Descent(new WorkingTree(table));
    bestParents = new int[table.size()];
    bestDegrees = new int[table.size()];
  }

  /** Forgets its best, and starts from a random tree, every other time with a large disc. */
  void startAfresh() {
    tree.randomise(random);
    descent.descend();
    if (canKick() && random.nextInt(2) == 0) {
      accepted.copyFrom(descent);
      descent.descendFrom(accepted, kicks.largeDisc());
    }
    accept();
    remember();
  }

  /** Forgets its best, and starts from this tree. */
  void startFrom(int[] parents) {
    tree.load(parents);
    descent.descend();
    accept();
    remember();
  }

  /** Returns whether it bettered its best. */
  boolean anneal(int wantedMoves, List<int[]> donors) {
    double before = bestCost;
    int moves = multicast ? Math.min(wantedMoves, MULTICAST_WORK / tree.size() + 1) : wantedMoves;
    for (int left = moves; left > 0 && canKick(); left--) {
      double temperature = HEAT * acceptedCost / tree.size() * left / moves;
      double limit = acceptedCost - temperature * StrictMath.log(1 - random.nextDouble());
      descent.descendFrom(accepted, kicks.any(donors, acceptedCost));
      if (tree.cost() > limit) {
        descent.copyFrom(accepted);
        continue;
      }
      accept();
      if (Energies.lower(acceptedCost, bestCost)) {
        remember();
      }
    }
    return bestCost < before;
  }

  private boolean canKick() {
    return tree.size() > 2;
  }

  private void accept() {
    accepted.copyFrom(descent);
    acceptedCost = tree.cost();
  }

  private void remember() {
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
