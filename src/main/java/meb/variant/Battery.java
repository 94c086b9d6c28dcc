package meb.variant;

import java.util.Optional;
import java.util.OptionalDouble;
import meb.model.Network;
import meb.model.Radio;
import org.jspecify.annotations.Nullable;

/** What each node starts with in a study of lifetimes; infinite where the study is to choose. */
final class Battery extends RadioSetting {
  private record Saved(@Nullable Double battery) {}

  @Override
  public Description description() {
    return new Description("battery", "ENERGY", "Battery", "What each node starts with.", "usual");
  }

  @Override
  double of(Radio radio) {
    return radio.battery().orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  Radio with(double value, Radio radio) {
    return radio.withBattery(
        Double.isInfinite(value) ? OptionalDouble.empty() : OptionalDouble.of(value));
  }

  @Override
  public String action(Double value) {
    return "set the batteries";
  }

  /** None: it has no say in what a tree costs. */
  @Override
  public Optional<String> words(Network network) {
    return Optional.empty();
  }

  @Override
  public Optional<Record> saved(Network network) {
    return unusual(network).map(Saved::new);
  }

  @Override
  public Network restored(Network network, SavedFields fields) {
    Double value = fields.as(Saved.class).battery;
    return value == null ? network : with(value, network);
  }
}
