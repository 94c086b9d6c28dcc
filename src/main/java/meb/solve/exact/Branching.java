package meb.solve.exact;

import java.util.Optional;
import meb.solve.exact.Split.Side;

/**
 * Chooses where to split a subproblem: dear discs that are about half used come first, more so if
 * splitting on them has paid before. It learns only between rounds, so dives may share it.
 */
final class Branching {
  /** A split lies this far up from the node's least price to that of the disc in doubt. */
  private static final double SHARE = 0.7;

  private final Discs discs;
  private final Gains below;
  private final Gains atLeast;

  Branching(Discs discs) {
    this.discs = discs;
    below = new Gains(discs);
    atLeast = new Gains(discs);
  }

  void learn(Gains.Observation observation) {
    (observation.side() == Side.BELOW ? below : atLeast).learn(observation);
  }

  /** A split that leaves both halves smaller than the whole; empty if one choice is left. */
  Optional<Split> choose(Subproblem problem, Fractions solution) {
    int[] smallest = problem.smallest(discs);
    int[] largest = problem.largest(discs);
    Split best = null;
    double bestScore = 0;
    for (int node = 0; node < discs.nodes; node++) {
      if (best == null && largest[node] > smallest[node]) {
        best = new Split(largest[node], 0, 0);
      }
      for (int used = solution.start[node]; used < solution.start[node + 1]; used++) {
        if (solution.disc[used] > smallest[node] && solution.disc[used] <= largest[node]) {
          Split split = splitNear(used, smallest[node], solution);
          double score = score(split);
          if (score > bestScore) {
            best = split;
            bestScore = score;
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Banning one disc alone would only make the solution take the next smaller one. */
  private Split splitNear(int used, int smallest, Fractions solution) {
    int disc = solution.disc[used];
    double price = discs.price[disc] - discs.price[smallest];
    while (disc - 1 > smallest && discs.price[disc - 1] - discs.price[smallest] >= SHARE * price) {
      disc--;
    }
    int first = used;
    while (first > 0 && solution.disc[first - 1] >= disc) {
      first--;
    }
    return new Split(disc, Math.min(1, solution.atLeast[first]), price);
  }

  /** The powers were found by trial on the bundled networks. */
  private double score(Split split) {
    double doubt = StrictMath.cbrt(split.used() * Math.max(1e-9, 1 - split.used()));
    double merit = below.merit(split.disc()) * StrictMath.cbrt(atLeast.merit(split.disc()));
    return split.price() * doubt * Math.sqrt(merit);
  }
}
