package meb.cli;

import java.util.Optional;
import java.util.OptionalDouble;
import meb.model.InputException;
import meb.model.Network;
import meb.radio.BatteryCharge;
import meb.radio.Features;
import meb.radio.Transceiver;
import meb.study.BatteryStudy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the batteries down. */
@Command(
    name = "lifetime",
    description =
        "Count the broadcasts until the first battery is empty, and until half of the nodes are"
            + " lost, for three ways to choose the tree.",
    footer = {"%nExample:", "  meb lifetime u50.03 --battery 1e8"})
final class LifetimeCommand implements Runnable {

  @Mixin private StudyOptions study;

  @Option(
      names = "--battery",
      paramLabel = "ENERGY",
      description =
          "What each node starts with (default: as saved, or about 1,000 rounds of the busiest"
              + " node).")
  private @Nullable Double battery;

  @Option(
      names = "--mah",
      paramLabel = "MAH",
      description = "With a radio: each battery's charge in mAh, in place of --battery.")
  private @Nullable Double charge;

  @Option(
      names = "--air-time",
      paramLabel = "MS",
      description = "With --mah: how long a packet is on the air (default: as saved, or 4.256).")
  private @Nullable Double airTime;

  @Override
  public void run() {
    study.deliver(BatteryStudy.of(withBatteries(study.network()), study.seed(), () -> false));
  }

  private Network withBatteries(Network network) {
    if (charge == null && airTime == null) {
      return battery == null
          ? network
          : network
              .withFeatures(Features.set(network, BatteryCharge.class, Optional.empty()).features())
              .withRadio(network.radio().withBattery(OptionalDouble.of(battery)));
    }
    if (battery != null) {
      throw new InputException("give either --battery, or --mah and --air-time");
    }
    if (Transceiver.of(network).isEmpty()) {
      throw new InputException("batteries in mAh need a radio, such as --radio cc2420");
    }
    Optional<BatteryCharge> saved = network.feature(BatteryCharge.class);
    return network.withFeature(
        new BatteryCharge(
            Optional.ofNullable(charge)
                .or(() -> saved.map(BatteryCharge::milliampereHours))
                .orElseThrow(() -> new InputException("--air-time needs --mah")),
            Optional.ofNullable(airTime)
                .or(() -> saved.map(BatteryCharge::airTimeMillis))
                .orElse(BatteryCharge.USUAL_AIR_TIME)));
  }
}
