package meb.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lengths and costs of a network's links, from plain arrays: solvers ask n² times. */
final class LinkPrices {
  /** So that a range that was printed with nine digits still reaches the node it was taken from. */
  private static final double RANGE_SLACK = 1 + 1e-8;

  private final Radio radio;
  private final @Nullable LinkTable table;
  private final double[] xs;
  private final double[] ys;
  private final double[] zs;
  private final double[] squaredRanges;
  private final boolean plain;

  /** Whether some link may be missing. */
  final boolean limited;

  /** No link is longer. */
  final double span;

  final boolean hasHeights;

  LinkPrices(List<Node> nodes, Bounds bounds, Radio radio, @Nullable LinkTable table) {
    this.radio = radio;
    this.table = table;
    xs = nodes.stream().mapToDouble(Node::x).toArray();
    ys = nodes.stream().mapToDouble(Node::y).toArray();
    zs = nodes.stream().mapToDouble(Node::z).toArray();
    squaredRanges =
        nodes.stream()
            .mapToDouble(node -> node.range().orElse(radio.maxRange()) * RANGE_SLACK)
            .map(range -> range * range)
            .toArray();
    DoubleSummaryStatistics heights = Arrays.stream(zs).summaryStatistics();
    hasHeights = heights.getMax() > heights.getMin();
    limited = table != null || Arrays.stream(squaredRanges).anyMatch(Double::isFinite);
    plain = !limited && !hasHeights && radio.relayCost() == 0;
    span =
        table != null
            ? table.largest()
            : Math.hypot(bounds.diagonal(), heights.getMax() - heights.getMin());
  }

  double distance(int from, int to) {
    return table != null ? table.value(from, to) : Math.sqrt(squaredInSpace(from, to));
  }

  double cost(int from, int to) {
    return plain ? radio.powerOfSquaredDistance(squaredInPlane(from, to)) : costInGeneral(from, to);
  }

  private double costInGeneral(int from, int to) {
    if (table != null) {
      double value = table.value(from, to);
      return value * value > squaredRanges[from] ? LinkTable.NO_LINK : costOfDistance(value);
    }
    double squared = squaredInSpace(from, to);
    return squared > squaredRanges[from]
        ? LinkTable.NO_LINK
        : radio.relayCost() + radio.powerOfSquaredDistance(squared);
  }

  double costOfDistance(double distance) {
    boolean asItStands = table != null && table.meaning() == LinkTable.Meaning.COSTS;
    return radio.relayCost()
        + (asItStands ? distance : radio.powerOfSquaredDistance(distance * distance));
  }

  private double squaredInPlane(int from, int to) {
    double dx = xs[from] - xs[to];
    double dy = ys[from] - ys[to];
    return dx * dx + dy * dy;
  }

  private double squaredInSpace(int from, int to) {
    double dz = zs[from] - zs[to];
    return squaredInPlane(from, to) + dz * dz;
  }
}
