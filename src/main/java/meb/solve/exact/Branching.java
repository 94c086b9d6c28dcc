package meb.solve.exact;

/** Chooses where to split a subproblem: a node uses about so large a disc, or a smaller one. */
final class Branching {
  /** No disc: the subproblem has a single choice left. */
  static final int NO_SPLIT = -1;

  /** A split lies this far up from the node's least price to that of the disc in doubt. */
  private static final double SHARE = 0.7;

  private Branching() {}

  /** The dearest disc in doubt, roughly; it leaves both halves smaller than the whole. */
  static int choose(Discs discs, Subproblem problem, Fractions solution) {
    int[] smallest = problem.smallest(discs);
    int[] largest = problem.largest(discs);
    int best = NO_SPLIT;
    double bestScore = 0;
    for (int node = 0; node < discs.nodes; node++) {
      if (best == NO_SPLIT && largest[node] > smallest[node]) {
        best = largest[node];
      }
      for (int used = solution.start[node]; used < solution.start[node + 1]; used++) {
        int disc = solution.disc[used];
        double score =
            doubt(solution.atLeast[used]) * (discs.price[disc] - discs.price[smallest[node]]);
        if (disc <= largest[node] && score > bestScore) {
          best = disc;
          bestScore = score;
        }
      }
    }
    return best == NO_SPLIT ? best : widened(discs, best, smallest[discs.owner[best]]);
  }

  /** Greatest for a disc that is about half used; the powers were found by trial. */
  private static double doubt(double used) {
    return StrictMath.pow(used, 0.35) * StrictMath.pow(Math.max(1e-9, 1 - used), 0.3);
  }

  /** Banning one disc alone would only make the solution take the next smaller one. */
  private static int widened(Discs discs, int disc, int smallest) {
    double least = discs.price[smallest] + SHARE * (discs.price[disc] - discs.price[smallest]);
    int split = disc;
    while (split - 1 > smallest && discs.price[split - 1] >= least) {
      split--;
    }
    return split;
  }
}
