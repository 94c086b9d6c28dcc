package meb.solve.local;

import static meb.model.BroadcastTree.NONE;
import static meb.solve.local.ParentFinder.NO_LIMIT;

/**
 * Rewires a tree so that a node takes a given power degree while everyone stays reached: going up
 * it adopts the nodes in the new ring, going down it gives each dropped child to the cheapest other
 * parent. Hsiao, Chiang and Fu 2013, section 3.4. One search for a parent, O(n) candidates, for
 * each dropped child.
 */
public final class Landing {
  private final WorkingTree tree;
  private final ParentFinder finder;

  public Landing(WorkingTree tree) {
    this(tree, Shrink.INTENSIFIED);
  }

  /** Chooses among free parents as that r-shrink does. */
  public Landing(WorkingTree tree, Shrink shrink) {
    this.tree = tree;
    finder = new ParentFinder(tree, shrink.intensified());
  }

  /** Moves {@code node} to {@code degree}, clamped to the degrees that it has. */
  public void land(int node, int degree) {
    int target = Math.max(0, Math.min(degree, tree.table.from(node).maxRank()));
    if (target > tree.degree(node)) {
      raise(node, target);
    } else {
      lower(node, target);
    }
  }

  private void raise(int node, int target) {
    char[] byRank = tree.table.from(node).nodeByRank;
    for (int rank = tree.degree(node) + 1; rank < target; rank++) {
      if (!tree.isWithin(node, byRank[rank])) {
        tree.link(node, byRank[rank]);
      }
    }
    int critical = byRank[target];
    if (!tree.isWithin(node, critical)) {
      tree.link(node, critical);
      return;
    }
    // Adopting an ancestor would close a cycle, so the path down from it is hung elsewhere.
    int onPath = node;
    while (tree.parent(onPath) != critical) {
      onPath = tree.parent(onPath);
    }
    int above = tree.parent(critical);
    tree.cut(onPath);
    tree.link(node, critical);
    int adopter = finder.cheapest(onPath, NO_LIMIT);
    if (adopter == NONE) {
      // Nobody else has it in range, so the ancestor stays one.
      tree.link(above, critical);
      adopter = critical;
    }
    tree.link(adopter, onPath);
  }

  private void lower(int node, int target) {
    char[] byRank = tree.table.from(node).nodeByRank;
    for (int rank = tree.degree(node); rank > target; rank = tree.nextChildRank(node, rank)) {
      int parent = finder.cheapest(byRank[rank], NO_LIMIT);
      // The source's only child has nowhere else to go.
      if (parent != NONE) {
        tree.link(parent, byRank[rank]);
      }
    }
  }
}
