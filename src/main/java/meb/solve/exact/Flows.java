package meb.solve.exact;

import java.util.Arrays;

/** Maximum flow from a growing set of supplied vertices, by searching back from the taker. */
final class Flows {
  private static final double TRICKLE = 1e-9;
  private static final int END = -1;

  // Arcs come in pairs: arc ^ 1 is the way back. Each vertex lists the arcs that come into it.
  private final int[] firstArcInto;
  private int[] nextArc = new int[256];
  private int[] tail = new int[256];
  private double[] room = new double[256];
  private int arcs;

  private final boolean[] supplied;
  private final int[] seenIn;
  private final int[] arcOnward;
  private final int[] queue;
  private int queued;
  private int searches;

  Flows(int vertices) {
    firstArcInto = new int[vertices];
    supplied = new boolean[vertices];
    seenIn = new int[vertices];
    arcOnward = new int[vertices];
    queue = new int[vertices];
  }

  void clear() {
    Arrays.fill(firstArcInto, END);
    Arrays.fill(supplied, false);
    Arrays.fill(seenIn, 0);
    searches = 0;
    arcs = 0;
  }

  void addArc(int from, int to, double capacity) {
    if (arcs == tail.length) {
      nextArc = Arrays.copyOf(nextArc, 2 * arcs);
      tail = Arrays.copyOf(tail, 2 * arcs);
      room = Arrays.copyOf(room, 2 * arcs);
    }
    addHalf(from, to, capacity);
    addHalf(to, from, 0);
  }

  private void addHalf(int from, int to, double capacity) {
    tail[arcs] = from;
    room[arcs] = capacity;
    nextArc[arcs] = firstArcInto[to];
    firstArcInto[to] = arcs++;
  }

  void supply(int vertex) {
    supplied[vertex] = true;
  }

  boolean canDraw(int taker, double amount) {
    for (double wanted = amount; wanted > TRICKLE; ) {
      double flow = drawOnce(taker, wanted);
      if (flow == 0) {
        return false;
      }
      wanted -= flow;
    }
    return true;
  }

  /** After a draw has failed: the vertices under {@code limit} on the taker's side of the cut. */
  NodeSet starvedBelow(int limit) {
    NodeSet set = new NodeSet();
    for (int i = 0; i < queued; i++) {
      if (queue[i] < limit) {
        set.add(queue[i]);
      }
    }
    return set;
  }

  /** One search, which draws what it can from each supplied vertex that it meets. */
  private double drawOnce(int taker, double wanted) {
    seenIn[taker] = ++searches;
    queue[0] = taker;
    queued = 1;
    double drawn = 0;
    for (int head = 0; head < queued && drawn < wanted - TRICKLE; head++) {
      for (int arc = firstArcInto[queue[head]]; arc != END; arc = nextArc[arc]) {
        int from = tail[arc];
        if (room[arc] > TRICKLE && seenIn[from] != searches) {
          arcOnward[from] = arc;
          if (supplied[from]) {
            drawn += send(from, taker, wanted - drawn);
          } else {
            seenIn[from] = searches;
            queue[queued++] = from;
          }
        }
      }
    }
    return drawn;
  }

  private double send(int origin, int taker, double most) {
    double flow = most;
    for (int vertex = origin; vertex != taker; vertex = tail[arcOnward[vertex] ^ 1]) {
      flow = Math.min(flow, room[arcOnward[vertex]]);
      if (flow <= TRICKLE) {
        return 0;
      }
    }
    for (int vertex = origin; vertex != taker; vertex = tail[arcOnward[vertex] ^ 1]) {
      room[arcOnward[vertex]] -= flow;
      room[arcOnward[vertex] ^ 1] += flow;
    }
    return flow;
  }
}
