package meb.solve.local;

import static meb.model.BroadcastTree.NONE;

import java.util.Arrays;

/** Each node's subtree as a bit set, so that "is it below?" takes one look and no branch. */
final class Subtrees {
  private final int[] parents;
  private final int words;
  private final long[] bits;

  /** Follows {@code parents}, whose owner reports every change to it. */
  Subtrees(int[] parents) {
    this.parents = parents;
    words = (parents.length + 63) / 64;
    bits = new long[parents.length * words];
    rebuild();
  }

  void rebuild() {
    Arrays.fill(bits, 0);
    for (int node = 0; node < parents.length; node++) {
      for (int above = node; above != NONE; above = parents[above]) {
        bits[above * words + (node >> 6)] |= 1L << node;
      }
    }
  }

  /** 1 if {@code node} is {@code root} or below it, else 0. */
  long membership(int root, int node) {
    return (bits[root * words + (node >> 6)] >>> node) & 1;
  }

  /** Only the nodes below the two parents' common ancestor gain or lose the subtree. */
  void move(int child, int from, int to) {
    int common = to;
    for (; common != NONE && membership(common, child) == 0; common = parents[common]) {
      toggle(common, child);
    }
    for (int node = from; node != common; node = parents[node]) {
      toggle(node, child);
    }
  }

  private void toggle(int root, int child) {
    int target = root * words;
    int moved = child * words;
    // C2 would unroll a counted loop and wrap it in checks that cost more than its two turns.
    int word = words;
    do {
      word--;
      bits[target + word] ^= bits[moved + word];
    } while (word != 0);
  }

  void copyFrom(Subtrees other) {
    System.arraycopy(other.bits, 0, bits, 0, bits.length);
  }
}
