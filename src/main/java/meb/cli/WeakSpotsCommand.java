package meb.cli;

import meb.solve.repair.Repairer;
import meb.study.WeakSpotStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Tries the loss of each node. */
@Command(
    name = "weak-spots",
    description =
        "For each node: how many its loss would cut off, how many would stay lost, and what the"
            + " repair would do to the energy.",
    footer = {"%nExample:", "  meb weak-spots tree.json --out spots.csv"})
final class WeakSpotsCommand implements Runnable {
  @Mixin private StudyOptions study;
  @Mixin private RepairOption repair;

  @Override
  public void run() {
    Repairer repairer = repair.repairer();
    study.deliver(WeakSpotStudy.of(study.tree(), repairer, () -> false));
  }
}
