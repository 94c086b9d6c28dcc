package meb.solve.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import meb.solve.exact.Branch.Direction;

/**
 * One share of a round: it works on its open subproblems until it has done a fixed amount of work.
 * Ruling a disc out changes the LP little, so it follows the down branches in place, and solves
 * each up branch on a copy.
 */
final class Dive {
  /**
   * The two LPs that a dive works in. They are large, and keep nothing from one dive to the next.
   */
  record Workspace(LpRelaxation down, LpRelaxation up) {
    Workspace(Discs discs) {
      this(new LpRelaxation(discs), new LpRelaxation(discs));
    }

    long work() {
      return down.work() + up.work();
    }
  }

  final Incumbent incumbent;
  final Deque<Subproblem> open = new ArrayDeque<>();
  final List<PseudoCosts.Observation> observations = new ArrayList<>();

  private final Discs discs;
  private final BranchingRule branching;
  private long workDone;

  Dive(Discs discs, BranchingRule branching, double upperBound) {
    this.discs = discs;
    this.branching = branching;
    incumbent = new Incumbent(discs, upperBound);
  }

  /** Takes the {@link #open} subproblems from the front. */
  void explore(Workspace lps, long work) {
    long start = lps.work();
    long end = start + work;
    while (!open.isEmpty() && lps.work() < end) {
      Optional<Subproblem> problem = lps.down.solve(open.pop(), incumbent);
      while (problem.isPresent() && problem.get().rootCutRounds() == 0) {
        problem = branch(problem.get(), lps);
        if (lps.work() >= end || lps.down.isWorthReloading()) {
          break;
        }
      }
      problem.ifPresent(open::push);
    }
    workDone = lps.work() - start;
  }

  long workDone() {
    return workDone;
  }

  /** Queues the up child of the subproblem that was solved last, and returns the down child. */
  private Optional<Subproblem> branch(Subproblem parent, Workspace lps) {
    Optional<Branch> branch = branching.select(parent, lps.down.solution);
    if (branch.isEmpty()) {
      incumbent.offerIfFeasible(parent.smallest(discs));
      return Optional.empty();
    }
    lps.up.copyFrom(lps.down);
    solveChild(parent, branch.get(), Direction.UP, lps.up).ifPresent(open::addLast);
    return solveChild(parent, branch.get(), Direction.DOWN, lps.down);
  }

  private Optional<Subproblem> solveChild(
      Subproblem parent, Branch branch, Direction direction, LpRelaxation lp) {
    Optional<Subproblem> child =
        lp.solveChild(parent.child(discs, branch.disc(), direction), direction, incumbent);
    double bound = child.map(Subproblem::bound).orElse(incumbent.cutoff());
    observations.add(
        new PseudoCosts.Observation(branch, direction, Math.max(0, bound - parent.bound())));
    return child;
  }
}
