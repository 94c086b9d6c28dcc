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
 * Branch and bound on the nodes' discs. Every set of nodes with a receiver and without the source
 * must be entered by some disc; the linear programme over those sets gives the bound, and {@link
 * Auto} the trees to beat. Exponential in the worst case. An iteration is one round of {@link
 * Proof}.
 */
public final class Exact extends Search {
  /** A disc's level must fit into a byte. */
  public static final int MAX_NODES = 250;

  private final Solver heuristic;

  /**
   * Iterations of the heuristic before the search proper: a poor tree would make that far larger.
   */
  private final int headStart;

  private @Nullable Proof proof;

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
    } else if (proof == null) {
      proof = new Proof(new NeighbourTable(network));
    } else {
      proof
          .round(bestCost(), workers)
          .ifPresent(parents -> offer(network.cost(parents), () -> parents));
      countIteration();
      return new Step.Branched(proof.openCount());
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
    return proof != null && proof.isComplete();
  }

  @Override
  public OptionalDouble lowerBound() {
    return OptionalDouble.of(
        proof == null ? 0 : network.toEnergy(Math.min(bestCost(), proof.lowerBound())));
  }

  @Override
  public void close() {
    heuristic.close();
    super.close();
  }
}
