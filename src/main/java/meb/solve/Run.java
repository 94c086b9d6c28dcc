package meb.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Network;
import org.jspecify.annotations.Nullable;

/** Drives a solver, and keeps its clock and its convergence curve. One thread at a time. */
public final class Run implements AutoCloseable {
  /** Samples thin out geometrically, so an hour's run keeps a few hundred. */
  private static final double SAMPLE_SPACING = 1.04;

  private final Solver solver;
  private final Setup setup;
  private final boolean endsByItself;
  private final boolean constructive;
  private final List<Sample> samples = new ArrayList<>();
  private final List<Moment> gains = new ArrayList<>();
  private Step lastIteration = Step.SEARCHED;
  private long nextSampleAt;
  private long nanos;
  private long nanosToBest;
  private double bestEnergy = Double.POSITIVE_INFINITY;
  private @Nullable BroadcastTree cachedTree;
  private double cachedEnergy;

  public Run(Algorithm algorithm, Job job) {
    long started = System.nanoTime();
    setup = algorithm.setup(job.seed(), job.settings());
    endsByItself = algorithm.kind() != Algorithm.Kind.SEARCH;
    constructive = algorithm.kind() == Algorithm.Kind.CONSTRUCTIVE;
    solver = algorithm.start(job);
    account(started);
  }

  /** Solves from scratch, on one thread and with default settings. */
  public static Result solve(Algorithm algorithm, Network network, long seed, Budget budget) {
    Job job = new Job(BroadcastTree.bare(network), seed, Settings.DEFAULTS, 1);
    try (Run run = new Run(algorithm, job)) {
      return run.runUntil(budget, () -> false);
    }
  }

  /** Runs until the budget is spent or {@code cancelled}, but always as far as a whole tree. */
  public Result runUntil(Budget budget, BooleanSupplier cancelled) {
    while (!isOver(budget) && !(hasTree() && cancelled.getAsBoolean())) {
      step();
    }
    return result();
  }

  public Step step() {
    long started = System.nanoTime();
    Step step = solver.step();
    account(started);
    if (!step.equals(Step.SEARCHED)) {
      lastIteration = step;
    }
    return step;
  }

  /** See {@link Solver#explain}. */
  public void explain(boolean on) {
    solver.explain(on);
  }

  /** What the last whole iteration did. */
  public Step lastIteration() {
    return lastIteration;
  }

  private void account(long started) {
    nanos += System.nanoTime() - started;
    if (Energies.lower(solver.bestEnergy(), bestEnergy)) {
      bestEnergy = solver.bestEnergy();
      nanosToBest = nanos;
      noteGain();
    }
    if (hasTree() && iterations() >= nextSampleAt) {
      samples.add(sample());
      nextSampleAt = (long) (iterations() * SAMPLE_SPACING) + 1;
    }
  }

  private void noteGain() {
    int last = gains.size() - 1;
    if (last > 0 && seconds() < SAMPLE_SPACING * gains.get(last - 1).seconds()) {
      gains.remove(last);
    }
    gains.add(new Moment(seconds(), bestEnergy));
  }

  /** The best energy against time. */
  public List<Moment> gains() {
    return List.copyOf(gains);
  }

  private Sample sample() {
    return new Sample(iterations(), bestEnergy, solver.meanEnergy(), solver.lowerBound());
  }

  /** A budget limits only a search; any other algorithm runs to its end. */
  public boolean isOver(Budget budget) {
    return solver.finished()
        || (!endsByItself && hasTree() && budget.isSpent(seconds(), iterations(), bestEnergy));
  }

  /** Whether a tree that spans has been found. */
  public boolean hasTree() {
    return Double.isFinite(bestEnergy);
  }

  public double bestEnergy() {
    return bestEnergy;
  }

  public long iterations() {
    return solver.iterations();
  }

  public double seconds() {
    return nanos / 1e9;
  }

  public Effort effort() {
    return new Effort(iterations(), seconds(), nanosToBest / 1e9);
  }

  /** A snapshot. Its tree is the same object for as long as the solver has not bettered it. */
  public Result result() {
    if (cachedTree == null || !hasTree() || cachedEnergy != solver.bestEnergy()) {
      cachedTree = solver.tree();
      cachedEnergy = solver.bestEnergy();
    } else if (constructive && !solver.tree().equals(cachedTree)) {
      // A user's program may change its tree without changing the energy.
      cachedTree = solver.tree();
    }
    BroadcastTree tree = cachedTree;
    List<Sample> curve = new ArrayList<>(samples);
    if (hasTree()) {
      curve.removeIf(sample -> sample.iteration() == iterations());
      curve.add(sample());
    }
    return new Result(
        tree,
        setup,
        effort(),
        snapped(solver.lowerBound(), tree),
        curve,
        snapped(solver.repairLowerBound(), tree));
  }

  /** Solvers round their costs; a closed gap should read as exactly closed. */
  private OptionalDouble snapped(OptionalDouble bound, BroadcastTree tree) {
    return hasTree() && bound.isPresent() && Energies.same(bound.getAsDouble(), tree.energy())
        ? OptionalDouble.of(tree.energy())
        : bound;
  }

  @Override
  public void close() {
    solver.close();
  }
}
