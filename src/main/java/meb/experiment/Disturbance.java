package meb.experiment;

import java.util.List;
import java.util.stream.IntStream;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Network;

/**
 * What happens to a network before a repair, as in the paper's section 5.5.1.
 *
 * @param variant which block of nodes is removed, or the seed that places the new ones
 */
public record Disturbance(Kind kind, double percent, long variant) {
  public static final Disturbance UNDISTURBED = new Disturbance(Kind.NOTHING, 0, 0);

  /** Whether nodes go or come. */
  public enum Kind {
    NOTHING,
    REMOVE,
    INSERT
  }

  /** One for each block of consecutive nodes. */
  static List<Disturbance> removals(Network network, double percent) {
    return IntStream.range(0, network.livingCount() / count(network.livingCount(), percent))
        .mapToObj(block -> new Disturbance(Kind.REMOVE, percent, block))
        .toList();
  }

  private static int count(int nodes, double percent) {
    return (int) Math.max(1, Math.round(nodes * percent / 100));
  }

  BroadcastTree applyTo(BroadcastTree tree) {
    return Change.applyAll(
        switch (kind) {
          case NOTHING -> List.of();
          case REMOVE -> kills(tree.network());
          case INSERT -> arrivals(tree.network());
        },
        tree);
  }

  /** The source is passed over, and the next node dies in its place. */
  private List<Change> kills(Network network) {
    int[] living =
        IntStream.range(0, network.size()).filter(node -> network.node(node).alive()).toArray();
    int count = count(living.length, percent);
    return IntStream.range(0, living.length)
        .map(place -> living[Math.floorMod(variant * count + place, living.length)])
        .filter(node -> node != network.source())
        .limit(count)
        .<Change>mapToObj(Change.Kill::new)
        .toList();
  }

  private List<Change> arrivals(Network network) {
    return Change.scatter(network.bounds(), count(network.livingCount(), percent), variant);
  }
}
