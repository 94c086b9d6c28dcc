package meb.cli;

import meb.lab.WeakSpot;
import meb.model.BroadcastTree;
import meb.report.LabTables;
import meb.solve.Algorithm;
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
    Algorithm repairRule = repair.algorithm();
    BroadcastTree tree = study.tree();
    study.deliver(
        LabTables.weakSpots(
            WeakSpot.all(tree, repairRule, () -> false).stream()
                .sorted(WeakSpot.WORST_FIRST)
                .toList(),
            tree));
  }
}
