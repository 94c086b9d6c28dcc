package meb.cli;

import java.util.OptionalDouble;
import meb.model.Network;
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

  @Override
  public void run() {
    Network network = study.network();
    study.deliver(
        BatteryStudy.of(
            battery == null
                ? network
                : network.withRadio(network.radio().withBattery(OptionalDouble.of(battery))),
            study.seed(),
            () -> false));
  }
}
