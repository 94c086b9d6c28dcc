package meb.variant;

import java.util.Optional;
import meb.model.Network;
import meb.model.Radio;
import meb.radio.Units;
import meb.text.Figures;
import org.jspecify.annotations.Nullable;

/** A limit on how far the radios can send. */
final class MaxRange extends RadioSetting {
  private record Saved(@Nullable Double maxRange) {}

  @Override
  public Description description() {
    return new Description(
        "max-range",
        "R",
        "Maximum range",
        "No node sends farther, unless it has a range of its own.",
        "none");
  }

  @Override
  double of(Radio radio) {
    return radio.maxRange();
  }

  @Override
  Radio with(double value, Radio radio) {
    return radio.withMaxRange(value);
  }

  @Override
  public String action(Double value) {
    return isUsual(value)
        ? "set no maximum range"
        : "set the maximum range to " + Figures.energy(value);
  }

  @Override
  public Optional<String> words(Network network) {
    return unusual(network).map(range -> "range " + Units.of(network).length(range));
  }

  @Override
  public Optional<Record> saved(Network network) {
    return unusual(network).map(Saved::new);
  }

  @Override
  public Network restored(Network network, SavedFields fields) {
    Double value = fields.as(Saved.class).maxRange;
    return value == null ? network : with(value, network);
  }

  @Override
  public String label(Units units) {
    return units.lengthTitle(description().label());
  }
}
