package meb.solve.local;

import static meb.model.BroadcastTree.NONE;

/**
 * Variable neighbourhood descent with the intensified r-shrink: a node gives its r farthest
 * children away whenever that lowers the energy. One pass over its children tries every r, and
 * keeps the least that gains. Hsiao, Chiang and Fu 2013, section 3.5.
 */
public final class Descent {
  /** A gain below this share of the node's power is rounding, and could go round in circles. */
  private static final double LEAST_GAIN = 1e-10;

  private final WorkingTree tree;

  // What a trial has changed, to take it back.
  private final int[] movedChildren;
  private final int[] adoptersOldDegrees;

  public Descent(WorkingTree tree) {
    this.tree = tree;
    movedChildren = new int[tree.size()];
    adoptersOldDegrees = new int[tree.size()];
  }

  /** Goes round the nodes until none of them can shrink. */
  public void descend() {
    int size = tree.size();
    int node = 0;
    for (int sinceGain = 0; sinceGain < size; sinceGain++) {
      if (tree.degree(node) > 0 && shrink(node)) {
        sinceGain = -1;
      }
      node = node + 1 == size ? 0 : node + 1;
    }
  }

  private boolean shrink(int node) {
    char[] byRank = tree.table().nodesByRank(node);
    double[] prices = tree.table().costsByRank(node);
    int rank = tree.degree(node);
    double unspent = prices[rank] * (1 - LEAST_GAIN);
    int moved = 0;
    while (rank > 0) {
      int child = byRank[rank];
      int adopter = tree.cheapestParent(child, node, unspent);
      if (adopter == NONE) {
        break;
      }
      unspent -= tree.extraPaid();
      movedChildren[moved] = child;
      adoptersOldDegrees[moved++] = tree.degree(adopter);
      tree.setParent(child, adopter);
      tree.cover(adopter, child);
      rank = tree.nextChildRank(node, rank);
      if (prices[rank] < unspent) {
        tree.setDegree(node, rank);
        return true;
      }
    }
    while (moved > 0) {
      int child = movedChildren[--moved];
      tree.setDegree(tree.parent(child), adoptersOldDegrees[moved]);
      tree.setParent(child, node);
    }
    return false;
  }
}
