package meb.solve.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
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

  /** How many subproblems a dive is given, in case they are closed at once. */
  private static final int SHARE = 8;

  /** Keeps a round to a tenth of a second or so. */
  private static final long WORK_PER_DIVE = 25_000_000;

  /**
   * Above this many open subproblems times nodes, the easiest go first: the bound rests, and memory
   * stays flat.
   */
  private static final int MAX_OPEN_SIZE = 800_000;

  private final Discs discs;
  private final BranchingRule branching;
  private final Queue<Dive.Workspace> idleWorkspaces = new ConcurrentLinkedQueue<>();
  private final NavigableSet<Queued> open =
      new TreeSet<>(Comparator.comparingDouble(Queued::bound).thenComparingLong(Queued::serial));
  private long serial;
  private long workDone;

  /** No tree that has been ruled out costs less. */
  private double upperBound = Double.POSITIVE_INFINITY;

  private record Queued(Subproblem problem, long serial) {
    double bound() {
      return problem.bound();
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
    open.add(new Queued(Subproblem.root(discs), serial++));
  }

  /**
   * Searches on, given the cost of a known tree; returns the parents of a cheaper one, if found.
   */
  public Optional<int[]> round(double knownCost, WorkerPool workers) {
    return round(knownCost, workers, () -> {});
  }

  /** The same, with other work as one more task: near the root, most threads have no dive. */
  Optional<int[]> round(double knownCost, WorkerPool workers, Runnable alongside) {
    upperBound = Math.min(upperBound, knownCost);
    // Short dives at first, to have work for every thread soon.
    long work = open.size() < DIVES ? WORK_PER_DIVE / 4 : WORK_PER_DIVE;
    List<Dive> dives = distribute();
    List<Runnable> tasks = new ArrayList<>(List.of(alongside));
    dives.forEach(dive -> tasks.add(() -> explore(dive, work)));
    workers.run(tasks.size(), i -> tasks.get(i).run());
    Optional<int[]> better = Optional.empty();
    for (Dive dive : dives) {
      int[] choice = dive.incumbent.choice();
      if (choice != null && dive.incumbent.cost() < upperBound) {
        upperBound = dive.incumbent.cost();
        better = Optional.of(discs.parents(choice));
      }
      dive.open.forEach(problem -> open.add(new Queued(problem, serial++)));
      workDone += dive.workDone();
      dive.observations.forEach(branching::update);
    }
    return better;
  }

  private List<Dive> distribute() {
    boolean crowded = open.size() > MAX_OPEN_SIZE / Math.max(100, discs.owners);
    List<Dive> dives = new ArrayList<>();
    for (int given = 0; given < DIVES * SHARE && !open.isEmpty(); given++) {
      if (given < DIVES) {
        dives.add(new Dive(discs, branching, upperBound));
      }
      Queued next = Objects.requireNonNull(crowded ? open.pollLast() : open.pollFirst());
      dives.get(given % DIVES).open.addLast(next.problem);
    }
    return dives;
  }

  private void explore(Dive dive, long work) {
    Dive.Workspace workspace =
        Objects.requireNonNullElseGet(idleWorkspaces.poll(), () -> new Dive.Workspace(discs));
    dive.explore(workspace, work);
    idleWorkspaces.add(workspace);
  }

  /** The work so far, in full rounds: the first ones are much shorter. */
  double fullRounds() {
    return (double) workDone / (DIVES * WORK_PER_DIVE);
  }

  public int openCount() {
    return open.size();
  }

  public boolean isComplete() {
    return open.isEmpty();
  }

  public double lowerBound() {
    return open.isEmpty()
        ? upperBound
        : Math.min(upperBound, discs.step.roundUp(open.first().bound()));
  }
}
