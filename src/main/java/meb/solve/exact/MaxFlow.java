package meb.solve.exact;

import java.util.Arrays;

/**
 * Maximum flow from a growing set of sources, by shortest augmenting paths (Edmonds and Karp 1972)
 * that are searched backward from the sink. The networks are small and dense, so the arcs are kept
 * as bits, and a search takes O(V² / 64). It stops at the amount asked for.
 */
final class MaxFlow {
  private static final double EPSILON = 1e-9;

  /** For each vertex, a bit for each vertex that can still send to it. */
  private long[][] senders = new long[0][];

  /** By head and tail. It holds only where the bit is set, so it never needs clearing. */
  private double[][] residualCapacity = new double[0][];

  private int words;
  private final long[] sources;
  private final long[] visited;
  private final int[] nextToSink;
  private final int[] queue;
  private int queued;

  MaxFlow(int mostVertices) {
    sources = new long[wordsFor(mostVertices)];
    visited = new long[sources.length];
    nextToSink = new int[mostVertices];
    queue = new int[mostVertices];
  }

  private static int wordsFor(int vertices) {
    return (vertices + 63) / 64;
  }

  /** Starts a network without arcs or sources. */
  void reset(int vertices) {
    words = wordsFor(vertices);
    if (vertices > senders.length) {
      senders = new long[64 * words][words];
      residualCapacity = new double[64 * words][64 * words];
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      Arrays.fill(senders[vertex], 0);
    }
    Arrays.fill(sources, 0);
  }

  /** Adds to what the arc can carry already; a negative capacity takes away. */
  void addArc(int from, int to, double capacity) {
    long bit = 1L << from;
    long word = senders[to][from >> 6];
    double total = (word & bit) == 0 ? capacity : capacity + residualCapacity[to][from];
    residualCapacity[to][from] = total;
    senders[to][from >> 6] = total > EPSILON ? word | bit : word & ~bit;
  }

  void addSource(int vertex) {
    sources[vertex >> 6] |= 1L << vertex;
  }

  boolean canSend(int sink, double amount) {
    for (double missing = amount; missing > EPSILON; ) {
      double flow = augmentOnce(sink, missing);
      if (flow == 0) {
        return false;
      }
      missing -= flow;
    }
    return true;
  }

  /**
   * After a flow fell short: those of {@code count} vertices, counted from {@code first}, that lie
   * on the minimum cut's sink side.
   */
  NodeSet sinkSide(int first, int count) {
    NodeSet set = new NodeSet(count);
    for (int i = 0; i < queued; i++) {
      if (queue[i] >= first && queue[i] < first + count) {
        set.add(queue[i] - first);
      }
    }
    return set;
  }

  /** One breadth-first search, which augments from each source that it meets. */
  private double augmentOnce(int sink, double missing) {
    Arrays.fill(visited, 0);
    visited[sink >> 6] = 1L << sink;
    queue[0] = sink;
    queued = 1;
    double sent = 0;
    for (int head = 0; head < queued && sent < missing - EPSILON; head++) {
      int to = queue[head];
      for (int word = 0; word < words; word++) {
        long fresh = senders[to][word] & ~visited[word];
        for (long bits = fresh & ~sources[word]; bits != 0; bits &= bits - 1) {
          int from = 64 * word + Long.numberOfTrailingZeros(bits);
          nextToSink[from] = to;
          queue[queued++] = from;
        }
        visited[word] |= fresh & ~sources[word];
        for (long bits = fresh & sources[word]; bits != 0; bits &= bits - 1) {
          int source = 64 * word + Long.numberOfTrailingZeros(bits);
          nextToSink[source] = to;
          sent += augment(source, sink, missing - sent);
        }
      }
    }
    return sent;
  }

  private double augment(int source, int sink, double most) {
    double flow = most;
    for (int from = source; from != sink; from = nextToSink[from]) {
      flow = Math.min(flow, residualCapacity[nextToSink[from]][from]);
      if (flow <= EPSILON) {
        return 0;
      }
    }
    for (int from = source; from != sink; from = nextToSink[from]) {
      addArc(from, nextToSink[from], -flow);
      addArc(nextToSink[from], from, flow);
    }
    return flow;
  }
}
