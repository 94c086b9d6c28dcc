package meb.radio;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import meb.model.Bounds;
import meb.model.Feature;
import meb.model.InputException;
import meb.model.Network;
import meb.model.Node;
import meb.text.Figures;
import org.jspecify.annotations.Nullable;

/** A network's walls. A link needs more by the losses of those that it crosses. */
public final class Walls implements Feature {
  public static final int MAX_WALLS = 10_000;
  private static final int MOST_OUTLINES_KEPT = 1_000;

  private final List<Wall> all;
  private final WallCrossings crossings;

  /** Most changes of a network move no node, and can go on with what is known. */
  private volatile @Nullable WallLosses latest;

  /** From one frame to the next, most transmitters stay as they are. */
  private final Map<Shadows.Light, Optional<Coverage.Outline>> outlines = new ConcurrentHashMap<>();

  public Walls(List<Wall> all) {
    requireWithinLimit(all.size());
    this.all = List.copyOf(all);
    crossings = new WallCrossings(this.all);
  }

  /** Empty in the open. */
  public static List<Wall> of(Network network) {
    return network.feature(Walls.class).map(Walls::all).orElse(List.of());
  }

  /** Lets a reader stop before it has built too many. */
  public static void requireWithinLimit(int count) {
    if (count > MAX_WALLS) {
      throw new InputException("there can be at most " + Figures.count(MAX_WALLS, "wall"));
    }
  }

  public List<Wall> all() {
    return all;
  }

  /** The walls that the link between two nodes pays for. */
  public List<Wall> between(Node one, Node other) {
    return crossings.paidFor(one.x(), one.y(), other.x(), other.y()).mapToObj(all::get).toList();
  }

  Optional<Coverage.Outline> outline(Shadows.Light light) {
    if (outlines.size() > MOST_OUTLINES_KEPT) {
      outlines.clear();
    }
    return outlines.computeIfAbsent(light, any -> Shadows.outline(light, all));
  }

  public Bounds bounds() {
    DoubleSummaryStatistics xs =
        all.stream()
            .flatMapToDouble(wall -> DoubleStream.of(wall.x1(), wall.x2()))
            .summaryStatistics();
    DoubleSummaryStatistics ys =
        all.stream()
            .flatMapToDouble(wall -> DoubleStream.of(wall.y1(), wall.y2()))
            .summaryStatistics();
    return new Bounds(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
  }

  @Override
  public Optional<Effect> effectOn(Network network) {
    if (network.table().isPresent()) {
      throw new InputException(
          "walls need the nodes' positions, but this network is a table of links");
    }
    WallLosses losses = latest;
    if (losses == null || !losses.isFor(network.nodes())) {
      losses = new WallLosses(crossings, network.nodes());
      latest = losses;
    }
    return Optional.of(losses);
  }

  @Override
  public Feature scaled(double factor) {
    return new Walls(all.stream().map(wall -> wall.scaled(factor)).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Walls that && all.equals(that.all));
  }

  @Override
  public int hashCode() {
    return all.hashCode();
  }
}
