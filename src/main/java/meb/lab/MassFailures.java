package meb.lab;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Network;
import meb.solve.search.Rng;

/** Failures of many nodes at once. The source is always spared. */
public final class MassFailures {
  private MassFailures() {}

  public static List<Change> onArea(Network network, double x, double y, double radius) {
    return kills(
        victims(network)
            .filter(
                node ->
                    Math.hypot(network.node(node).x() - x, network.node(node).y() - y) <= radius));
  }

  public static List<Change> atRandom(Network network, double share, long seed) {
    List<Integer> nodes = new ArrayList<>(victims(network).toList());
    Collections.shuffle(nodes, new Random(new Rng(seed).nextLong()));
    return kills(nodes.stream().limit(Math.max(1, Math.round(share * nodes.size()))));
  }

  /** The relays that pay most. */
  public static List<Change> onBusiest(BroadcastTree tree, int count) {
    return kills(
        victims(tree.network())
            .filter(tree::transmits)
            .sorted(Comparator.comparingDouble(node -> -tree.power(node)))
            .limit(count));
  }

  static Stream<Integer> victims(Network network) {
    return network.living().filter(node -> node != network.source()).boxed();
  }

  private static List<Change> kills(Stream<Integer> nodes) {
    return nodes.<Change>map(Change.Kill::new).toList();
  }
}
