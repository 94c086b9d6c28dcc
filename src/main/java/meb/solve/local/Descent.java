package meb.solve.local;

import static meb.model.BroadcastTree.NONE;

import meb.solve.search.NeighbourTable.Neighbours;
import org.jspecify.annotations.Nullable;

/**
 * Variable neighbourhood descent with the intensified r-shrink: a node gives its r farthest
 * children away whenever that lowers the energy. One pass over its children tries every r, and
 * keeps the least that gains. Hsiao, Chiang and Fu 2013, section 3.5.
 */
public final class Descent {
  /** A gain below this share of the node's power is rounding, and could go round in circles. */
  private static final double LEAST_GAIN = 1e-10;

  private final WorkingTree tree;
  private final ParentFinder finder;
  private final ActiveNodes active;
  private final int mostChildren;

  /** A multicast needs other moves, and has them here. */
  private final @Nullable MulticastDescent relays;

  // What a trial has changed, to take it back.
  private final int[] movedChildren;
  private final int[] adoptersOldDegrees;

  public Descent(WorkingTree tree) {
    this(tree, Shrink.INTENSIFIED);
  }

  public Descent(WorkingTree tree, Shrink shrink) {
    this.tree = tree;
    mostChildren = shrink.mostChildren();
    finder = new ParentFinder(tree, shrink.intensified());
    active = new ActiveNodes(tree);
    relays = tree.table.isMulticast() ? new MulticastDescent(tree, finder, mostChildren) : null;
    movedChildren = new int[tree.size()];
    adoptersOldDegrees = new int[tree.size()];
  }

  /** Goes round the nodes until none of them can shrink. */
  public void descend() {
    if (relays != null) {
      relays.descend(NONE);
      return;
    }
    active.addAll();
    shrinkActiveNodes(NONE);
  }

  /**
   * Descends after a few changes to a tree that had been descended, looking only where they matter.
   *
   * @param spared a node that shrinks last, so that others can first make use of its range
   */
  public void descendFrom(Descent before, int spared) {
    if (relays != null) {
      relays.descend(spared);
      return;
    }
    WorkingTree old = before.tree;
    for (int node = 0; node < tree.size(); node++) {
      if (tree.parents[node] != old.parents[node]) {
        active.childMoved(node, old.parents[node]);
      }
      if (tree.degrees[node] > old.degrees[node]) {
        active.powerRose(node);
      }
    }
    shrinkActiveNodes(spared);
  }

  /** The same descent as {@link #descend}, a gain at a time. */
  public Improvement stepwise() {
    if (relays != null) {
      return relays;
    }
    active.addAll();
    return new Improvement() {
      private int from;

      @Override
      public boolean improveOnce() {
        for (int node = active.take(from); node != NONE; node = active.take(node)) {
          if (shrink(node)) {
            from = node;
            return true;
          }
        }
        return false;
      }
    };
  }

  /** Gives this tree and what is known about it the state of another's. */
  public void copyFrom(Descent other) {
    tree.copyFrom(other.tree);
    active.copyFrom(other.active);
  }

  private void shrinkActiveNodes(int spared) {
    for (int node = active.take(0); node != NONE; node = active.take(node)) {
      if (node != spared) {
        shrink(node);
      }
    }
    if (spared != NONE) {
      active.add(spared);
      shrinkActiveNodes(NONE);
    }
  }

  private boolean shrink(int node) {
    Neighbours neighbours = tree.table.from(node);
    int rank = tree.degrees[node];
    double unspent = tree.powers[node] * (1 - LEAST_GAIN);
    int moved = 0;
    while (unspent > 0 && moved < mostChildren) {
      int child = neighbours.nodeByRank[rank];
      int adopter = finder.cheapest(child, unspent);
      if (adopter == NONE) {
        active.noteOffer(child, unspent);
        break;
      }
      double extra = finder.extraPower(adopter, child);
      active.noteOffer(child, extra);
      unspent -= extra;
      movedChildren[moved] = child;
      adoptersOldDegrees[moved++] = tree.degrees[adopter];
      tree.setParent(child, adopter);
      tree.cover(adopter, child);
      rank = tree.nextChildRank(node, rank);
      if (neighbours.costByRank[rank] < unspent) {
        tree.setDegree(node, rank);
        keep(node, moved);
        return true;
      }
    }
    takeBack(node, moved);
    return false;
  }

  private void keep(int node, int moved) {
    for (int i = 0; i < moved; i++) {
      int adopter = tree.parents[movedChildren[i]];
      active.childMoved(movedChildren[i], node);
      if (tree.degrees[adopter] > adoptersOldDegrees[i]) {
        active.powerRose(adopter);
      }
    }
  }

  private void takeBack(int node, int moved) {
    for (int i = moved - 1; i >= 0; i--) {
      int child = movedChildren[i];
      tree.setDegree(tree.parents[child], adoptersOldDegrees[i]);
      tree.setParent(child, node);
    }
  }
}
