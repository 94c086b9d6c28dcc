package meb.variant;

import java.util.Objects;
import java.util.Optional;
import meb.model.Network;
import meb.radio.BatteryCharge;
import meb.radio.Transceiver;
import org.jspecify.annotations.Nullable;

/** Batteries in mAh, for a study of lifetimes. */
final class Charge extends FeatureVariant<BatteryCharge> {
  private record Saved(@Nullable Double batteryMah, @Nullable Double airTimeMs) {}

  Charge() {
    super(BatteryCharge.class);
  }

  @Override
  Record savedForm(BatteryCharge charge) {
    return new Saved(charge.milliampereHours(), charge.airTimeMillis());
  }

  @Override
  Optional<BatteryCharge> read(SavedFields fields) {
    Saved saved = fields.as(Saved.class);
    return Optional.ofNullable(saved.batteryMah)
        .map(
            charge ->
                new BatteryCharge(
                    charge,
                    Objects.requireNonNullElse(saved.airTimeMs, BatteryCharge.USUAL_AIR_TIME)));
  }

  @Override
  public Optional<String> difference(Network before, Network after) {
    return in(before).equals(in(after)) || Transceiver.of(after).isEmpty()
        ? Optional.empty()
        : Optional.of("set the batteries");
  }
}
