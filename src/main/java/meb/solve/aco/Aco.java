package meb.solve.aco;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import meb.solve.Job;
import meb.solve.Parameter;
import meb.solve.Step;
import meb.solve.local.WorkingTree;
import meb.solve.search.NeighbourTable;
import meb.solve.search.Rng;
import meb.solve.search.Search;

/**
 * A MAX-MIN ant system, after Hernández and Blum 2009. The pheromone follows the iteration's best
 * tree at first, then more and more the best since the last restart, and once converged the best of
 * all; when it has converged on that, it restarts. O(n²) an ant.
 */
public final class Aco extends Search {
  private static final Parameter ANTS =
      new Parameter("ants", "Ants", "How many trees are built in an iteration", 10, 1, 200, true);
  private static final Parameter LEARNING =
      new Parameter(
          "learning",
          "Learning rate",
          "How far the pheromone moves in an iteration",
          0.1,
          0,
          1,
          false);
  private static final Parameter CANDIDATES =
      new Parameter(
          "candidates",
          "Candidates",
          "How many of its cheapest links each node puts up for the draw",
          8,
          1,
          200,
          true);
  public static final List<Parameter> PARAMETERS = List.of(ANTS, LEARNING, CANDIDATES);

  private static final double CONVERGED = 0.99;

  private final List<Ant> ants;
  private final Pheromone pheromone;
  private final double learning;
  private int[] restartBest = new int[0];
  private double restartBestCost = Double.POSITIVE_INFINITY;
  private double convergence;
  private boolean followsBestOfAll;

  public Aco(Job job) {
    super(job);
    NeighbourTable table = new NeighbourTable(network);
    Rng random = new Rng(job.seed());
    int candidates = (int) job.settings().get(CANDIDATES);
    ants =
        Stream.generate(() -> new Ant(table, candidates, random.split()))
            .limit((long) job.settings().get(ANTS))
            .toList();
    pheromone = new Pheromone(network.size());
    learning = job.settings().get(LEARNING);
  }

  @Override
  public Step step() {
    workers.run(ants.size(), i -> ants.get(i).build(pheromone));
    WorkingTree best =
        Collections.min(ants, Comparator.comparingDouble(ant -> ant.tree.cost())).tree;
    offer(best.cost(), best::parents);
    if (best.cost() < restartBestCost) {
      restartBestCost = best.cost();
      restartBest = best.parents();
    }
    double weight =
        followsBestOfAll || convergence >= 0.9 ? 0 : convergence >= 0.7 ? 1 / 3.0 : 2 / 3.0;
    convergence =
        pheromone.learn(
            learning, best.parents(), weight, followsBestOfAll ? bestParents() : restartBest);
    if (convergence >= CONVERGED) {
      if (followsBestOfAll) {
        pheromone.reset();
        restartBestCost = Double.POSITIVE_INFINITY;
        convergence = 0;
      }
      followsBestOfAll = !followsBestOfAll;
    }
    countIteration();
    return new Step.Foraged(ants.size(), network.toEnergy(best.cost()), convergence);
  }

  @Override
  public OptionalDouble meanEnergy() {
    return ants.stream().mapToDouble(ant -> network.toEnergy(ant.tree.cost())).average();
  }
}
