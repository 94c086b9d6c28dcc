package meb.radio;

import java.util.Optional;
import meb.model.Feature;
import meb.model.Network;

/** Every link must arrive so many dB above the sensitivity. */
public record Margin(double decibels) implements Feature, Feature.Effect {
  public Margin {
    Decibels.requireWithin(0, 100, decibels, "the margin", "dB");
  }

  public static double of(Network network) {
    return network.feature(Margin.class).map(Margin::decibels).orElse(0.0);
  }

  @Override
  public Optional<Effect> effectOn(Network network) {
    return Optional.of(this);
  }

  @Override
  public double factor() {
    return Decibels.toFactor(decibels);
  }
}
