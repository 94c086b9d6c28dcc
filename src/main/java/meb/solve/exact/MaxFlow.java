package meb.solve.exact;

import java.util.Arrays;

/**
 * Maximum flow from a growing set of sources, by shortest augmenting paths (Edmonds and Karp 1972)
 * that are searched backward from the sink. O(V E²) at worst; it stops at the amount asked for.
 */
final class MaxFlow {
  private static final double EPSILON = 1e-9;
  private static final int END = -1;

  // Arcs come in pairs: arc ^ 1 is the way back. Each vertex lists the arcs that come into it.
  private final int[] firstArcInto;
  private int[] nextArc = new int[256];
  private int[] tail = new int[256];
  private double[] residualCapacity = new double[256];
  private int arcs;

  private final boolean[] isSource;
  private final int[] visitedIn;
  private final int[] arcToSink;
  private final int[] queue;
  private int queued;
  private int searches;

  MaxFlow(int vertices) {
    firstArcInto = new int[vertices];
    isSource = new boolean[vertices];
    visitedIn = new int[vertices];
    arcToSink = new int[vertices];
    queue = new int[vertices];
  }

  void clear() {
    Arrays.fill(firstArcInto, END);
    Arrays.fill(isSource, false);
    Arrays.fill(visitedIn, 0);
    searches = 0;
    arcs = 0;
  }

  void addArc(int from, int to, double capacity) {
    if (arcs == tail.length) {
      nextArc = Arrays.copyOf(nextArc, 2 * arcs);
      tail = Arrays.copyOf(tail, 2 * arcs);
      residualCapacity = Arrays.copyOf(residualCapacity, 2 * arcs);
    }
    addResidualArc(from, to, capacity);
    addResidualArc(to, from, 0);
  }

  private void addResidualArc(int from, int to, double capacity) {
    tail[arcs] = from;
    residualCapacity[arcs] = capacity;
    nextArc[arcs] = firstArcInto[to];
    firstArcInto[to] = arcs++;
  }

  void addSource(int vertex) {
    isSource[vertex] = true;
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
    visitedIn[sink] = ++searches;
    queue[0] = sink;
    queued = 1;
    double sent = 0;
    for (int head = 0; head < queued && sent < missing - EPSILON; head++) {
      for (int arc = firstArcInto[queue[head]]; arc != END; arc = nextArc[arc]) {
        int from = tail[arc];
        if (residualCapacity[arc] > EPSILON && visitedIn[from] != searches) {
          arcToSink[from] = arc;
          if (isSource[from]) {
            sent += augment(from, sink, missing - sent);
          } else {
            visitedIn[from] = searches;
            queue[queued++] = from;
          }
        }
      }
    }
    return sent;
  }

  private double augment(int source, int sink, double most) {
    double flow = most;
    for (int vertex = source; vertex != sink; vertex = tail[arcToSink[vertex] ^ 1]) {
      flow = Math.min(flow, residualCapacity[arcToSink[vertex]]);
      if (flow <= EPSILON) {
        return 0;
      }
    }
    for (int vertex = source; vertex != sink; vertex = tail[arcToSink[vertex] ^ 1]) {
      residualCapacity[arcToSink[vertex]] -= flow;
      residualCapacity[arcToSink[vertex] ^ 1] += flow;
    }
    return flow;
  }
}
