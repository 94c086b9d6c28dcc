package meb.solve.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import meb.solve.kernel.Crew;
import meb.solve.kernel.NeighbourTable;

/**
 * The branch and bound itself. A round hands a fixed number of open subproblems to as many dives,
 * which share nothing while they run, so the course is the same on any number of threads.
 */
final class Proof {
  private static final int DIVES = 16;

  /** Above this, the easiest subproblems go first: the bound rests, and memory stays flat. */
  private static final int MOST_OPEN = 8_000;

  private final Discs discs;
  private final int subproblemsPerDive;
  private final List<Dive> dives = new ArrayList<>();
  private final NavigableSet<Open> open =
      new TreeSet<>(
          Comparator.comparingDouble((Open each) -> each.problem.bound())
              .thenComparingLong(Open::serial));
  private long serial;

  /** No tree that has been ruled out costs less. */
  private double costToBeat = Double.POSITIVE_INFINITY;

  private record Open(Subproblem problem, long serial) {}

  Proof(NeighbourTable table) {
    discs = new Discs(table);
    // Keeps a round to a tenth of a second or so.
    subproblemsPerDive = Math.max(1, Math.min(8, 80_000 / (discs.nodes * discs.nodes)));
    open.add(new Open(Subproblem.whole(discs), serial++));
  }

  /**
   * Searches on, given the cost of a known tree; returns the parents of a cheaper one, if found.
   */
  Optional<int[]> round(double knownCost, Crew crew) {
    costToBeat = Math.min(costToBeat, knownCost);
    List<Subproblem> taken = take();
    // Short dives at first, to have work for every thread soon.
    int quota = taken.size() < DIVES ? 1 : subproblemsPerDive;
    crew.run(taken.size(), i -> dives.get(i).explore(taken.get(i), costToBeat, quota));
    Optional<int[]> better = Optional.empty();
    for (Dive dive : dives.subList(0, taken.size())) {
      int[] choice = dive.incumbent.choice();
      if (choice != null && dive.incumbent.cost() < costToBeat) {
        costToBeat = dive.incumbent.cost();
        better = Optional.of(discs.parents(choice));
      }
      dive.open.forEach(problem -> open.add(new Open(problem, serial++)));
    }
    return better;
  }

  private List<Subproblem> take() {
    List<Subproblem> taken = new ArrayList<>();
    boolean crowded = open.size() > MOST_OPEN;
    while (taken.size() < DIVES && !open.isEmpty()) {
      taken.add(Objects.requireNonNull(crowded ? open.pollLast() : open.pollFirst()).problem);
      if (dives.size() < taken.size()) {
        dives.add(new Dive(discs));
      }
    }
    return taken;
  }

  boolean isComplete() {
    return open.isEmpty();
  }

  double lowerBound() {
    return open.isEmpty() ? costToBeat : Math.min(costToBeat, open.first().problem.bound());
  }
}
