package meb.solve.local;

import static meb.model.BroadcastTree.NONE;
import static meb.solve.kernel.CompactNetwork.SOURCE;

import java.util.Arrays;
import meb.solve.kernel.NeighbourTable;
import meb.solve.kernel.Rng;

/** A mutable tree that keeps each node's power and power degree current. It never allocates. */
public final class WorkingTree {
  /** A node is loud above the median price of this degree. Any value gives the same trees. */
  private static final int QUIET_DEGREE = 5;

  private final NeighbourTable table;
  private final int size;
  private final int[] parents;
  private final int[] degrees;
  private final double[] powers;

  /** A quiet node can only be a cheap parent from nearby, so only the few loud ones are listed. */
  private final long[] loud;

  private final double quietPower;

  // The best parent so far, while cheapestParent runs.
  private int chosen;
  private int chosenDepth;
  private double chosenExtra;

  /** A tree without links. */
  public WorkingTree(NeighbourTable table) {
    this.table = table;
    size = table.size();
    parents = new int[size];
    Arrays.fill(parents, NONE);
    degrees = new int[size];
    powers = new double[size];
    loud = new long[(size + 63) / 64];
    double[] prices = new double[size];
    Arrays.setAll(prices, i -> table.costsByRank(i)[Math.min(QUIET_DEGREE, table.maxDegree(i))]);
    Arrays.sort(prices);
    quietPower = prices[size / 2];
  }

  /** Takes the nodes in random order, and hangs each below a random earlier one. */
  public void randomise(Rng random) {
    int[] order = degrees;
    order[0] = SOURCE;
    for (int node = 1; node < size; node++) {
      int place = 1 + random.nextInt(node);
      order[node] = order[place];
      order[place] = node;
    }
    for (int place = 1; place < size; place++) {
      parents[order[place]] = order[random.nextInt(place)];
    }
    for (int node = 0; node < size; node++) {
      setDegree(node, 0);
    }
    for (int child = 1; child < size; child++) {
      cover(parents[child], child);
    }
  }

  public int size() {
    return size;
  }

  public int parent(int node) {
    return parents[node];
  }

  public int degree(int node) {
    return degrees[node];
  }

  public double cost() {
    double sum = 0;
    for (double power : powers) {
      sum += power;
    }
    return sum;
  }

  public void copyParentsTo(int[] target) {
    System.arraycopy(parents, 0, target, 0, size);
  }

  public void copyDegreesTo(int[] target) {
    System.arraycopy(degrees, 0, target, 0, size);
  }

  NeighbourTable table() {
    return table;
  }

  /** Moves {@code child} below {@code parent}; the old parent drops to what it still needs. */
  void link(int parent, int child) {
    cut(child);
    parents[child] = parent;
    cover(parent, child);
  }

  /** Leaves {@code child} without a parent. */
  void cut(int child) {
    int old = parents[child];
    parents[child] = NONE;
    if (old != NONE && table.rank(old, child) == degrees[old]) {
      setDegree(old, nextChildRank(old, degrees[old]));
    }
  }

  /** The rank of the farthest child of {@code node} that is nearer than {@code rank}, or 0. */
  int nextChildRank(int node, int rank) {
    char[] byRank = table.nodesByRank(node);
    int next = rank - 1;
    while (next > 0 && parents[byRank[next]] != node) {
      next--;
    }
    return next;
  }

  /** Sets a parent and no degree: for moves that settle the degrees themselves. */
  void setParent(int child, int parent) {
    parents[child] = parent;
  }

  /** Raises {@code parent}, if need be, until it reaches {@code child}. */
  void cover(int parent, int child) {
    int rank = table.rank(parent, child);
    if (rank > degrees[parent]) {
      setDegree(parent, rank);
    }
  }

  void setDegree(int node, int degree) {
    double power = table.costsByRank(node)[degree];
    degrees[node] = degree;
    powers[node] = power;
    long bit = 1L << node;
    loud[node >> 6] = (loud[node >> 6] & ~bit) | (power > quietPower ? bit : 0);
  }

  /**
   * The node that can adopt {@code child} for the least extra power, if that is at most {@code
   * limit}; else {@code NONE}. It is neither {@code banned}, nor below the child, nor cut off.
   * Among those that need no extra power the shallowest wins, which is what the paper calls
   * intensified.
   */
  int cheapestParent(int child, int banned, double limit) {
    chosen = NONE;
    chosenDepth = Integer.MAX_VALUE;
    chosenExtra = limit;
    char[] near = table.nodesByRank(child);
    double[] nearCosts = table.costsByRank(child);
    for (int rank = 1; rank < near.length && nearCosts[rank] - quietPower <= chosenExtra; rank++) {
      int node = near[rank];
      double shortfall = nearCosts[rank] - powers[node];
      if (shortfall <= chosenExtra && node != banned) {
        weigh(node, shortfall, child);
      }
    }
    double[] costs = table.costs(child);
    for (int word = 0; word < loud.length; word++) {
      // The source is in no neighbour list, so it is always looked at here.
      for (long bits = word == 0 ? loud[0] | 1 : loud[word]; bits != 0; bits &= bits - 1) {
        int node = word * 64 + Long.numberOfTrailingZeros(bits);
        double shortfall = costs[node] - powers[node];
        if (shortfall <= chosenExtra && node != banned && node != chosen) {
          weigh(node, shortfall, child);
        }
      }
    }
    return chosen;
  }

  /** The extra power that the last {@link #cheapestParent} has to pay. */
  double extraPaid() {
    return chosenExtra;
  }

  private void weigh(int candidate, double shortfall, int child) {
    int depth = 0;
    for (int node = candidate; node != SOURCE; node = parents[node]) {
      if (node == child || node == NONE) {
        return;
      }
      depth++;
    }
    double extra = shortfall > 0 ? shortfall : 0;
    if (extra < chosenExtra
        || depth < chosenDepth
        || (depth == chosenDepth && candidate < chosen)) {
      chosen = candidate;
      chosenDepth = depth;
      chosenExtra = extra;
    }
  }
}
