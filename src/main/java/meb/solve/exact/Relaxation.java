package meb.solve.exact;

import java.util.List;
import java.util.Optional;

/** Bounds a subproblem by its linear programme, adding violated cuts until they stop paying. */
final class Relaxation {
  /** A round of cuts must close this share of the gap that is left, or branching is quicker. */
  private static final double LEAST_PROGRESS = 0.1;

  /** The root's cuts serve the whole search, so it may have this many slow rounds. */
  private static final int SLOW_ROUNDS_AT_ROOT = 30;

  private static final int MOST_ROUNDS = 200;

  /** Where the last {@link #tighten} ended. */
  final Fractions solution;

  private final Discs discs;
  private final Incumbent incumbent;
  private final Matrix matrix;
  private final DualSimplex simplex;
  private final DualBound dualBound;
  private final CutFinder cutFinder;

  Relaxation(Discs discs, Incumbent incumbent) {
    this.discs = discs;
    this.incumbent = incumbent;
    matrix = new Matrix(discs);
    simplex = new DualSimplex(matrix);
    dualBound = new DualBound(matrix);
    cutFinder = new CutFinder(matrix);
    solution = new Fractions(matrix);
  }

  /** The subproblem with a higher bound and fewer discs; empty if it holds nothing better. */
  Optional<Subproblem> tighten(Subproblem problem) {
    if (problem.bound() >= incumbent.ceiling() || isSettledWithoutProgramme(problem)) {
      return Optional.empty();
    }
    double unit = incumbent.cost();
    matrix.open(problem.allowed(), problem.start().discs(), unit);
    simplex.load(problem.start());
    for (Subproblem.Forced forced : problem.forced()) {
      if (!problem.start().rows().contains(forced.row())) {
        simplex.addRow(forced.row());
      }
    }
    solveWithCuts(problem.bound() == 0 ? SLOW_ROUNDS_AT_ROOT : 1);
    double bound = unit * dualBound.evaluate(simplex.duals);
    incumbent.offerIfSpanning(discs, solution.roundedUp());
    if (bound >= incumbent.ceiling()) {
      return Optional.empty();
    }
    dualBound.banHopeless(incumbent.ceiling() / unit);
    return Optional.of(
        new Subproblem(
            matrix.allowedDiscs(),
            problem.forced(),
            Math.max(bound, problem.bound()),
            simplex.save()));
  }

  /** Whether it holds no tree at all, or its cheapest choice is one. */
  private boolean isSettledWithoutProgramme(Subproblem problem) {
    int[] largest = problem.largest(discs);
    boolean contradictory =
        problem.forced().stream()
            .anyMatch(forced -> largest[discs.owner[forced.disc()]] < forced.disc());
    return contradictory
        || !discs.spans(largest)
        || incumbent.offerIfSpanning(discs, problem.smallest(discs));
  }

  private void solveWithCuts(int mostSlowRounds) {
    double before = Double.NEGATIVE_INFINITY;
    int slowRounds = 0;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      boolean optimal = simplex.optimise(1);
      solution.readFrom(simplex);
      double value = simplex.objective();
      slowRounds += value - before < LEAST_PROGRESS * (1 - value) ? 1 : 0;
      List<Demand> cuts =
          optimal && slowRounds < mostSlowRounds ? cutFinder.violatedBy(solution) : List.of();
      if (cuts.isEmpty()) {
        return;
      }
      before = value;

      simplex.dropSlackRows();
      cuts.forEach(simplex::addRow);
    }
  }
}
