package meb.solve.els;

import java.util.List;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.solve.Job;
import meb.solve.Parameter;
import meb.solve.Step;
import meb.solve.local.Descent;
import meb.solve.local.Landing;
import meb.solve.local.Shrink;
import meb.solve.local.WorkingTree;
import meb.solve.search.NeighbourTable;
import meb.solve.search.Rng;
import meb.solve.search.Search;

/**
 * Evolutionary local search, after Wolf and Merz 2008. One parent has many offspring a generation,
 * each mutated beta times and then 1-shrunk; beta falls when a generation brings no gain. Once it
 * is below 1 the search starts afresh, so that a long run is not wasted.
 */
public final class Els extends Search {
  private static final Parameter OFFSPRING =
      new Parameter(
          "offspring",
          "Offspring",
          "How many mutants the parent has in a generation",
          500,
          1,
          100_000,
          true);
  private static final Parameter COOLING =
      new Parameter(
          "cooling",
          "Cooling",
          "The share of its strength that mutation keeps after a generation without a gain",
          0.9,
          0,
          1,
          false);
  private static final Parameter DEPTH = Shrink.depth(1);
  public static final List<Parameter> PARAMETERS = List.of(OFFSPRING, COOLING, DEPTH);

  private static final int MUTATORS = 8;

  private final NeighbourTable table;
  private final WorkingTree parentTree;
  private final Descent parent;
  private final List<Mutator> mutators;
  private final Shrink shrink;
  private final int offspring;
  private final double cooling;
  private final Rng random;
  private int[] fittest = new int[0];
  private double fittestCost;
  private double beta;
  private int offspringMade;

  public Els(Job job) {
    super(job);
    table = new NeighbourTable(network);
    random = new Rng(job.seed());
    offspring = (int) job.settings().get(OFFSPRING);
    cooling = job.settings().get(COOLING);

    shrink = new Shrink(true, (int) job.settings().get(DEPTH));
    parentTree = new WorkingTree(table);
    parent = new Descent(parentTree, shrink);
    mutators = Stream.generate(() -> new Mutator(random.split())).limit(MUTATORS).toList();
    restart();
  }

  private void restart() {
    beta = network.size();
    fittestCost = Double.POSITIVE_INFINITY;
    parentTree.randomise(random);
    parent.descend();
    offer(parentTree.cost(), parentTree::parents);
  }

  @Override
  public Step step() {
    List<Mutator> busy = mutators.subList(0, Math.min(MUTATORS, offspring - offspringMade));
    workers.run(busy.size(), i -> busy.get(i).breed());
    for (Mutator mutator : busy) {
      if (Energies.lower(mutator.tree.cost(), fittestCost)) {
        fittestCost = mutator.tree.cost();
        fittest = mutator.tree.parents();
        offer(fittestCost, mutator.tree::parents);
      }
    }
    offspringMade += busy.size();
    if (offspringMade == offspring) {
      Step.Bred bred =
          new Step.Bred(
              offspring,
              Math.max(1, Math.round(beta)),
              Energies.lower(fittestCost, parentTree.cost()));
      nextGeneration();
      return bred;
    }
    return Step.SEARCHED;
  }

  private void nextGeneration() {
    if (Energies.lower(fittestCost, parentTree.cost())) {
      parentTree.load(fittest);
      parent.descend();
      offer(parentTree.cost(), parentTree::parents);
    } else if (beta >= 1) {
      beta *= cooling;
    } else {
      restart();
    }
    offspringMade = 0;
    countIteration();
  }

  /** Breeds one offspring at a time, with random numbers of its own. */
  private final class Mutator {
    private final Rng random;
    private final WorkingTree tree = new WorkingTree(table);
    private final Descent descent = new Descent(tree, shrink);
    private final Landing landing = new Landing(tree);

    Mutator(Rng random) {
      this.random = random;
    }

    void breed() {
      descent.copyFrom(parent);
      for (long left = Math.max(1, Math.round(beta)); left > 0; left--) {
        int node = random.nextInt(tree.size());
        int degreesLeft = table.from(node).maxRank() - tree.degree(node);
        landing.land(node, tree.degree(node) + 1 + random.nextInt(Math.max(1, degreesLeft)));
      }
      descent.descendFrom(parent, BroadcastTree.NONE);
    }
  }
}
