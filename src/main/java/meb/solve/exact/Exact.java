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
 * bound, and {@link Auto} is the primal heuristic. Exponential in the worst case, as the problem is
 * NP-hard. An iteration is one round of the search.
 */
public final class Exact extends Search {
  /** The simplex's dense inverse grows with the square of this. */
  public static final int MAX_NODES = 500;

  /** Iterations of the heuristic before the search proper: a poor tree would make that larger. */
  private static final int HEAD_START = 16;

  /** After r full rounds, the heuristic has had this times the root of r, over the nodes, more. */
  private static final double HEURISTIC_PACE = 1_200;

  private static final MathContext SURE_DIGITS = new MathContext(10);

  private final Solver heuristic;

  private @Nullable BranchAndCut branchAndCut;

  public Exact(Job job) {
    super(job);
    heuristic = Auto.start(job);
  }

  @Override
  public Step step() {
    if (heuristic.iterations() <= heuristicIterationsDue()) {
      stepHeuristic();
    } else if (branchAndCut == null) {
      branchAndCut = new BranchAndCut(new NeighbourTable(network));
    } else {
      branchAndCut
          .round(bestCost(), workers)
          .ifPresent(parents -> offer(network.cost(parents), () -> parents));
      countIteration();
      return new Step.Branched(branchAndCut.openCount());
    }
    return Step.SEARCHED;
  }

  private double heuristicIterationsDue() {
    // The first round comes early, so that even a short run has a bound.
    if (branchAndCut == null || iterations() == 0) {
      return 0;
    }
    double headStart = Math.min(HEAD_START, network.size() * network.size() / 80.0);
    return Math.min(headStart, 4.0 * iterations())
        + HEURISTIC_PACE * Math.sqrt(branchAndCut.fullRounds()) / Math.max(100, network.size());
  }

  private void stepHeuristic() {
    heuristic.step();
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
