package meb.lab.beam;

import static meb.model.BroadcastTree.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Network;
import meb.solve.search.Rng;

/**
 * Our search for beams: simulated annealing, heated anew each round. A move hangs a node on a near
 * one. It may also turn round the chain above that node, since narrow beams form long chains that
 * single changes of parent could not reverse, or hand over all the children of its old parent.
 */
final class BeamAnnealing {
  private static final int NEIGHBOURS = 24;
  private static final int MOVES_PER_NODE = 4_000;
  private static final int MOST_MOVES = 1_000_000;
  private static final int LONGEST_REVERSAL = 12;

  /** As shares of a node's mean power; found by trial on the bundled networks. */
  private static final double HOTTEST = 0.6;

  private static final double COLDEST = 0.02;

  private final BeamProblem problem;
  private final Network network;
  private final Rng random;
  private final int[] movable;
  private final int[][] nearestSenders;
  private final Families tree;
  private final double[] powers;
  private final double[] room;

  /** For each node, the receivers at and below it; only in a multicast do they differ from 1. */
  private final int[] receivers;

  private final int[] neededChildren;
  private double energy;

  // The move at hand: the children that it has moved with their old parents, and the senders to
  // price anew.
  private final int[] moved;
  private final int[] oldParents;
  private int movedCount;
  private final BitSet touched = new BitSet();
  private final double[] newPowers;

  private int[] best;
  private double bestEnergy;

  /** {@code start} holds every node that can be reached. */
  BeamAnnealing(BeamProblem problem, BroadcastTree start, long seed) {
    this.problem = problem;
    network = problem.network();
    random = new Rng(seed);
    int size = network.size();
    movable = network.living().filter(node -> start.parent(node) != NONE).toArray();
    nearestSenders = new int[size][];
    Arrays.stream(movable).forEach(node -> nearestSenders[node] = nearestTo(node));
    tree = new Families(size);
    powers = new double[size];
    newPowers = new double[size];
    room = new double[size];
    receivers = new int[size];
    Arrays.setAll(receivers, node -> network.node(node).receiver() ? 1 : 0);
    neededChildren = new int[size];
    moved = new int[size];
    oldParents = new int[size];
    best = start.parents();
    load(best);
    bestEnergy = energy;
  }

  private int[] nearestTo(int node) {
    return network
        .living()
        .filter(
            other ->
                other != node
                    && network.canReach(other)
                    && Double.isFinite(problem.needs[other][node]))
        .boxed()
        .sorted(Comparator.comparingDouble(other -> problem.needs[other][node]))
        .limit(NEIGHBOURS)
        .mapToInt(other -> other)
        .toArray();
  }

  private void load(int[] parents) {
    Arrays.stream(movable).forEach(node -> relink(NONE, node));
    Arrays.stream(movable).forEach(node -> relink(parents[node], node));
    Arrays.setAll(powers, this::power);
    energy = Arrays.stream(powers).sum();
  }

  BroadcastTree best() {
    return BroadcastTree.of(network, best);
  }

  boolean canImprove() {
    return movable.length > 1 && bestEnergy > 0;
  }

  /** Cools down once, from the best tree. */
  void round(BooleanSupplier stop) {
    load(best);
    int moves = Math.min(MOST_MOVES, MOVES_PER_NODE * movable.length);
    // A large network has too few moves for each node to cool down from far up.
    double heat = (0.3 + 0.7 * random.nextDouble()) * moves / (MOVES_PER_NODE * movable.length);
    double temperature = Math.max(2 * COLDEST, HOTTEST * heat) * bestEnergy / movable.length;
    double cooling =
        StrictMath.pow(COLDEST * bestEnergy / movable.length / temperature, 1.0 / moves);
    for (int move = 0; move < moves && (move % 1_024 != 0 || !stop.getAsBoolean()); move++) {
      temperature *= cooling;
      movedCount = 0;
      touched.clear();
      propose(movable[random.nextInt(movable.length)]);
      decide(temperature);
    }
  }

  private void propose(int node) {
    int[] near = nearestSenders[node];
    int parent = near[random.nextInt(1 + random.nextInt(near.length))];
    int old = tree.parents[node];
    if (parent == old || tree.isWithin(parent, node)) {
      return;
    }
    int kind = random.nextInt(8);
    if (kind < 4) {
      reverse(node, parent, 1 + random.nextInt(1 + random.nextInt(LONGEST_REVERSAL)));
    } else if (kind == 4) {
      for (int i = tree.counts[old] - 1; i >= 0; i--) {
        int child = tree.children[old][i];
        if (Double.isFinite(problem.needs[parent][child]) && !tree.isWithin(parent, child)) {
          move(parent, child);
        }
      }
    } else {
      move(parent, node);
    }
  }

  private void reverse(int node, int newParent, int links) {
    int parent = newParent;
    int child = node;
    for (int link = 0;
        link <= links
            && Double.isFinite(problem.needs[parent][child])
            && !tree.isWithin(parent, child);
        link++) {
      int above = tree.parents[child];
      move(parent, child);
      parent = child;
      child = above;
    }
  }

  private void move(int parent, int child) {
    moved[movedCount] = child;
    oldParents[movedCount++] = tree.parents[child];
    relink(parent, child);
  }

  private void relink(int parent, int child) {
    tell(tree.parents[child], -receivers[child]);
    tree.link(parent, child);
    tell(parent, receivers[child]);
  }

  /**
   * That so many receivers have come below a node, which in a multicast may wake or silence those
   * above.
   */
  private void tell(int node, int more) {
    for (int above = node; above != NONE; above = tree.parents[above]) {
      touched.set(above);
      if (!network.isMulticast()) {
        return;
      }
      receivers[above] += more;
    }
  }

  private double power(int node) {
    int count = 0;
    for (int i = 0; i < tree.counts[node]; i++) {
      if (receivers[tree.children[node][i]] > 0) {
        neededChildren[count++] = tree.children[node][i];
      }
    }
    return problem.power(node, neededChildren, count, room);
  }

  private void decide(double temperature) {
    double rise = 0;
    for (int node = touched.nextSetBit(0); node >= 0; node = touched.nextSetBit(node + 1)) {
      newPowers[node] = power(node);
      rise += newPowers[node] - powers[node];
    }
    if (rise > 0
        && (rise > 20 * temperature
            || rise > -temperature * StrictMath.log(1 - random.nextDouble()))) {
      for (int i = movedCount - 1; i >= 0; i--) {
        relink(oldParents[i], moved[i]);
      }
      return;
    }
    for (int node = touched.nextSetBit(0); node >= 0; node = touched.nextSetBit(node + 1)) {
      powers[node] = newPowers[node];
    }
    energy += rise;
    if (Energies.lower(energy, bestEnergy)) {
      // Summed anew, so that rounding errors cannot pile up into a gain.
      energy = Arrays.stream(powers).sum();
      if (energy < bestEnergy) {
        bestEnergy = energy;
        best = tree.parents.clone();
      }
    }
  }
}
