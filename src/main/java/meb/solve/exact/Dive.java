package meb.solve.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import meb.solve.exact.Branch.Direction;

/**
 * Processes open nodes depth first up to a node limit: branches, solves both children's LPs, and
 * keeps those that are not fathomed. One thread's share of a round, with its own LP and incumbent.
 */
final class Dive {
  /** A node of the search tree with its branch; the root has none until its LP is solved. */
  record OpenNode(Subproblem problem, Optional<Branch> branch) {}

  final Incumbent incumbent = new Incumbent();
  final Deque<OpenNode> open = new ArrayDeque<>();
  final List<PseudoCosts.Observation> observations = new ArrayList<>();

  private final Discs discs;
  private final BranchingRule branching;
  private final LpRelaxation relaxation;

  Dive(Discs discs, BranchingRule branching) {
    this.discs = discs;
    this.branching = branching;
    relaxation = new LpRelaxation(discs, incumbent);
  }

  /** Processes up to {@code nodeLimit} of the {@link #open} nodes, from the top. */
  void explore(double upperBound, int nodeLimit) {
    incumbent.reset(upperBound);
    observations.clear();
    for (int done = 0; done < nodeLimit && !open.isEmpty(); done++) {
      OpenNode node = open.pop();
      node.branch.ifPresentOrElse(
          branch -> branch(node.problem, branch),
          () -> relaxation.solve(node.problem).ifPresent(this::enqueue));
    }
  }

  private void branch(Subproblem parent, Branch branch) {
    for (Direction direction : Direction.values()) {
      relaxation
          .solve(parent.child(discs, branch.disc(), direction))
          .ifPresent(
              child -> {
                observations.add(
                    new PseudoCosts.Observation(branch, direction, child.bound() - parent.bound()));
                enqueue(child);
              });
    }
  }

  /** To be called while the relaxation still holds this subproblem's solution. */
  private void enqueue(Subproblem problem) {
    Optional<Branch> branch = branching.select(problem, relaxation.solution);
    if (branch.isPresent()) {
      open.push(new OpenNode(problem, branch));
    } else {
      incumbent.offerIfFeasible(discs, problem.smallest(discs));
    }
  }
}
