package meb.solve.exact;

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
  /** A disc's level must fit into a byte. */
  public static final int MAX_NODES = 250;

  private final Solver heuristic;

  /**
   * Iterations of the heuristic before the search proper: a poor tree would make that far larger.
   */
  private final int headStart;

  private @Nullable BranchAndCut branchAndCut;

  public Exact(Job job) {
    super(job);
    heuristic = Auto.start(job);
    headStart = Math.min(200, network.size() * network.size() / 80);
  }

  @Override
  public Step step() {
    // The first round comes early, so that even a short run has a bound.
    if (heuristic.iterations()
        <= (iterations() == 0 ? 0 : headStart + 2 * Math.sqrt((double) iterations()))) {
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
    return OptionalDouble.of(
        branchAndCut == null
            ? 0
            : network.toEnergy(Math.min(bestCost(), branchAndCut.lowerBound())));
  }

  @Override
  public void close() {
    heuristic.close();
    super.close();
  }
}
