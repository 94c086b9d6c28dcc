package meb.solve.exact;

import java.util.List;
import java.util.Optional;

/**
 * Bounds a subproblem by its LP relaxation and the cutting-plane method (Dantzig, Fulkerson and
 * Johnson 1954): solve, separate, add the cuts, until the bound tails off. Then it rounds the
 * solution up to a tree, and fixes discs by reduced cost.
 */
final class LpRelaxation {
  /** A round of cuts must close this share of the gap that is left, or branching is quicker. */
  private static final double TAILING_OFF = 0.1;

  /** The root's cuts serve the whole search, so it may have this many slow rounds. */
  private static final int STALLED_ROUNDS_AT_ROOT = 30;

  private static final int MAX_CUT_ROUNDS = 200;

  /** Where the last {@link #solve} ended. */
  final FractionalSolution solution;

  private final Discs discs;
  private final Incumbent incumbent;
  private final ConstraintMatrix matrix;
  private final DualSimplex simplex;
  private final LagrangianBound lagrangian;
  private final CutSeparator separator;

  LpRelaxation(Discs discs, Incumbent incumbent) {
    this.discs = discs;
    this.incumbent = incumbent;
    matrix = new ConstraintMatrix(discs);
    simplex = new DualSimplex(matrix);
    lagrangian = new LagrangianBound(matrix);
    separator = new CutSeparator(matrix);
    solution = new FractionalSolution(matrix);
  }

  /** The subproblem with a higher bound and fewer discs; empty if it holds nothing better. */
  Optional<Subproblem> solve(Subproblem problem) {
    if (problem.bound() >= incumbent.cutoff() || isFathomedWithoutLp(problem)) {
      return Optional.empty();
    }
    double unit = incumbent.cost();
    matrix.open(problem.allowed(), problem.warmStart().discs(), unit);
    simplex.load(problem.warmStart());
    for (Subproblem.UpBranch up : problem.upBranches()) {
      if (!problem.warmStart().rows().contains(up.row())) {
        simplex.addRow(up.row());
      }
    }
    cuttingPlaneLoop(unit, problem.bound() == 0 ? STALLED_ROUNDS_AT_ROOT : 1);
    double bound = unit * lagrangian.evaluate(simplex.duals);
    incumbent.offerIfFeasible(discs, solution.roundedUp());
    if (bound >= incumbent.cutoff()) {
      return Optional.empty();
    }
    lagrangian.fixByReducedCost(incumbent.cutoff() / unit);
    return Optional.of(
        new Subproblem(
            matrix.allowedDiscs(),
            problem.upBranches(),
            Math.max(bound, problem.bound()),
            simplex.save()));
  }

  /** Whether it holds no tree at all, or its cheapest choice is one. */
  private boolean isFathomedWithoutLp(Subproblem problem) {
    int[] largest = problem.largest(discs);
    boolean infeasible =
        problem.upBranches().stream().anyMatch(up -> largest[discs.owner[up.disc()]] < up.disc());
    int[] smallest = problem.smallest(discs);
    return infeasible
        || discs.exceedsChangeLimit(smallest)
        || !discs.spans(largest)
        || incumbent.offerIfFeasible(discs, smallest);
  }

  private void cuttingPlaneLoop(double unit, int maxStalledRounds) {
    double before = Double.NEGATIVE_INFINITY;
    int stalledRounds = 0;
    for (int round = 0; round < MAX_CUT_ROUNDS; round++) {
      boolean optimal = simplex.optimise(1);
      solution.readFrom(simplex, unit);
      double value = simplex.objective();
      stalledRounds += value - before < TAILING_OFF * (1 - value) ? 1 : 0;
      List<CoverCut> cuts =
          optimal && stalledRounds < maxStalledRounds ? separator.separate(solution) : List.of();
      if (cuts.isEmpty()) {
        return;
      }
      before = value;

      simplex.dropSlackRows();
      cuts.forEach(simplex::addRow);
    }
  }
}
