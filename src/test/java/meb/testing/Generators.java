package meb.testing;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import meb.model.Change;
import meb.model.Network;
import meb.model.Radio;
import meb.radio.Transceivers;
import meb.variant.Variants;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** What the property tests draw from. */
public final class Generators {
  private Generators() {}

  /** A change that takes its node and its size from the network that it will be made to. */
  public record AnyChange(Change.Kind kind, int node, int percent, int otherPercent) {
    public Change on(Network network) {
      int chosen = node % network.size();
      double length = network.span() * percent / 100;
      double other = network.span() * otherPercent / 100;
      return switch (kind) {
        case KILL -> new Change.Kill(chosen);
        case REVIVE -> new Change.Revive(chosen);
        case ADD -> new Change.Add(length, other);
        case MOVE -> new Change.Move(chosen, length, other);
        case GLIDE -> new Change.Glide(chosen, length, other, OptionalDouble.empty());
        case SET_SOURCE -> new Change.SetSource(chosen);
        case SET_RADIO -> new Change.SetRadio(radio(network, length));
        case SET_FEATURES ->
            percent % 2 == 0 && Variants.RADIO.appliesTo(network)
                ? Variants.RADIO.changeTo(
                    Transceivers.ALL.stream().skip(otherPercent % 4).findFirst(), network)
                : Variants.WALLS.changeTo(
                    percent < 20 ? List.of() : Networks.walls(network, new Random(otherPercent)),
                    network);
        case SCALE -> new Change.Scale(0.1 + percent / 50.0);
        case SET_RANGE ->
            new Change.SetRange(
                chosen, percent < 20 ? OptionalDouble.empty() : OptionalDouble.of(length));
        case SET_RECEIVERS ->
            new Change.SetReceivers(
                percent < 20
                    ? Set.of()
                    : Set.copyOf(List.of(chosen, otherPercent % network.size())));
      };
    }

    private Radio radio(Network network, double length) {
      Radio radio = network.radio();
      return List.of(
              radio.withAlpha(1 + percent / 20.0),
              radio.withMaxRange(length > 0 ? length : Double.POSITIVE_INFINITY),
              radio.withRelayCost(network.costOfDistance(length / 3)),
              radio.withBattery(OptionalDouble.of(1 + percent)))
          .get(otherPercent % 4);
    }
  }

  /** Awkward networks with this mix of variants, from 0 to below {@link Networks#MIXES}. */
  public static Arbitrary<Network> networks(int mix, int maxSize) {
    return evenly(1_000_000)
        .map(shape -> Networks.variant((long) shape * Networks.MIXES + mix, maxSize));
  }

  public static Arbitrary<Network> networks(int maxSize) {
    return evenly(Networks.MIXES - 1).flatMap(mix -> networks(mix, maxSize));
  }

  public static Arbitrary<AnyChange> changes() {
    return Combinators.combine(
            Arbitraries.of(Change.Kind.class), evenly(99), evenly(100), evenly(100))
        .as(AnyChange::new);
  }

  private static Arbitrary<Integer> evenly(int most) {
    return Arbitraries.integers().between(0, most).withDistribution(RandomDistribution.uniform());
  }
}
