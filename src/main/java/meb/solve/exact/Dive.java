package meb.solve.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import meb.solve.exact.Split.Side;

/** Searches depth first below a few subproblems for a while, and leaves the rest open. */
final class Dive {
  /** A subproblem and where to split it; the whole problem has no split until it is bounded. */
  record Task(Subproblem problem, Optional<Split> split) {}

  final Incumbent incumbent = new Incumbent();
  final Deque<Task> open = new ArrayDeque<>();
  final List<Gains.Observation> observations = new ArrayList<>();

  private final Discs discs;
  private final Branching branching;
  private final Relaxation relaxation;

  Dive(Discs discs, Branching branching) {
    this.discs = discs;
    this.branching = branching;
    relaxation = new Relaxation(discs, incumbent);
  }

  /** Does up to {@code quota} of the {@link #open} tasks, from the top. */
  void explore(double costToBeat, int quota) {
    incumbent.reset(costToBeat);
    observations.clear();
    for (int done = 0; done < quota && !open.isEmpty(); done++) {
      Task task = open.pop();
      task.split.ifPresentOrElse(
          split -> halve(task.problem, split),
          () -> relaxation.tighten(task.problem).ifPresent(this::keepOpen));
    }
  }

  private void halve(Subproblem parent, Split split) {
    for (Side side : Side.values()) {
      relaxation
          .tighten(parent.half(discs, split.disc(), side))
          .ifPresent(
              half -> {
                observations.add(new Gains.Observation(split, side, half.bound() - parent.bound()));
                keepOpen(half);
              });
    }
  }

  /** To be called while the relaxation still holds this subproblem's solution. */
  private void keepOpen(Subproblem problem) {
    Optional<Split> split = branching.choose(problem, relaxation.solution);
    if (split.isPresent()) {
      open.push(new Task(problem, split));
    } else {
      incumbent.offerIfSpanning(discs, problem.smallest(discs));
    }
  }
}
