package meb.lab.fading;

import static meb.model.BroadcastTree.NONE;

import java.util.Arrays;
import meb.solve.search.Rng;

/**
 * The least margin at which each node hears one broadcast. Given the draws, each link works from
 * some margin on, and a node hears from that of its best path's worst link. Dial's form of
 * Dijkstra's method finds that over each node's few likeliest links. Of the others, only those are
 * drawn that would do better, which changes no probability. About O(n) a broadcast.
 */
final class BottleneckPaths {
  private static final int LIKELY_LINKS = 6;
  private static final int BUCKETS = 1_024;

  private final Shadowing shadowing;
  private final Rng random;
  private final double bucketsPerDecibel;
  private final double[] needs;

  // The links drawn so far, in a list for each sender.
  private final int[] firstLink;
  private int[] nextLink = new int[64];
  private int[] listeners = new int[64];
  private double[] linkNeeds = new double[64];
  private int links;

  // The senders whose need has fallen, in a stack for each bucket of needs.
  private final int[] firstEntry = new int[BUCKETS];
  private int[] nextEntry = new int[64];
  private int[] entryNodes = new int[64];
  private int entries;
  private final boolean[] waiting;

  BottleneckPaths(Shadowing shadowing, Rng random) {
    this.shadowing = shadowing;
    this.random = random;
    bucketsPerDecibel = BUCKETS / (2 * shadowing.largestDraw() + 1);
    needs = new double[shadowing.senders.length];
    firstLink = new int[needs.length];
    waiting = new boolean[needs.length];
    Arrays.fill(firstEntry, NONE);
  }

  /** For each node of a new broadcast; infinite if no margin is enough. The array is reused. */
  double[] next() {
    Arrays.fill(needs, Double.POSITIVE_INFINITY);
    Arrays.fill(firstLink, NONE);
    links = 0;
    for (int node = 0; node < needs.length; node++) {
      for (int rank = 0; rank < Math.min(LIKELY_LINKS, shadowing.senders[node].length); rank++) {
        addLink(
            shadowing.senders[node][rank],
            node,
            -shadowing.headrooms[node][rank] - shadowing.draw(random));
      }
    }
    offer(shadowing.tree().network().source(), Double.NEGATIVE_INFINITY);
    spread();
    for (int node = 0; node < needs.length; node++) {
      drawUnlikelyLinks(node);
    }
    spread();
    return needs;
  }

  private void drawUnlikelyLinks(int node) {
    float[] headrooms = shadowing.headrooms[node];
    for (int rank = LIKELY_LINKS;
        rank < headrooms.length && -headrooms[rank] - needs[node] < shadowing.largestDraw();
        rank++) {
      NormalTable.Tail tail =
          NormalTable.above((-headrooms[rank] - needs[node]) / shadowing.sigma());
      rank += tail.misses(random);
      double need =
          rank < headrooms.length
              ? -headrooms[rank] - shadowing.sigma() * tail.draw(random)
              : Double.POSITIVE_INFINITY;
      if (need < needs[node]) {
        int sender = shadowing.senders[node][rank];
        addLink(sender, node, need);
        offer(node, Math.max(needs[sender], need));
      }
    }
  }

  private void addLink(int sender, int listener, double need) {
    if (links == listeners.length) {
      nextLink = Arrays.copyOf(nextLink, 2 * links);
      listeners = Arrays.copyOf(listeners, 2 * links);
      linkNeeds = Arrays.copyOf(linkNeeds, 2 * links);
    }
    listeners[links] = listener;
    linkNeeds[links] = need;
    nextLink[links] = firstLink[sender];
    firstLink[sender] = links++;
  }

  private void offer(int node, double need) {
    if (need < needs[node]) {
      needs[node] = need;
      if (firstLink[node] == NONE) {
        return;
      }
      if (entries == entryNodes.length) {
        nextEntry = Arrays.copyOf(nextEntry, 2 * entries);
        entryNodes = Arrays.copyOf(entryNodes, 2 * entries);
      }
      int bucket =
          Math.max(0, Math.min(BUCKETS - 1, (int) (BUCKETS / 2.0 + need * bucketsPerDecibel)));
      waiting[node] = true;
      entryNodes[entries] = node;
      nextEntry[entries] = firstEntry[bucket];
      firstEntry[bucket] = entries++;
    }
  }

  /** Within a bucket the order is rough, so a node may be taken again. */
  private void spread() {
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      while (firstEntry[bucket] != NONE) {
        int sender = entryNodes[firstEntry[bucket]];
        firstEntry[bucket] = nextEntry[firstEntry[bucket]];
        int first = waiting[sender] ? firstLink[sender] : NONE;
        waiting[sender] = false;
        for (int link = first; link != NONE; link = nextLink[link]) {
          offer(listeners[link], Math.max(needs[sender], linkNeeds[link]));
        }
      }
    }
    entries = 0;
  }
}
