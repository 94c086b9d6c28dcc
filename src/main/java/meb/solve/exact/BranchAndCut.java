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
 * The search tree of branch and cut (Padberg and Rinaldi 1991), with best-bound node selection and
 * short dives. A round hands the open nodes of lowest bound to a fixed number of {@link Dive}s,
 * which share nothing while they run, so the course is the same on any number of threads.
 * Exponentially many nodes in the worst case.
 */
public final class BranchAndCut {
  private static final int DIVES = 16;

  /** Above this, the easiest subproblems go first: the bound rests, and memory stays flat. */
  private static final int MAX_OPEN = 8_000;

  private final Discs discs;
  private final BranchingRule branching;
  private final int nodesPerDive;
  private final List<Dive> dives = new ArrayList<>();
  private final NavigableSet<Queued> open =
      new TreeSet<>(Comparator.comparingDouble(Queued::bound).thenComparingLong(Queued::serial));
  private long serial;

  /** No tree that has been ruled out costs less. */
  private double upperBound = Double.POSITIVE_INFINITY;

  private record Queued(Dive.OpenNode node, long serial) {
    double bound() {
      return node.problem().bound();
    }
  }

  BranchAndCut(NeighbourTable table) {
    this(new Discs(table));
  }

  /** Searches only the trees that keep within the limit. */
  public BranchAndCut(NeighbourTable table, ChangeLimit limit) {
    this(new Discs(table, limit));
  }

  private BranchAndCut(Discs discs) {
    this.discs = discs;
    branching = new BranchingRule(discs);
    // Keeps a round to a fifth of a second or so.
    nodesPerDive = Math.max(1, Math.min(8, 80_000 / (discs.owners * discs.owners)));
    open.add(new Queued(new Dive.OpenNode(Subproblem.root(discs), Optional.empty()), serial++));
  }

  /**
   * Searches on, given the cost of a known tree; returns the parents of a cheaper one, if found.
   */
  public Optional<int[]> round(double knownCost, WorkerPool workers) {
    upperBound = Math.min(upperBound, knownCost);
    // Short dives at first, to have work for every thread soon.
    int nodeLimit = open.size() < DIVES ? 1 : nodesPerDive;
    distribute(nodeLimit);
    workers.run(dives.size(), i -> dives.get(i).explore(upperBound, nodeLimit));
    Optional<int[]> better = Optional.empty();
    for (Dive dive : dives) {
      int[] choice = dive.incumbent.choice();
      if (choice != null && dive.incumbent.cost() < upperBound) {
        upperBound = dive.incumbent.cost();
        better = Optional.of(discs.parents(choice));
      }
      dive.open.forEach(problem -> open.add(new Queued(problem, serial++)));
      dive.open.clear();
      dive.observations.forEach(branching::update);
    }
    return better;
  }

  /** Gives each dive enough to reach its node limit, even if every subproblem is closed at once. */
  private void distribute(int nodeLimit) {
    boolean crowded = open.size() > MAX_OPEN;
    for (int given = 0; given < DIVES * nodeLimit && !open.isEmpty(); given++) {
      if (dives.size() == given % DIVES) {
        dives.add(new Dive(discs, branching));
      }
      dives
          .get(given % DIVES)
          .open
          .addLast(Objects.requireNonNull(crowded ? open.pollLast() : open.pollFirst()).node);
    }
  }

  public int openCount() {
    return open.size();
  }

  public boolean isComplete() {
    return open.isEmpty();
  }

  public double lowerBound() {
    return open.isEmpty() ? upperBound : Math.min(upperBound, open.first().bound());
  }
}
