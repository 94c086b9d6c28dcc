package meb.solve.exact;

import java.util.ArrayDeque;
import java.util.Deque;

/** Searches depth first below one subproblem for a while, and leaves the rest of it open. */
final class Dive {

  final Incumbent incumbent = new Incumbent();
  final Deque<Subproblem> open = new ArrayDeque<>();

  private final Discs discs;
  private final Relaxation relaxation;

  Dive(Discs discs) {
    this.discs = discs;
    relaxation = new Relaxation(discs, incumbent);
  }

  void explore(Subproblem top, double costToBeat, int quota) {
    incumbent.reset(costToBeat);
    open.clear();
    open.push(top);
    for (int done = 0; done < quota && !open.isEmpty(); done++) {

      relaxation.tighten(open.pop()).ifPresent(this::split);
    }
  }

  private void split(Subproblem problem) {
    int disc = Branching.choose(discs, problem, relaxation.solution);
    if (disc == Branching.NO_SPLIT) {
      incumbent.offerIfSpanning(discs, problem.smallest(discs));
    } else {
      open.push(problem.below(discs, disc));
      open.push(problem.atLeast(discs, disc));
    }
  }
}
