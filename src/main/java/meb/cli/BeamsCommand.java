package meb.cli;

import java.util.List;
import meb.lab.beam.BeamAlgorithm;
import meb.lab.beam.BeamProblem;
import meb.lab.beam.BeamTree;
import meb.solve.Budget;
import meb.study.BeamStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Directional antennas. */
@Command(
    name = "beams",
    description =
        "Broadcast with one directional beam for each node. --out saves each node's parent,"
            + " direction, width, range and power. Without --time or --iterations, auto gets 2"
            + " seconds.",
    footer = {"%nExample:", "  meb beams u50.00 --min-width 30 --out beams.csv"})
final class BeamsCommand implements Runnable {
  @Mixin private StudyOptions study;

  @Option(
      names = "--min-width",
      paramLabel = "DEGREES",
      description = "No beam is narrower (default: 30).")
  private double minWidth = 30;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "rb-bip, d-bip or auto (default: ${DEFAULT-VALUE}).")
  private String algorithmName = BeamAlgorithm.AUTO.word();

  @Mixin private BudgetOptions limits;

  @Override
  public void run() {
    BeamAlgorithm algorithm = BeamAlgorithm.named(algorithmName);
    Budget budget = limits.budget(2);
    BeamProblem problem = new BeamProblem(study.network(), minWidth);
    try (Interruption interruption = new Interruption()) {
      BeamTree beams = algorithm.solve(problem, study.seed(), budget, interruption::requested);
      study.deliver(new BeamStudy(List.of(new BeamStudy.Found(algorithm, beams)), List.of()));
    }
  }
}
