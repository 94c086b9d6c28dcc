package meb.solve.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import meb.solve.exact.Branch.Direction;

/**
 * Bounds a subproblem by its LP relaxation and the cutting-plane method (Dantzig, Fulkerson and
 * Johnson 1954): solve, separate, add the cuts, until the bound tails off. Then it rounds the
 * solution up to a tree, and fixes discs by reduced cost.
 */
final class LpRelaxation {
  /** A round of cuts must close this share of the gap that is left, or branching is quicker. */
  private static final double TAILING_OFF = 0.04;

  /** A slow round at the root counts as this many. */
  private static final int SLOW_ROUND = 6;

  /** The work after which a solve adds no more cuts, so that a run can be stopped. */
  private static final long MAX_WORK = 200_000_000;

  /** The simplex aims this far above the cutoff, to be beyond its own rounding errors. */
  private static final double OVERSHOOT = 1e-10;

  /** The simplex's objective may lie this far above the bound that its duals really give. */
  private static final double MAX_DUAL_ERROR = 1e-5;

  private static final int MAX_CHILDREN_IN_PLACE = 16;
  private static final double MAX_FIXED_SHARE = 0.4;

  /** Where the last solve ended. */
  final FractionalSolution solution;

  private final Discs discs;
  private final ConstraintMatrix matrix;
  private final DualSimplex simplex;
  private final LagrangianBound lagrangian;
  private final CoverSeparator covers;
  private final ZeroHalfSeparator zeroHalves;

  /** The LP's unit of cost. */
  private double unit;

  private int childrenSinceLoad;

  LpRelaxation(Discs discs) {
    this.discs = discs;
    matrix = new ConstraintMatrix(discs);
    simplex = new DualSimplex(matrix);
    lagrangian = new LagrangianBound(matrix);
    solution = new FractionalSolution(matrix);
    covers = new CoverSeparator(matrix);
    zeroHalves = new ZeroHalfSeparator(matrix, solution);
  }

  /** All the arithmetic so far, roughly: a clock that is the same on every machine. */
  long work() {
    return simplex.work();
  }

  /** Whether a fresh load would be much smaller, or is due to shed rounding errors. */
  boolean isWorthReloading() {
    return childrenSinceLoad >= MAX_CHILDREN_IN_PLACE || matrix.fixedShare() > MAX_FIXED_SHARE;
  }

  void copyFrom(LpRelaxation other) {
    unit = other.unit;
    childrenSinceLoad = other.childrenSinceLoad;
    matrix.copyFrom(other.matrix);
    simplex.copyFrom(other.simplex);
  }

  /** The subproblem with a higher bound and fewer discs; empty if it holds nothing better. */
  Optional<Subproblem> solve(Subproblem problem, Incumbent incumbent) {
    if (isFathomedWithoutLp(problem, incumbent)) {
      return Optional.empty();
    }
    unit = incumbent.cost();
    load(problem, problem.warmStart());
    return cutAndBound(problem, incumbent, true);
  }

  private void load(Subproblem problem, Subproblem.Basis start) {
    childrenSinceLoad = 0;
    matrix.open(problem.allowed(), start.discs(), unit);
    simplex.load(start);
  }

  /** The same for a child of the subproblem that this LP holds. */
  Optional<Subproblem> solveChild(Subproblem child, Direction direction, Incumbent incumbent) {
    if (isFathomedWithoutLp(child, incumbent)) {
      return Optional.empty();
    }
    childrenSinceLoad++;
    matrix.fixAllBut(child.allowed());
    // An up child gets its cuts when it is loaded, with far fewer columns.
    return cutAndBound(child, incumbent, direction == Direction.DOWN);
  }

  /** Whether it holds no better tree at all, or its cheapest choice is one. */
  private boolean isFathomedWithoutLp(Subproblem problem, Incumbent incumbent) {
    int[] largest = problem.largest(discs);
    boolean infeasible =
        problem.upBranches().stream().anyMatch(up -> largest[discs.owner[up.disc()]] < up.disc());
    int[] smallest = problem.smallest(discs);
    return problem.bound() >= incumbent.cutoff()
        || infeasible
        || discs.exceedsChangeLimit(smallest)
        || !discs.spans(largest)
        || incumbent.offerIfFeasible(smallest);
  }

  private Optional<Subproblem> cutAndBound(Subproblem problem, Incumbent incumbent, boolean cuts) {
    double cutoff = incumbent.cutoff() / unit + OVERSHOOT;
    int rootCutRounds = cuttingPlaneLoop(problem, cutoff, cuts);
    double bound = unit * lagrangian.evaluate(simplex.duals);
    if (!(bound / unit >= Math.min(cutoff, simplex.objective()) - MAX_DUAL_ERROR)) {
      // Rounding has spoilt the basis, and every descendant would inherit it.
      load(problem, simplex.save().withoutDiscs());
      rootCutRounds = cuttingPlaneLoop(problem, cutoff, cuts);
      bound = unit * lagrangian.evaluate(simplex.duals);
    }
    incumbent.offerIfFeasible(solution.roundedUp());
    if (bound >= incumbent.cutoff()) {
      return Optional.empty();
    }
    lagrangian.fixByReducedCost(incumbent.cutoff() / unit);
    return Optional.of(
        new Subproblem(
            matrix.allowedDiscs(),
            problem.upBranches(),
            Math.max(bound, problem.bound()),
            simplex.save(),
            rootCutRounds));
  }

  /** Returns how many of the root's rounds are left for another time. */
  private int cuttingPlaneLoop(Subproblem problem, double cutoff, boolean separates) {
    for (Subproblem.UpBranch up : problem.upBranches()) {
      if (!matrix.hasRow(up.row())) {
        simplex.addRow(up.row());
      }
    }
    long end = work() + MAX_WORK;
    int roundsLeft = problem.rootCutRounds();
    double before = Double.NEGATIVE_INFINITY;
    while (true) {
      boolean optimal = simplex.optimise(cutoff);
      solution.readFrom(simplex, unit);
      double value = simplex.objective();
      boolean slow = !(value - before >= TAILING_OFF * (cutoff - value));
      roundsLeft = Math.max(0, roundsLeft - (slow ? SLOW_ROUND : 1));
      if (!optimal || !separates || (slow && roundsLeft == 0)) {
        return 0;
      }
      if (work() >= end) {
        return roundsLeft;
      }
      List<CoverCut> cuts = new ArrayList<>(covers.separate(solution));
      cuts.addAll(zeroHalves.separate(simplex.duals));
      if (cuts.isEmpty()) {
        return 0;
      }
      before = value;
      simplex.dropSlackRows();
      cuts.forEach(simplex::addRow);
    }
  }
}
