package meb.solve.local;

import static meb.model.BroadcastTree.NONE;

import java.util.Arrays;
import meb.solve.search.NeighbourTable;
import meb.solve.search.Rng;

/**
 * A mutable tree that keeps each node's power and power degree current. It holds every node, even
 * in a multicast, where {@link #cost} counts only the links that lead to a receiver.
 */
public final class WorkingTree {
  // The moves of this package read these directly; only this class writes them.
  final NeighbourTable table;
  final int[] parents;
  final int[] degrees;
  final double[] powers;
  final Subtrees subtrees;
  final HighPowerNodes highPower;

  /** A tree without links. */
  public WorkingTree(NeighbourTable table) {
    this.table = table;
    parents = new int[table.size()];
    Arrays.fill(parents, NONE);
    degrees = new int[table.size()];
    powers = new double[table.size()];
    subtrees = new Subtrees(parents);
    highPower = new HighPowerNodes(table);
  }

  /** Takes the nodes in random order, and hangs each below a random earlier one. */
  public void randomise(Rng random) {
    // The degrees are about to be worked out anew, so their array can hold the order.
    int[] order = random.orderAfterFirst(degrees);
    if (table.isComplete()) {
      for (int place = 1; place < size(); place++) {
        parents[order[place]] = order[random.nextInt(place)];
      }
    } else {
      hangWithinRange(order, random);
    }
    deriveFromParents();
  }

  /** A node that no earlier one can reach changes places with a later one. */
  private void hangWithinRange(int[] order, Rng random) {
    for (int place = 1, next = 1; place < size(); ) {
      int node = order[next];
      double[] costs = table.to(node).costByNode;
      int first = random.nextInt(place);
      int tried = 0;
      while (tried < place && Double.isInfinite(costs[order[(first + tried) % place]])) {
        tried++;
      }
      if (tried < place) {
        parents[node] = order[(first + tried) % place];
        order[next] = order[place];
        order[place++] = node;
      }
      next = next + 1 < size() ? next + 1 : place;
    }
  }

  /** Becomes the spanning tree with these parents. */
  public void load(int[] newParents) {
    System.arraycopy(newParents, 0, parents, 0, size());
    deriveFromParents();
  }

  private void deriveFromParents() {
    for (int node = 0; node < size(); node++) {
      setDegree(node, 0);
    }
    for (int child = 1; child < size(); child++) {
      cover(parents[child], child);
    }
    subtrees.rebuild();
  }

  /** Becomes a copy of another tree on the same table. */
  public void copyFrom(WorkingTree other) {
    other.copyParentsTo(parents);
    other.copyDegreesTo(degrees);
    System.arraycopy(other.powers, 0, powers, 0, size());
    subtrees.copyFrom(other.subtrees);
    highPower.copyFrom(other.highPower);
  }

  public int size() {
    return parents.length;
  }

  public int parent(int node) {
    return parents[node];
  }

  public int degree(int node) {
    return degrees[node];
  }

  public double power(int node) {
    return powers[node];
  }

  public double cost() {
    if (table.isMulticast()) {
      return new NeededLinks(table).update(parents);
    }
    double sum = 0;
    for (double power : powers) {
      sum += power;
    }
    return sum;
  }

  /** A copy. */
  public int[] parents() {
    return parents.clone();
  }

  public void copyParentsTo(int[] target) {
    System.arraycopy(parents, 0, target, 0, size());
  }

  public void copyDegreesTo(int[] target) {
    System.arraycopy(degrees, 0, target, 0, size());
  }

  /** Whether {@code node} is {@code root} or lies below it. */
  boolean isWithin(int node, int root) {
    return subtrees.membership(root, node) != 0;
  }

  /** Moves {@code child} below {@code parent}; the old parent drops to what it still needs. */
  void link(int parent, int child) {
    moveAway(child, parent);
    cover(parent, child);
  }

  /** Leaves {@code child} without a parent. */
  void cut(int child) {
    moveAway(child, NONE);
  }

  private void moveAway(int child, int parent) {
    int old = parents[child];
    setParent(child, parent);
    if (old != NONE && table.from(old).rankByNode[child] == degrees[old]) {
      setDegree(old, nextChildRank(old, degrees[old]));
    }
  }

  /** The rank of the farthest child of {@code node} that is nearer than {@code rank}, or 0. */
  int nextChildRank(int node, int rank) {
    char[] byRank = table.from(node).nodeByRank;
    int next = rank - 1;
    while (next > 0 && parents[byRank[next]] != node) {
      next--;
    }
    return next;
  }

  /** Sets a parent and no degree: for moves that settle the degrees themselves. */
  void setParent(int child, int parent) {
    subtrees.move(child, parents[child], parent);
    parents[child] = parent;
  }

  /** Raises {@code parent}, if need be, until it reaches {@code child}. */
  void cover(int parent, int child) {
    int rank = table.from(parent).rankByNode[child];
    if (rank > degrees[parent]) {
      setDegree(parent, rank);
    }
  }

  void setDegree(int node, int degree) {
    double power = table.from(node).costByRank[degree];
    highPower.update(node, powers[node], power);
    degrees[node] = degree;
    powers[node] = power;
  }
}
