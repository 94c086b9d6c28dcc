package meb.solve.exact;

import java.util.Optional;
import meb.solve.exact.Branch.Direction;

/**
 * Selects the branch of a subproblem by pseudo-cost branching (Bénichou and others 1971): dear,
 * fractional discs come first, more so if branching on them has raised the bound before. It is
 * updated only between rounds, so dives may share it. O(discs) a selection.
 */
final class BranchingRule {
  /** A branch lies this far up from the node's least price to that of the fractional disc. */
  private static final double SHARE = 0.7;

  /** A permit counts as a disc of this many times its shadow price; found by trial. */
  private static final double PERMIT_WEIGHT = 3;

  private final Discs discs;
  private final PseudoCosts down;
  private final PseudoCosts up;

  BranchingRule(Discs discs) {
    this.discs = discs;
    down = new PseudoCosts(discs);
    up = new PseudoCosts(discs);
  }

  void update(PseudoCosts.Observation observation) {
    (observation.direction() == Direction.DOWN ? down : up).update(observation);
  }

  /** A branch whose children are both smaller than the parent; empty if one choice is left. */
  Optional<Branch> select(Subproblem problem, FractionalSolution solution) {
    int[] smallest = problem.smallest(discs);
    int[] largest = problem.largest(discs);
    Branch best = null;
    double bestScore = 0;
    for (int node = 0; node < discs.owners; node++) {
      if (best == null && largest[node] > smallest[node]) {
        best = new Branch(largest[node], 0, 0);
      }
      for (int used = solution.start[node]; used < solution.start[node + 1]; used++) {
        if (solution.disc[used] > smallest[node] && solution.disc[used] <= largest[node]) {
          Branch branch = branchNear(used, smallest[node], solution);
          double score = score(branch);
          if (score > bestScore) {
            best = branch;
            bestScore = score;
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Fixing one disc alone would only make the solution take the next smaller one. */
  private Branch branchNear(int used, int smallest, FractionalSolution solution) {
    int disc = solution.disc[used];
    double price =
        discs.isPermit(disc)
            ? PERMIT_WEIGHT * solution.permitPrice
            : discs.price[disc] - discs.price[smallest];
    while (disc - 1 > smallest && discs.price[disc - 1] - discs.price[smallest] >= SHARE * price) {
      disc--;
    }
    int first = used;
    while (first > 0 && solution.disc[first - 1] >= disc) {
      first--;
    }
    return new Branch(disc, Math.min(1, solution.atLeast[first]), price);
  }

  /** The powers were found by trial. */
  private double score(Branch branch) {
    double fractionality =
        Math.sqrt(branch.value()) * StrictMath.cbrt(Math.max(1e-9, 1 - branch.value()));
    double relativeGain = down.relativeGain(branch.disc()) * up.relativeGain(branch.disc());
    return branch.price() * fractionality * Math.sqrt(relativeGain);
  }
}
