package meb.cli;

import java.util.List;
import java.util.OptionalDouble;
import meb.lab.Batteries;
import meb.lab.Lifetime;
import meb.model.Network;
import meb.model.Radio;
import meb.report.LabTables;
import meb.text.Figures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the batteries down. */
@Command(
    name = "lifetime",
    description =
        "Count the broadcasts until the first battery is empty, and until half of the nodes are"
            + " lost, for three ways to choose the tree.",
    footer = {"%nExample:", "  meb lifetime u50.03 --battery 1e8"})
final class LifetimeCommand implements Runnable {
  @Spec private CommandSpec spec;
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
    Radio radio =
        battery == null ? network.radio() : network.radio().withBattery(OptionalDouble.of(battery));
    List<Lifetime> lives = Batteries.compare(network.withRadio(radio), study.seed(), () -> false);
    spec.commandLine()
        .getOut()
        .println("Rounds with batteries of " + Figures.energy(lives.get(0).battery()) + ":");
    study.deliver(LabTables.lives(lives));
  }
}
