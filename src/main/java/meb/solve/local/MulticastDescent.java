package meb.solve.local;

import static meb.model.BroadcastTree.NONE;

import java.util.Arrays;
import meb.model.Energies;

/**
 * The r-shrink of a multicast: a node gives its farthest children away, each along the cheapest
 * path from the rest of the tree. A path may wake idle nodes, and relays that are left without a
 * purpose fall silent.
 */
final class MulticastDescent implements Improvement {
  private final WorkingTree tree;
  private final ParentFinder finder;
  private final int mostChildren;
  private final NeededLinks needed;
  private final int[] parents;
  private final int[] parentsBefore;
  private double cost;
  private int cursor;

  // Dijkstra's search, backwards from a child through idle nodes.
  private final double[] distances;
  private final int[] onward;
  private final boolean[] settled;

  MulticastDescent(WorkingTree tree, ParentFinder finder, int mostChildren) {
    this.tree = tree;
    this.finder = finder;
    this.mostChildren = mostChildren;
    needed = new NeededLinks(tree.table);
    parents = new int[tree.size()];
    parentsBefore = new int[tree.size()];
    distances = new double[tree.size()];
    onward = new int[tree.size()];
    settled = new boolean[tree.size()];
  }

  /** Goes on until no node can shrink; {@code spared} is left alone until the others are done. */
  void descend(int spared) {
    begin();
    if (spared != NONE) {
      shrinkAll(spared);
    }
    shrinkAll(NONE);
    end();
  }

  private void shrinkAll(int skipped) {
    while (shrinkAny(skipped)) {
      // Each call has done the work.
    }
  }

  @Override
  public boolean improveOnce() {
    begin();
    boolean gained = shrinkAny(NONE);
    end();
    return gained;
  }

  private void begin() {
    tree.copyParentsTo(parents);
    cost = needed.update(parents);
  }

  /** Idle nodes go where they distort the power degrees least. */
  private void end() {
    tree.load(parents);
    for (int node = 0; node < parents.length; node++) {
      if (needed.states[node] == NeededLinks.State.IDLE) {
        tree.cut(node);
        tree.link(finder.cheapest(node, ParentFinder.NO_LIMIT), node);
      }
    }
  }

  private boolean shrinkAny(int skipped) {
    for (int tried = 0; tried < parents.length; tried++) {
      if (cursor != skipped && needed.powers[cursor] > 0 && shrink(cursor)) {
        return true;
      }
      cursor = (cursor + 1) % parents.length;
    }
    return false;
  }

  private boolean shrink(int node) {
    System.arraycopy(parents, 0, parentsBefore, 0, parents.length);
    for (int moved = 0; moved < mostChildren && needed.criticalChildren[node] != NONE; moved++) {
      int child = needed.criticalChildren[node];
      parents[child] = NONE;
      double without = needed.update(parents);
      if (!rejoin(child, node, cost - without + mostStillToSave(node))) {
        break;
      }
      double now = needed.update(parents);
      if (Energies.lower(now, cost)) {
        cost = now;
        return true;
      }
    }
    System.arraycopy(parentsBefore, 0, parents, 0, parents.length);
    needed.update(parents);
    return false;
  }

  /** What would be freed, at most, if the node lost its other children too. */
  private double mostStillToSave(int node) {
    double sum = needed.powers[node];
    for (int below = node;
        !tree.table.isReceiver(below) && needed.criticalChildren[parents[below]] == below;
        below = parents[below]) {
      sum += needed.powers[parents[below]];
    }
    return sum;
  }

  /**
   * Links the child by the cheapest path that avoids {@code barred}, if one costs below the limit.
   */
  private boolean rejoin(int child, int barred, double limit) {
    Arrays.fill(distances, limit);
    Arrays.fill(settled, false);
    distances[child] = 0;
    int last = child;
    while (last != NONE && needed.states[last] != NeededLinks.State.ATTACHED) {
      last = settle(last, barred, limit);
    }
    for (int node = last; node != NONE && node != child; node = onward[node]) {
      parents[onward[node]] = node;
    }
    return last != NONE;
  }

  /** Weighs everyone who could send to {@code node}, and returns the nearest that is still open. */
  private int settle(int node, int barred, double limit) {
    settled[node] = true;
    double[] costs = tree.table.to(node).costByNode;
    int nearest = NONE;
    double least = limit;
    for (int sender = 0; sender < costs.length; sender++) {
      if (!settled[sender]
          && sender != barred
          && needed.states[sender] != NeededLinks.State.LOOSE) {
        double extra = costs[sender] - needed.powers[sender];
        double distance = distances[node] + (extra > 0 ? extra : 0);
        if (distance < distances[sender]) {
          distances[sender] = distance;
          onward[sender] = node;
        }
        if (distances[sender] < least) {
          least = distances[sender];
          nearest = sender;
        }
      }
    }
    return nearest;
  }
}
