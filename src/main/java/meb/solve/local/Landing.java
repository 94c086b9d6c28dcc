package meb.solve.local;

import static meb.model.BroadcastTree.NONE;

/**
 * Rewires a tree so that a node takes a given power degree while everyone stays reached. Hsiao,
 * Chiang and Fu 2013, section 3.4.
 */
public final class Landing {
  private final WorkingTree tree;

  /** Holds {@code visit} for the ancestors of the node being raised. */
  private final long[] ancestorMarks;

  private long visit;

  public Landing(WorkingTree tree) {
    this.tree = tree;
    ancestorMarks = new long[tree.size()];
  }

  /** Moves {@code node} to {@code degree}, clamped to the degrees that it has. */
  public void land(int node, int degree) {
    int target = Math.max(0, Math.min(degree, tree.table().maxDegree(node)));
    if (target > tree.degree(node)) {
      raise(node, target);
    } else {
      lower(node, target);
    }
  }

  private void raise(int node, int target) {
    visit++;
    for (int above = tree.parent(node); above != NONE; above = tree.parent(above)) {
      ancestorMarks[above] = visit;
    }
    char[] byRank = tree.table().nodesByRank(node);
    for (int rank = tree.degree(node) + 1; rank < target; rank++) {
      if (ancestorMarks[byRank[rank]] != visit) {
        tree.link(node, byRank[rank]);
      }
    }
    int critical = byRank[target];
    if (ancestorMarks[critical] != visit) {
      tree.link(node, critical);
      return;
    }
    // Adopting an ancestor would close a cycle, so the path down from it is hung elsewhere.
    int onPath = node;
    while (tree.parent(onPath) != critical) {
      onPath = tree.parent(onPath);
    }
    tree.cut(onPath);
    tree.link(node, critical);
    tree.link(tree.cheapestParent(onPath, NONE, Double.POSITIVE_INFINITY), onPath);
  }

  private void lower(int node, int target) {
    char[] byRank = tree.table().nodesByRank(node);
    for (int rank = tree.degree(node); rank > target; rank = tree.nextChildRank(node, rank)) {
      int child = byRank[rank];
      int parent = tree.cheapestParent(child, node, Double.POSITIVE_INFINITY);
      // The source's only child has nowhere else to go.
      if (parent != NONE) {
        tree.link(parent, child);
      }
    }
  }
}
