package meb.solve.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import meb.solve.search.NeighbourTable;
import meb.solve.search.WorkerPool;

/**
 * The branch and bound itself. A round hands a fixed number of open subproblems to as many dives,
 * which share nothing while they run, so the course is the same on any number of threads.
 */
final class Proof {
  private static final int DIVES = 16;

  /** Above this, the easiest subproblems go first: the bound rests, and memory stays flat. */
  private static final int MOST_OPEN = 8_000;

  private final Discs discs;
  private final Branching branching;
  private final int tasksPerDive;
  private final List<Dive> dives = new ArrayList<>();
  private final NavigableSet<Open> open =
      new TreeSet<>(Comparator.comparingDouble(Open::bound).thenComparingLong(Open::serial));
  private long serial;

  /** No tree that has been ruled out costs less. */
  private double costToBeat = Double.POSITIVE_INFINITY;

  private record Open(Dive.Task work, long serial) {
    double bound() {
      return work.problem().bound();
    }
  }

  Proof(NeighbourTable table) {
    discs = new Discs(table);
    branching = new Branching(discs);
    // Keeps a round to a fifth of a second or so.
    tasksPerDive = Math.max(1, Math.min(8, 80_000 / (discs.nodes * discs.nodes)));
    open.add(new Open(new Dive.Task(Subproblem.whole(discs), Optional.empty()), serial++));
  }

  /**
   * Searches on, given the cost of a known tree; returns the parents of a cheaper one, if found.
   */
  Optional<int[]> round(double knownCost, WorkerPool workers) {
    costToBeat = Math.min(costToBeat, knownCost);
    // Short dives at first, to have work for every thread soon.
    int quota = open.size() < DIVES ? 1 : tasksPerDive;
    deal(quota);
    workers.run(dives.size(), i -> dives.get(i).explore(costToBeat, quota));
    Optional<int[]> better = Optional.empty();
    for (Dive dive : dives) {
      int[] choice = dive.incumbent.choice();
      if (choice != null && dive.incumbent.cost() < costToBeat) {
        costToBeat = dive.incumbent.cost();
        better = Optional.of(discs.parents(choice));
      }
      dive.open.forEach(problem -> open.add(new Open(problem, serial++)));
      dive.open.clear();
      dive.observations.forEach(branching::learn);
    }
    return better;
  }

  /** Gives each dive enough to fill its quota, even if every subproblem is closed at once. */
  private void deal(int quota) {
    boolean crowded = open.size() > MOST_OPEN;
    for (int dealt = 0; dealt < DIVES * quota && !open.isEmpty(); dealt++) {
      if (dives.size() == dealt % DIVES) {
        dives.add(new Dive(discs, branching));
      }
      dives
          .get(dealt % DIVES)
          .open
          .addLast(Objects.requireNonNull(crowded ? open.pollLast() : open.pollFirst()).work);
    }
  }

  int openCount() {
    return open.size();
  }

  boolean isComplete() {
    return open.isEmpty();
  }

  double lowerBound() {
    return open.isEmpty() ? costToBeat : Math.min(costToBeat, open.first().bound());
  }
}
