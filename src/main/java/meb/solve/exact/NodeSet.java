package meb.solve.exact;

/** A mutable set of nodes. Sets that meet in one operation are made for as many nodes. */
final class NodeSet {
  private final long[] words;

  NodeSet(int nodes) {
    this(new long[(nodes + 63) / 64]);
  }

  private NodeSet(long[] words) {
    this.words = words;
  }

  NodeSet copy() {
    return new NodeSet(words.clone());
  }

  void setTo(NodeSet other) {
    for (int i = 0; i < words.length; i++) {
      words[i] = other.words[i];
    }
  }

  void add(int node) {
    words[node >> 6] |= 1L << node;
  }

  boolean contains(int node) {
    return (words[node >> 6] & (1L << node)) != 0;
  }

  void addAll(NodeSet other) {
    for (int i = 0; i < words.length; i++) {
      words[i] |= other.words[i];
    }
  }

  void removeAll(NodeSet other) {
    for (int i = 0; i < words.length; i++) {
      words[i] &= ~other.words[i];
    }
  }

  void retainAll(NodeSet other) {
    for (int i = 0; i < words.length; i++) {
      words[i] &= other.words[i];
    }
  }

  boolean isEmpty() {
    for (long word : words) {
      if (word != 0) {
        return false;
      }
    }
    return true;
  }

  /** Removes and returns the lowest node; the set is not empty. */
  int takeFirst() {
    int i = 0;
    while (words[i] == 0) {
      i++;
    }
    int node = 64 * i + Long.numberOfTrailingZeros(words[i]);
    words[i] &= words[i] - 1;
    return node;
  }
}
