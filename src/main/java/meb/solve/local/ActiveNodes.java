package meb.solve.local;

import static meb.model.BroadcastTree.NONE;
import static meb.solve.search.LinkCosts.SOURCE;

import java.util.Arrays;

/**
 * The nodes that a descent has yet to try, in the manner of don't-look bits. One that failed to
 * shrink stays inactive until its children change, or one of them gets a better offer than it had
 * then. Other changes can alter a trial too, but so rarely into a gain that they are not watched.
 */
final class ActiveNodes {
  /** An offer that nobody can undercut, for a child that no trial has looked at. */
  private static final double NOT_TRIED = -4;

  private final WorkingTree tree;
  private final long[] due;

  /** The extra power that each child's new parent would have needed, when last tried. */
  private final double[] offers;

  ActiveNodes(WorkingTree tree) {
    this.tree = tree;
    due = new long[(tree.size() + 63) / 64];
    offers = new double[tree.size()];
  }

  void addAll() {
    Arrays.fill(offers, NOT_TRIED);
    for (int node = 0; node < tree.size(); node++) {
      add(node);
    }
  }

  /** Adds the node if it transmits. */
  void add(int node) {
    due[node >> 6] |= (long) (-tree.degrees[node] >>> 31) << node;
  }

  /** Removes the first node at or after {@code from}, going round; {@code NONE} if none is left. */
  int take(int from) {
    int word = from >> 6;
    long bits = due[word] & (-1L << from);
    for (int turn = 0; bits == 0; turn++) {
      if (turn == due.length) {
        return NONE;
      }
      word = word + 1 == due.length ? 0 : word + 1;
      bits = due[word];
    }
    due[word] ^= Long.lowestOneBit(bits);
    return word * 64 + Long.numberOfTrailingZeros(bits);
  }

  void noteOffer(int child, double extraPower) {
    offers[child] = extraPower;
  }

  /** The nodes that {@code child} is no longer below may now be adopted from its subtree. */
  void childMoved(int child, int oldParent) {
    offers[child] = NOT_TRIED;
    add(oldParent);
    add(tree.parents[child]);
    for (int above = oldParent;
        above != SOURCE && !tree.isWithin(child, above);
        above = tree.parents[above]) {
      if (offers[above] >= 0) {
        add(tree.parents[above]);
      }
    }
  }

  void powerRose(int node) {
    double power = tree.powers[node];
    double[] costs = tree.table.from(node).costByNode;
    for (int child = 1; child < costs.length; child++) {
      if (costs[child] - offers[child] < power) {
        int parent = tree.parents[child];
        due[parent >> 6] |= (1 - tree.subtrees.membership(child, node)) << parent;
      }
    }
  }

  /** Takes over the offers of a finished descent on an equal tree. */
  void copyFrom(ActiveNodes other) {
    System.arraycopy(other.offers, 0, offers, 0, offers.length);
  }
}
