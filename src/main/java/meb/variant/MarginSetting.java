package meb.variant;

import java.util.Optional;
import meb.model.Change;
import meb.model.InputException;
import meb.model.Network;
import meb.radio.Margin;
import meb.radio.MeasuredLinks;
import meb.radio.Transceiver;
import meb.text.Figures;
import org.jspecify.annotations.Nullable;

/** What every link must have to spare. */
final class MarginSetting extends FeatureVariant<Margin> implements Setting<Double> {
  private record Saved(@Nullable Double margin) {}

  MarginSetting() {
    super(Margin.class);
  }

  @Override
  public Description description() {
    return new Description(
        "margin",
        "DB",
        "Margin (dB)",
        "The dB by which every link must exceed the radio's sensitivity.",
        "0");
  }

  @Override
  public boolean appliesTo(Network network) {
    return Transceiver.of(network).isPresent() || network.feature(MeasuredLinks.class).isPresent();
  }

  @Override
  public Double of(Network network) {
    return Margin.of(network);
  }

  @Override
  public Change changeTo(Double decibels, Network network) {
    if (decibels != 0 && !appliesTo(network)) {
      throw new InputException("a margin needs a radio, such as --radio cc2420, or measured links");
    }
    return set(feature(decibels), network);
  }

  private static Optional<Margin> feature(double decibels) {
    return decibels == 0 ? Optional.empty() : Optional.of(new Margin(decibels));
  }

  @Override
  public Double parse(String text) {
    return new Margin(TypedValue.parse(text, "the margin", "dB").orElse(0)).decibels();
  }

  @Override
  public String format(Double decibels) {
    return decibels == 0 ? "" : Figures.plain(decibels);
  }

  @Override
  public String action(Double decibels) {
    return "set the margin to " + Figures.energy(decibels) + " dB";
  }

  @Override
  public Optional<String> words(Network network) {
    return in(network).map(margin -> "margin " + Figures.energy(margin.decibels()) + " dB");
  }

  @Override
  Record savedForm(Margin margin) {
    return new Saved(margin.decibels());
  }

  @Override
  Optional<Margin> read(SavedFields fields) {
    return Optional.ofNullable(fields.as(Saved.class).margin).flatMap(MarginSetting::feature);
  }
}
