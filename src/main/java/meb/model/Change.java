package meb.model;

import static meb.model.BroadcastTree.NONE;

import java.util.Arrays;

/** An edit to a network. It removes the links that it breaks and leaves mending to a repair. */
public sealed interface Change {
  /** What is left of {@code tree} on the changed network. */
  BroadcastTree applyTo(BroadcastTree tree);

  /** A change to one existing node. */
  sealed interface OfNode extends Change {
    int node();
  }

  /** A node fails. */
  record Kill(int node) implements OfNode {
    @Override
    public BroadcastTree applyTo(BroadcastTree tree) {
      Network network = tree.network();
      if (node == network.source()) {
        throw new InputException(
            "node " + network.node(node).id() + " is the source and cannot be killed");
      }
      return isolate(tree, node, network.node(node).withAlive(false));
    }
  }

  /** A dead node comes back, without its old links. */
  record Revive(int node) implements OfNode {
    @Override
    public BroadcastTree applyTo(BroadcastTree tree) {
      Network network = tree.network();
      return BroadcastTree.of(
          network.withNode(node, network.node(node).withAlive(true)), tree.parents());
    }
  }

  /** A new node arrives, after all others and with an id that none of them has. */
  record Add(double x, double y) implements Change {
    @Override
    public BroadcastTree applyTo(BroadcastTree tree) {
      Network grown = tree.network().withNodeAt(x, y);
      int[] parents = Arrays.copyOf(tree.parents(), grown.size());
      parents[grown.size() - 1] = NONE;
      return BroadcastTree.of(grown, parents);
    }
  }

  /** A node moves, and loses its links as if it had failed here and arrived there. */
  record Move(int node, double x, double y) implements OfNode {
    @Override
    public BroadcastTree applyTo(BroadcastTree tree) {
      return isolate(tree, node, tree.network().node(node).movedTo(x, y));
    }
  }

  /** Another node becomes the source. It keeps its subtree; the rest is cut off. */
  record SetSource(int node) implements OfNode {
    @Override
    public BroadcastTree applyTo(BroadcastTree tree) {
      int[] parents = tree.parents();
      parents[node] = NONE;
      return BroadcastTree.of(tree.network().withSource(node), parents);
    }
  }

  /** The same links, priced by another alpha. */
  record SetAlpha(double alpha) implements Change {
    @Override
    public BroadcastTree applyTo(BroadcastTree tree) {
      return BroadcastTree.of(tree.network().withAlpha(alpha), tree.parents());
    }
  }

  private static BroadcastTree isolate(BroadcastTree tree, int index, Node replacement) {
    int[] parents = Arrays.stream(tree.parents()).map(p -> p == index ? NONE : p).toArray();
    parents[index] = NONE;
    return BroadcastTree.of(tree.network().withNode(index, replacement), parents);
  }
}
