package meb.solve.repair;

import static meb.model.BroadcastTree.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import meb.model.BroadcastTree;
import meb.model.Link;

/**
 * The links that a change has left, and what a repair does to them. A changed link is a node that
 * still had its parent and gets another. A root's new link is free, and so is a link that a
 * multicast drops.
 */
public record SurvivingLinks(BroadcastTree damaged) {
  /** Whether this link would be a changed one. */
  public boolean isChange(int parent, int child) {
    return damaged.parent(child) != NONE && damaged.parent(child) != parent;
  }

  public List<Link> changedIn(BroadcastTree tree) {
    return tree.linksNotIn(damaged).stream()
        .filter(link -> isChange(link.parent(), link.child()))
        .toList();
  }

  /**
   * The links that the damaged tree lacks, nearest to the source first: no prefix closes a cycle.
   */
  public List<Link> newIn(BroadcastTree tree) {
    int[] depths = tree.depths();
    return tree.linksNotIn(damaged).stream()
        .sorted(Comparator.comparingInt(link -> depths[link.child()]))
        .toList();
  }

  /** The tree with each node back at its old parent wherever that costs nothing. */
  public BroadcastTree restoredIn(BroadcastTree tree) {
    int[] parents = tree.parents();
    List<Link> left = new ArrayList<>(changedIn(tree));
    for (int before = Integer.MAX_VALUE; left.size() < before; ) {
      before = left.size();
      for (Iterator<Link> links = left.iterator(); links.hasNext(); ) {
        int child = links.next().child();
        int old = damaged.parent(child);
        if (tree.transmits(old)
            && tree.network().cost(old, child) <= tree.power(old)
            && !isBelow(old, child, parents)) {
          parents[child] = old;
          links.remove();
        }
      }
    }
    return BroadcastTree.of(tree.network(), parents).pruned();
  }

  /** Whether the way from {@code node} to the source passes {@code ancestor}, or starts there. */
  static boolean isBelow(int node, int ancestor, int[] parents) {
    int above = node;
    while (above != NONE && above != ancestor) {
      above = parents[above];
    }
    return above == ancestor;
  }
}
