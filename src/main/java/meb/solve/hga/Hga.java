package meb.solve.hga;

import static meb.solve.search.LinkCosts.SOURCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.solve.Job;
import meb.solve.Parameter;
import meb.solve.Step;
import meb.solve.local.Descent;
import meb.solve.local.Shrink;
import meb.solve.local.WorkingTree;
import meb.solve.search.NeighbourTable;
import meb.solve.search.Rng;
import meb.solve.search.Search;

/**
 * A hybrid genetic algorithm, after Singh and Bhukya 2011: a steady-state population of orders in
 * which to attach the nodes. An order's fitness is its tree's energy after 2-shrink, which cannot
 * be written back into the order. O(n²) a child, on one thread.
 */
public final class Hga extends Search {
  private static final Parameter POPULATION =
      new Parameter("population", "Population", "How many orders are kept", 600, 2, 10_000, true);
  private static final Parameter SELECTION =
      new Parameter(
          "selection",
          "Selection",
          "The chance that the better of two becomes a parent",
          0.8,
          0,
          1,
          false);
  private static final Parameter MUTATION =
      new Parameter(
          "mutation",
          "Mutation",
          "The chance that two nodes of a child swap places",
          0.75,
          0,
          1,
          false);
  private static final Parameter DEPTH = Shrink.depth(2);
  public static final List<Parameter> PARAMETERS = List.of(POPULATION, SELECTION, MUTATION, DEPTH);

  private static final int CHILDREN_PER_ITERATION = 100;

  private final NeighbourTable table;
  private final WorkingTree tree;
  private final Descent descent;
  private final Rng random;
  private final int size;
  private final double selection;
  private final double mutation;
  private final List<Individual> population = new ArrayList<>();

  /** The source stays first in every order. */
  private static final class Individual {
    final int[] order;
    final double cost;

    Individual(int[] order, double cost) {
      this.order = order;
      this.cost = cost;
    }
  }

  public Hga(Job job) {
    super(job);
    table = new NeighbourTable(network);
    tree = new WorkingTree(table);
    descent = new Descent(tree, new Shrink(true, (int) job.settings().get(DEPTH)));
    random = new Rng(job.seed());
    size = (int) job.settings().get(POPULATION);
    selection = job.settings().get(SELECTION);
    mutation = job.settings().get(MUTATION);
  }

  @Override
  public Step step() {
    if (population.size() < size) {
      for (int left = Math.min(CHILDREN_PER_ITERATION, size - population.size());
          left > 0;
          left--) {
        population.add(evaluate(random.orderAfterFirst(new int[network.size()])));
      }
    } else {
      int admitted = 0;
      for (int child = 0; child < CHILDREN_PER_ITERATION; child++) {
        admitted +=
            admit(evaluate(mutate(cycleCrossover(tournament().order, tournament().order)))) ? 1 : 0;
      }
      countIteration();
      return new Step.Crossed(CHILDREN_PER_ITERATION, admitted);
    }
    return Step.SEARCHED;
  }

  private Individual tournament() {
    Individual one = population.get(random.nextInt(size));
    Individual other = population.get(random.nextInt(size));
    return (one.cost < other.cost) == (random.nextDouble() < selection) ? one : other;
  }

  /** Each node keeps its place in one parent; the parents take turns, cycle by cycle. */
  static int[] cycleCrossover(int[] mother, int[] father) {
    int[] placeInMother = new int[mother.length];
    for (int place = 0; place < mother.length; place++) {
      placeInMother[mother[place]] = place;
    }
    int[] child = new int[mother.length];
    Arrays.fill(child, BroadcastTree.NONE);
    boolean fromMother = true;
    for (int start = 0; start < child.length; start++) {
      boolean newCycle = child[start] == BroadcastTree.NONE && mother[start] != father[start];
      for (int place = start;
          child[place] == BroadcastTree.NONE;
          place = placeInMother[father[place]]) {
        child[place] = fromMother ? mother[place] : father[place];
      }
      fromMother ^= newCycle;
    }
    return child;
  }

  private int[] mutate(int[] order) {
    if (order.length > 2 && random.nextDouble() < mutation) {
      int one = 1 + random.nextInt(order.length - 1);
      int other = 1 + random.nextInt(order.length - 1);
      int node = order[one];
      order[one] = order[other];
      order[other] = node;
    }
    return order;
  }

  private Individual evaluate(int[] order) {
    tree.load(decode(order.clone()));
    descent.descend();
    offer(tree.cost(), tree::parents);
    return new Individual(order, tree.cost());
  }

  /** Many orders give one tree, so it is a child's energy that must be new. */
  private boolean admit(Individual child) {
    int worst = 0;
    for (int place = 0; place < size; place++) {
      if (Energies.same(population.get(place).cost, child.cost)) {
        return false;
      }
      worst = population.get(place).cost > population.get(worst).cost ? place : worst;
    }
    population.set(worst, child);
    return true;
  }

  @Override
  public OptionalDouble meanEnergy() {
    return population.stream().mapToDouble(each -> network.toEnergy(each.cost)).average();
  }

  /** Each node in turn takes the earlier one of least extra power; one out of range waits. */
  private int[] decode(int[] order) {
    int[] parents = new int[order.length];
    double[] powers = new double[order.length];
    parents[SOURCE] = BroadcastTree.NONE;
    for (int place = 1, next = 1; place < order.length; ) {
      int node = order[next];
      double[] costs = table.to(node).costByNode;
      int best = SOURCE;
      double least = costs[SOURCE] - powers[SOURCE];
      for (int earlier = 1; earlier < place && least > 0; earlier++) {
        if (costs[order[earlier]] - powers[order[earlier]] < least) {
          best = order[earlier];
          least = costs[best] - powers[best];
        }
      }
      if (Double.isFinite(least)) {
        parents[node] = best;
        powers[best] = Math.max(powers[best], costs[best]);
        order[next] = order[place];
        order[place++] = node;
      }
      next = next + 1 < order.length ? next + 1 : place;
    }
    return parents;
  }
}
