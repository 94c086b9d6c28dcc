package meb.solve.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import meb.solve.Job;
import meb.solve.Solver;
import meb.solve.Step;
import meb.solve.auto.Auto;
import meb.solve.search.NeighbourTable;
import meb.solve.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Minimum energy broadcast by branch and cut on a set-covering formulation. A binary variable says
 * that a node uses one of its {@link Discs}; every set of nodes with a receiver and without the
 * source must be entered by some disc ({@link CoverCut}). {@link BranchAndCut} raises the lower
 * bound, and {@link Auto} is the primal heuristic, as one task of each round. Exponential in the
 * worst case, as the problem is NP-hard. An iteration is one round of the search.
 */
public final class Exact extends Search {
  /** The simplex's dense inverse grows with the square of this. */
  public static final int MAX_NODES = 500;

  /** Iterations of the heuristic in the first rounds: a poor tree would make the search larger. */
  private static final int HEAD_START = 16;

  /** Each round has this many of them, over the nodes. */
  private static final double HEAD_START_PACE = 300;

  /** After r full rounds, the heuristic has had this times the root of r, over the nodes, more. */
  private static final double HEURISTIC_PACE = 700;

  private static final MathContext SURE_DIGITS = new MathContext(10);

  private final Solver heuristic;

  private @Nullable BranchAndCut branchAndCut;

  public Exact(Job job) {
    super(job);
    heuristic = Auto.start(new Job(job.start(), job.seed(), job.settings(), 1));
  }

  @Override
  public Step step() {
    if (heuristic.iterations() == 0) {
      heuristic.step();
      offerHeuristicTree();
    } else if (branchAndCut == null) {
      branchAndCut = new BranchAndCut(new NeighbourTable(network));
    } else {
      double due = heuristicIterationsDue(branchAndCut);
      branchAndCut
          .round(bestCost(), workers, () -> runHeuristicUntil(due))
          .ifPresent(parents -> offer(network.cost(parents), () -> parents));
      offerHeuristicTree();
      countIteration();
      return new Step.Branched(branchAndCut.openCount());
    }
    return Step.SEARCHED;
  }

  /** How many it should have done by the end of the next round. */
  private double heuristicIterationsDue(BranchAndCut search) {
    double headStart = Math.min(HEAD_START, network.size() * network.size() / 80.0);
    int size = Math.max(100, network.size());
    return Math.min(headStart, HEAD_START_PACE * (iterations() + 1) / size)
        + HEURISTIC_PACE * Math.sqrt(search.fullRounds()) / size;
  }

  private void runHeuristicUntil(double iterations) {
    while (heuristic.iterations() <= iterations) {
      heuristic.step();
    }
  }

  private void offerHeuristicTree() {
    if (heuristic.bestEnergy() < bestEnergy()) {
      int[] parents = network.parentsOf(heuristic.tree());
      offer(network.cost(parents), () -> parents);
    }
  }

  @Override
  public boolean finished() {
    return branchAndCut != null && branchAndCut.isComplete();
  }

  @Override
  public OptionalDouble lowerBound() {
    double bound = branchAndCut == null ? 0 : branchAndCut.lowerBound();
    return OptionalDouble.of(
        bound >= bestCost()
            ? bestEnergy()
            : Math.min(bestEnergy(), withoutRoundingNoise(network.toEnergy(bound))));
  }

  /** A search's costs have 37 bits, so a bound of 10 would read 10.00000000004. */
  private static double withoutRoundingNoise(double energy) {
    return Double.isFinite(energy)
        ? new BigDecimal(energy).round(SURE_DIGITS).doubleValue()
        : energy;
  }

  @Override
  public void close() {
    heuristic.close();
    super.close();
  }
}
