package meb.lab.fading;

import static meb.model.BroadcastTree.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.solve.search.Rng;

/** One broadcast under fading, hop by hop: who hears, when, and from whom. */
public final class FadedBroadcast {
  private final Shadowing shadowing;
  private final int[] hops;
  private final List<Link> links = new ArrayList<>();

  public FadedBroadcast(Shadowing shadowing, double margin, long seed) {
    this.shadowing = shadowing;
    BroadcastTree tree = shadowing.tree();
    Rng random = new Rng(seed);
    hops = new int[tree.network().size()];
    Arrays.fill(hops, NONE);
    hops[tree.network().source()] = 0;
    List<Link> working = new ArrayList<>();
    for (int node = 0; node < hops.length; node++) {
      float[] headrooms = shadowing.headrooms[node];
      for (int rank = 0;
          rank < headrooms.length
              && (rank == 0 || headrooms[rank] + margin + shadowing.largestDraw() >= 0);
          rank++) {
        if (headrooms[rank] + margin + shadowing.draw(random) >= 0) {
          working.add(new Link(shadowing.senders[node][rank], node));
        }
      }
    }
    Map<Integer, List<Link>> bySender =
        working.stream().collect(Collectors.groupingBy(Link::parent));
    Queue<Integer> waiting = new ArrayDeque<>(List.of(tree.network().source()));
    while (!waiting.isEmpty()) {
      for (Link link : bySender.getOrDefault(waiting.remove(), List.of())) {
        if (hops[link.child()] == NONE) {
          hops[link.child()] = hops[link.parent()] + 1;
          links.add(link);
          waiting.add(link.child());
        }
      }
    }
  }

  /** Until the last sender has sent. */
  public int hops() {
    return shadowing
        .tree()
        .network()
        .living()
        .filter(node -> hops[node] != NONE && shadowing.tree().transmits(node))
        .map(node -> hops[node] + 1)
        .max()
        .orElse(0);
  }

  /** Those that send during this hop, counted from 0. */
  public IntStream senders(int hop) {
    return shadowing
        .tree()
        .network()
        .living()
        .filter(node -> hops[node] == hop && shadowing.tree().transmits(node));
  }

  /** The links that have carried it after so many hops. */
  public List<Link> linksAfter(int count) {
    return links.stream().filter(link -> hops[link.child()] <= count).toList();
  }

  /** The receivers that have not heard after so many hops. */
  public IntStream unheardAfter(int count) {
    return shadowing.receivers().filter(node -> hops[node] == NONE || hops[node] > count);
  }
}
