package meb.variant;

import java.util.Optional;
import meb.model.Network;
import meb.model.Radio;
import meb.radio.Units;
import meb.text.Figures;
import org.jspecify.annotations.Nullable;

/** A fixed price for being a transmitter. */
final class RelayCost extends RadioSetting {
  private record Saved(@Nullable Double relayCost) {}

  @Override
  public Description description() {
    return new Description(
        "relay-cost", "E", "Relay cost", "A fixed price that each transmitter pays.", "0");
  }

  @Override
  double of(Radio radio) {
    return radio.relayCost();
  }

  @Override
  Radio with(double value, Radio radio) {
    return radio.withRelayCost(value);
  }

  @Override
  public String action(Double value) {
    return "set the relay cost to " + Figures.energy(value);
  }

  @Override
  public Optional<String> words(Network network) {
    return unusual(network).map(cost -> "relay cost " + Units.of(network).energy(cost));
  }

  @Override
  public Optional<Record> saved(Network network) {
    return unusual(network).map(Saved::new);
  }

  @Override
  public Network restored(Network network, SavedFields fields) {
    Double value = fields.as(Saved.class).relayCost;
    return value == null ? network : with(value, network);
  }

  @Override
  public String label(Units units) {
    return units.energyTitle(description().label());
  }
}
