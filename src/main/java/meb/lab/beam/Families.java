package meb.lab.beam;

import static meb.model.BroadcastTree.NONE;

import java.util.Arrays;

/** A tree that is being worked on: each node's parent and children. */
final class Families {
  final int[] parents;
  final int[][] children;
  final int[] counts;

  Families(int size) {
    parents = new int[size];
    Arrays.fill(parents, NONE);
    children = new int[size][4];
    counts = new int[size];
  }

  /** {@code NONE} only takes the child from its parent. */
  void link(int parent, int child) {
    int old = parents[child];
    if (old != NONE) {
      int place = 0;
      while (children[old][place] != child) {
        place++;
      }
      children[old][place] = children[old][--counts[old]];
    }
    parents[child] = parent;
    if (parent != NONE) {
      // One place stays free, so that another child can be tried out.
      if (counts[parent] + 2 > children[parent].length) {
        children[parent] = Arrays.copyOf(children[parent], 2 * children[parent].length);
      }
      children[parent][counts[parent]++] = child;
    }
  }

  /** Whether {@code node} is {@code root} or below it. */
  boolean isWithin(int node, int root) {
    int above = node;
    while (above != root && above != NONE) {
      above = parents[above];
    }
    return above == root;
  }
}
