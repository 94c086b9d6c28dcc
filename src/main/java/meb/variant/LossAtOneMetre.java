package meb.variant;

import java.util.Optional;
import java.util.OptionalDouble;
import meb.model.Change;
import meb.model.InputException;
import meb.model.Network;
import meb.radio.Features;
import meb.radio.Transceiver;
import meb.radio.Transceivers;
import meb.text.Figures;

/** What the first metre loses. It is part of the radio, and saved with that. */
final class LossAtOneMetre implements Setting<OptionalDouble> {
  @Override
  public Description description() {
    return new Description(
        "loss-at-1m",
        "DB",
        "Loss at 1 m (dB)",
        "The dB that a radio's signal loses in the first metre; 40 in free space at 2.4 GHz.",
        "the radio's");
  }

  @Override
  public boolean appliesTo(Network network) {
    return Transceiver.of(network).isPresent() && Variants.ALPHA.appliesTo(network);
  }

  @Override
  public OptionalDouble of(Network network) {
    return Transceiver.of(network).stream()
        .filter(radio -> appliesTo(network))
        .mapToDouble(Transceiver::lossAt1m)
        .findFirst();
  }

  @Override
  public Change changeTo(OptionalDouble loss, Network network) {
    if (loss.isPresent() && !appliesTo(network)) {
      throw new InputException(
          Variants.ALPHA.appliesTo(network)
              ? "a loss at 1 m needs a radio, such as --radio cc2420"
              : "a loss at 1 m needs lengths, but this network is a table of costs or measured"
                  + " links");
    }
    return Features.set(
        network,
        Transceiver.class,
        Transceiver.of(network)
            .map(
                radio ->
                    radio.withLossAt1m(
                        loss.orElse(Transceivers.matching(radio).orElse(radio).lossAt1m()))));
  }

  @Override
  public OptionalDouble parse(String text) {
    return TypedValue.parse(text, "the loss at 1 m", "dB");
  }

  @Override
  public String format(OptionalDouble loss) {
    return loss.isPresent() ? Figures.plain(loss.getAsDouble()) : "";
  }

  @Override
  public String action(OptionalDouble loss) {
    return loss.isPresent()
        ? "set the loss at 1 m to " + format(loss) + " dB"
        : "reset the loss at 1 m";
  }

  /** None where it only came or went with a radio. */
  @Override
  public Optional<String> difference(Network before, Network after) {
    return Variants.RADIO.difference(before, after).isPresent()
        ? Optional.empty()
        : Setting.super.difference(before, after);
  }

  @Override
  public Optional<String> words(Network network) {
    return Transceiver.of(network)
        .filter(radio -> appliesTo(network) && !Transceivers.ALL.contains(radio))
        .map(radio -> Figures.energy(radio.lossAt1m()) + " dB at 1 m");
  }
}
