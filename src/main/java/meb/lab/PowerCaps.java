package meb.lab;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import meb.model.Feature;
import meb.model.Network;
import meb.model.Reach;
import org.jspecify.annotations.Nullable;

/**
 * The most that each node may pay, beside the relay cost. A range would not do: behind a wall a
 * short link is dear, and one power level serves links of many lengths.
 */
final class PowerCaps implements Feature, Feature.Effect {
  /** So that a cap still allows the link that it was taken from. */
  private static final double SLACK = 1 + 1e-8;

  private final double[] caps;

  private PowerCaps(double[] caps) {
    this.caps = caps;
  }

  static Network on(Network network, IntToDoubleFunction cap) {
    return network.withFeature(
        new PowerCaps(
            IntStream.range(0, network.size())
                .mapToDouble(node -> cap.applyAsDouble(node) * SLACK)
                .toArray()));
  }

  /** What a cap must allow for this link; infinite if there is none. */
  static double power(Network network, int from, int to) {
    double cost = network.cost(from, to);
    double power = cost - network.radio().relayCost();
    // Beside a large relay cost, the difference has lost digits that the need still has.
    return Double.isFinite(cost) && network.radio().relayCost() + network.need(from, to) == cost
        ? network.need(from, to)
        : power;
  }

  /** The lowest cap on all nodes under which there is a tree. */
  static double least(Network network) {
    return Reach.bottleneck(network, (from, to) -> power(network, from, to), network::needs);
  }

  @Override
  public Optional<Effect> effectOn(Network network) {
    return Optional.of(this);
  }

  @Override
  public boolean allows(int from, double need, double price) {
    return price <= caps[from];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PowerCaps that && Arrays.equals(caps, that.caps);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(caps);
  }
}
