package meb.solve.exact;

/** A mutable set of up to 256 nodes. Four fields beat an array: no loop, and no bounds check. */
final class NodeSet {

  private long a;
  private long b;
  private long c;
  private long d;

  NodeSet copy() {
    NodeSet copy = new NodeSet();
    copy.setTo(this);
    return copy;
  }

  void setTo(NodeSet other) {
    a = other.a;
    b = other.b;
    c = other.c;
    d = other.d;
  }

  void add(int node) {
    long bit = 1L << node;
    a |= bit & inWord(node, 0);
    b |= bit & inWord(node, 1);
    c |= bit & inWord(node, 2);
    d |= bit & inWord(node, 3);
  }

  boolean contains(int node) {
    long word =
        (a & inWord(node, 0))
            | (b & inWord(node, 1))
            | (c & inWord(node, 2))
            | (d & inWord(node, 3));
    return (word & (1L << node)) != 0;
  }

  /** All ones if the node lies in that word, else all zeros. */
  private static long inWord(int node, int word) {
    return (((node >> 6) ^ word) - 1L) >> 63;
  }

  void addAll(NodeSet other) {
    a |= other.a;
    b |= other.b;
    c |= other.c;
    d |= other.d;
  }

  void removeAll(NodeSet other) {
    a &= ~other.a;
    b &= ~other.b;
    c &= ~other.c;
    d &= ~other.d;
  }

  void retainAll(NodeSet other) {
    a &= other.a;
    b &= other.b;
    c &= other.c;
    d &= other.d;
  }

  boolean isEmpty() {
    return (a | b | c | d) == 0;
  }

  /** Removes and returns the lowest node; the set is not empty. */
  int takeFirst() {
    int node;
    if (a != 0) {
      node = Long.numberOfTrailingZeros(a);
      a &= a - 1;
    } else if (b != 0) {
      node = 64 + Long.numberOfTrailingZeros(b);
      b &= b - 1;
    } else if (c != 0) {
      node = 128 + Long.numberOfTrailingZeros(c);
      c &= c - 1;
    } else {
      node = 192 + Long.numberOfTrailingZeros(d);
      d &= d - 1;
    }
    return node;
  }
}
