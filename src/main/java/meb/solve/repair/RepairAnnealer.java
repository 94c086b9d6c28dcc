package meb.solve.repair;

import static meb.model.BroadcastTree.NONE;
import static meb.solve.search.LinkCosts.SOURCE;

import java.util.Arrays;
import java.util.Optional;
import meb.model.Energies;
import meb.solve.exact.ChangeLimit;
import meb.solve.search.NeighbourTable;
import meb.solve.search.Rng;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) over the trees within a {@link
 * ChangeLimit}. A move widens a disc, shrinks one, or gives one node another parent; if that takes
 * too many changes, those that are worth least are undone. O(n) for each link that a move touches.
 */
final class RepairAnnealer {
  /** The hottest start, in units of the mean power of a node. */
  private static final double HEAT = 2;

  private final NeighbourTable table;
  private final ChangeLimit limit;
  private final Rng random;
  private final int size;
  private final int[] parents;

  // What evaluate() last found. Only the receivers and the nodes above them are needed.
  private final boolean[] needed;
  private final double[] powers;
  private final double[] secondPowers;
  private final int[] criticalChildren;
  private double cost;
  private int changes;

  private int[] bestParents = new int[0];
  private double bestCost;

  RepairAnnealer(NeighbourTable table, ChangeLimit limit, Rng random) {
    this.table = table;
    this.limit = limit;
    this.random = random;
    size = table.size();
    parents = new int[size];
    needed = new boolean[size];
    powers = new double[size];
    secondPowers = new double[size];
    criticalChildren = new int[size];
  }

  /** Cools once from {@code start}, which keeps within the limit and gives every node a parent. */
  void anneal(int[] start, int moves) {
    load(start);
    int[] accepted = start.clone();
    double acceptedCost = cost;
    bestParents = start;
    bestCost = cost;
    double heat = HEAT * cost / size * StrictMath.pow(0.05, random.nextDouble());
    for (int left = moves; left > 0 && size > 1; left--) {
      double threshold =
          acceptedCost - heat * left / moves * StrictMath.log(1 - random.nextDouble());
      do {
        move();
      } while (random.nextInt(3) == 0);
      if (cost <= threshold && undoExcessChanges(threshold)) {
        System.arraycopy(parents, 0, accepted, 0, size);
        acceptedCost = cost;
        if (Energies.lower(cost, bestCost)) {
          bestCost = cost;
          bestParents = parents.clone();
        }
      } else {
        load(accepted);
      }
    }
  }

  /** The tree with its least valuable changes undone, if that gets it within the limit. */
  Optional<int[]> trimmed(int[] tree) {
    load(tree);
    return undoExcessChanges(Double.POSITIVE_INFINITY)
        ? Optional.of(parents.clone())
        : Optional.empty();
  }

  int[] bestParents() {
    return bestParents;
  }

  double bestCost() {
    return bestCost;
  }

  private void load(int[] tree) {
    System.arraycopy(tree, 0, parents, 0, size);
    evaluate();
  }

  private void evaluate() {
    Arrays.fill(needed, false);
    Arrays.fill(powers, 0);
    Arrays.fill(secondPowers, 0);
    Arrays.fill(criticalChildren, NONE);
    needed[SOURCE] = true;
    cost = 0;
    changes = 0;
    for (int receiver = SOURCE + 1; receiver < size; receiver++) {
      for (int node = receiver; table.isReceiver(receiver) && !needed[node]; node = parents[node]) {
        int parent = parents[node];
        double price = price(parent, node);
        needed[node] = true;
        changes += limit.isChange(parent, node) ? 1 : 0;
        secondPowers[parent] = Math.max(secondPowers[parent], Math.min(price, powers[parent]));
        if (price >= powers[parent]) {
          powers[parent] = price;
          criticalChildren[parent] = node;
        }
      }
    }
    for (double power : powers) {
      cost += power;
    }
  }

  private double price(int parent, int child) {
    return table.from(parent).costByNode[child];
  }

  private void link(int parent, int child) {
    parents[child] = parent;
    evaluate();
  }

  private void move() {
    int lot = random.nextInt(8);
    if (lot < 3) {
      widen(random.nextInt(size));
    } else if (lot < 6) {
      shrink(lot == 3 ? random.nextInt(size) : drawByPower());
    } else {
      relink(1 + random.nextInt(size - 1));
    }
  }

  private int drawByPower() {
    int node = 0;
    for (double lot = random.nextDouble() * cost; node < size - 1 && lot >= powers[node]; node++) {
      lot -= powers[node];
    }
    return node;
  }

  /** Adopts one node, and then the critical children in range whose parents gain enough by it. */
  private void widen(int sender) {
    NeighbourTable.Neighbours around = table.from(sender);
    if (around.maxRank() == 0) {
      return;
    }
    int degree = criticalChildren[sender] == NONE ? 0 : around.rankByNode[criticalChildren[sender]];
    int rank = Math.min(around.maxRank(), degree + logUniform(size));
    adopt(sender, around.nodeByRank[rank]);
    double priceOfChange = random.nextDouble() * around.costByRank[rank] / limit.changes();
    for (int inner = 1; inner <= rank; inner++) {
      int child = around.nodeByRank[inner];
      if (criticalChildren[parents[child]] == child && parents[child] != sender) {
        takeFarthestChildren(parents[child], sender, priceOfChange);
      }
    }
  }

  /** Takes as many as pay best, of those that {@code sender} reaches anyway. */
  private void takeFarthestChildren(int parent, int sender, double priceOfChange) {
    NeighbourTable.Neighbours around = table.from(parent);
    int top = around.rankByNode[criticalChildren[parent]];
    int bestRank = top;
    double bestGain = 0;
    double spent = 0;
    for (int rank = top; rank >= 0; rank--) {
      int child = around.nodeByRank[rank];
      if (rank == 0 || (parents[child] == parent && needed[child])) {
        double gain = powers[parent] - around.costByRank[rank] - spent;
        if (gain > bestGain) {
          bestGain = gain;
          bestRank = rank;
        }
        if (price(sender, child) > powers[sender]
            || SurvivingLinks.isBelow(sender, child, parents)) {
          break;
        }
        spent +=
            limit.isChange(sender, child) && !limit.isChange(parent, child) ? priceOfChange : 0;
      }
    }
    for (int rank = top; rank > bestRank; rank--) {
      int child = around.nodeByRank[rank];
      parents[child] = parents[child] == parent && needed[child] ? sender : parents[child];
    }
    if (bestRank < top) {
      evaluate();
    }
  }

  /** A sender below the child is first taken out, with some of the nodes between the two. */
  private void adopt(int sender, int child) {
    if (SurvivingLinks.isBelow(sender, child, parents)) {
      int cut = sender;
      while (parents[cut] != child
          && random.nextInt(limit.parent(cut) == parents[cut] ? 4 : 2) > 0) {
        cut = parents[cut];
      }
      int outside = cheapestParent(cut, child);
      if (outside == NONE) {
        return;
      }
      parents[cut] = outside;
    }
    link(sender, child);
  }

  private void shrink(int sender) {
    int count = logUniform(limit.changes() + 2);
    for (; count > 0 && criticalChildren[sender] != NONE; count--) {
      int child = criticalChildren[sender];
      int parent = cheapestParent(child, child);
      if (parent == NONE) {
        return;
      }
      link(parent, child);
    }
  }

  /** Back to its old parent, or to any near node. */
  private void relink(int child) {
    NeighbourTable.Neighbours around = table.to(child);
    int old = limit.parent(child);
    int rank = logUniform(around.maxRank() + 1);
    int parent =
        old >= SOURCE && old != parents[child] && random.nextInt(4) > 0
            ? old
            : rank > around.maxRank() ? SOURCE : around.nodeByRank[rank];
    if (Double.isFinite(price(parent, child))) {
      adopt(parent, child);
    }
  }

  /** Another parent of least extra power, not below {@code avoided}; a tie goes to the old one. */
  private int cheapestParent(int child, int avoided) {
    int best = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int parent = 0; parent < size; parent++) {
      double extra = extraPower(parent, child);
      if ((extra < least || (extra == least && best != NONE && parent == limit.parent(child)))
          && parent != parents[child]
          && !SurvivingLinks.isBelow(parent, avoided, parents)) {
        best = parent;
        least = extra;
      }
    }
    return best;
  }

  /** An idle parent has to be reached first. */
  private double extraPower(int parent, int child) {
    double extra = Math.max(0, price(parent, child) - powers[parent]);
    for (int node = parent; !needed[node]; node = parents[node]) {
      extra += Math.max(0, price(parents[node], node) - powers[parents[node]]);
    }
    return extra;
  }

  /** Returns whether that got within the limit, at a cost of at most {@code threshold}. */
  private boolean undoExcessChanges(double threshold) {
    for (int tries = 0; changes > limit.changes() && cost <= threshold && tries < size; tries++) {
      int cheapest = NONE;
      double least = Double.POSITIVE_INFINITY;
      for (int child = SOURCE + 1; child < size; child++) {
        int old = limit.parent(child);
        int parent = parents[child];
        if (old >= SOURCE && old != parent && needed[child]) {
          double loss =
              extraPower(old, child)
                  - (criticalChildren[parent] == child ? powers[parent] - secondPowers[parent] : 0);
          if (loss < least && !SurvivingLinks.isBelow(old, child, parents)) {
            cheapest = child;
            least = loss;
          }
        }
      }
      if (cheapest == NONE) {
        return false;
      }
      link(limit.parent(cheapest), cheapest);
    }
    return changes <= limit.changes() && cost <= threshold;
  }

  /** From 1 to {@code most}, each doubling equally likely. */
  private int logUniform(int most) {
    return Math.min(most, (int) StrictMath.exp(random.nextDouble() * StrictMath.log(most + 1.0)));
  }
}
