package meb.cli;

import java.util.List;
import java.util.stream.Stream;
import meb.lab.fading.FadingSimulation;
import meb.lab.fading.Shadowing;
import meb.model.InputException;
import meb.study.FadingStudy;
import meb.text.Figures;
import meb.text.TypedNumber;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Broadcasts over links that fade. */
@Command(
    name = "fading",
    description =
        "Broadcast many times while every link fades at random, and count who hears. --out gets a"
            + " row for each margin, with 95 %% confidence intervals.",
    footer = {
      "%nExample:",
      "  meb fading tree.json --sigma 4 --margins 0,3,6 --trials 20000 --out fading.csv"
    })
final class FadingCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private StudyOptions study;

  @Option(
      names = "--sigma",
      paramLabel = "DB",
      description = "The deviation of the shadowing (default: 4).")
  private double sigma = Shadowing.USUAL_SIGMA;

  @Option(
      names = "--margins",
      paramLabel = "DB[,DB...]",
      hideParamSyntax = true,
      description = "By how much every power is raised (default: 0,3,6,9).")
  private List<String> marginLists = List.of("0,3,6,9");

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "The number of broadcasts (default: ${DEFAULT-VALUE}).")
  private int trials = FadingStudy.USUAL_TRIALS;

  @Option(
      names = "--target",
      paramLabel = "PERCENT",
      description = "Say which margin this needs (default: 99).")
  private double target = 100 * FadingStudy.USUAL_TARGET;

  @Override
  public void run() {
    if (trials < 1) {
      throw new InputException("--trials must be 1 or more, not " + trials);
    }
    if (!(target > 0 && target <= 100)) {
      throw new InputException(
          "--target must be more than 0 and at most 100 percent, not " + target);
    }
    List<Double> margins = margins();
    FadingSimulation simulation =
        new FadingSimulation(new Shadowing(study.tree(), sigma), margins, study.seed());
    try (Interruption interruption = new Interruption()) {
      try (ProgressLine progress = new ProgressLine(spec.commandLine().getErr())) {
        do {
          simulation.trial();
          progress.update(
              () -> Figures.count(simulation.trials(), "broadcast") + " (Ctrl-C stops)");
        } while (simulation.trials() < trials && !interruption.requested());
      }
      if (interruption.requested()) {
        spec.commandLine().getOut().println("Stopped; these are the broadcasts so far.");
      }
      study.deliver(new FadingStudy(simulation.reception(), margins, target / 100));
    }
  }

  /**
   * No margin reaches 1,000, so every comma parts two; with semicolons, a comma is a decimal one.
   */
  private List<Double> margins() {
    return marginLists.stream()
        .flatMap(list -> Stream.of(list.split(list.contains(";") ? ";" : ",", -1)))
        .map(
            item ->
                TypedNumber.parse(item)
                    .orElseThrow(
                        () ->
                            new InputException(
                                "--margins takes numbers of dB such as 0,3,6, not '"
                                    + Figures.shortened(item, 30)
                                    + "'")))
        .distinct()
        .toList();
  }
}
