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
  private final Feature.Effect[] effects;
  private final double floor;
  private final double factor;

  /** Whether some link may be missing. */
  final boolean limited;

  /** No link is longer. */
  final double span;

  final boolean hasHeights;

  LinkPrices(
      List<Node> nodes,
      Bounds bounds,
      Radio radio,
      @Nullable LinkTable table,
      List<Feature.Effect> effects) {
    this.radio = radio;
    this.table = table;
    this.effects = effects.toArray(Feature.Effect[]::new);
    floor = effects.stream().mapToDouble(Feature.Effect::floor).reduce(0, Math::max);
    factor = effects.stream().mapToDouble(Feature.Effect::factor).reduce(1, (a, b) -> a * b);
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
    limited =
        table != null
            || !effects.isEmpty()
            || Arrays.stream(squaredRanges).anyMatch(Double::isFinite);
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
    double power;
    if (table != null) {
      double value = table.value(from, to);
      if (value * value > squaredRanges[from]) {
        return LinkTable.NO_LINK;
      }
      power = powerOfDistance(value);
    } else {
      double squared = squaredInSpace(from, to);
      if (squared > squaredRanges[from]) {
        return LinkTable.NO_LINK;
      }
      power = radio.powerOfSquaredDistance(squared);
    }
    return radio.relayCost() + (hasEffects() ? priceWithEffects(from, to, power) : power);
  }

  private double priceWithEffects(int from, int to, double power) {
    double need = need(from, to, power);
    if (need == LinkTable.NO_LINK) {
      return need;
    }
    double price = price(need);
    for (Feature.Effect effect : effects) {
      if (!effect.allows(from, need, price)) {
        return LinkTable.NO_LINK;
      }
    }
    return price;
  }

  boolean hasEffects() {
    return effects.length > 0;
  }

  double need(int from, int to) {
    return need(
        from,
        to,
        table != null
            ? powerOfDistance(table.value(from, to))
            : radio.powerOfSquaredDistance(squaredInSpace(from, to)));
  }

  private double need(int from, int to, double power) {
    double need = needInTheOpen(power);
    for (Feature.Effect effect : effects) {
      need *= effect.attenuation(from, to);
    }
    return need;
  }

  private double needInTheOpen(double power) {
    return Math.max(power, floor) * factor;
  }

  private double price(double need) {
    double price = need;
    for (Feature.Effect effect : effects) {
      price = effect.price(price);
    }
    return price;
  }

  double costOfDistance(double distance) {
    return radio.relayCost() + price(needInTheOpen(powerOfDistance(distance)));
  }

  private double powerOfDistance(double distance) {
    boolean asItStands = table != null && table.meaning() == LinkTable.Meaning.COSTS;
    return asItStands ? distance : radio.powerOfSquaredDistance(distance * distance);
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
