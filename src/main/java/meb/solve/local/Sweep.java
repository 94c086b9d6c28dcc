package meb.solve.local;

import meb.model.Energies;

/**
 * Each transmitter adopts the nodes that are in its range anyway, other than its ancestors, so that
 * their old parents can turn down. After Wieselthier, Nguyen and Ephremides 2000. O(n²) a round.
 */
public final class Sweep implements Improvement {
  private final WorkingTree tree;
  private int node;

  public Sweep(WorkingTree tree) {
    this.tree = tree;
  }

  @Override
  public boolean improveOnce() {
    double before = tree.cost();
    for (int tried = 0; tried < tree.size(); tried++) {
      char[] byRank = tree.table.from(node).nodeByRank;
      double[] costs = tree.table.from(node).costByRank;
      for (int rank = 1; rank < costs.length && costs[rank] <= tree.power(node); rank++) {
        if (tree.parent(byRank[rank]) != node && !tree.isWithin(node, byRank[rank])) {
          tree.link(node, byRank[rank]);
        }
      }
      node = (node + 1) % tree.size();
      if (Energies.lower(tree.cost(), before)) {
        return true;
      }
    }
    return false;
  }
}
