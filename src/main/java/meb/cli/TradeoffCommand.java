package meb.cli;

import java.nio.file.Path;
import java.util.List;
import meb.io.Document;
import meb.io.Outputs;
import meb.lab.Tradeoff;
import meb.model.InputException;
import meb.model.Network;
import meb.study.TradeoffStudy;
import meb.text.Figures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Finds the Pareto front of energy against the busiest node's power. */
@Command(
    name = "tradeoff",
    description =
        "Trade the total energy against the busiest node's power. Without --time or --iterations"
            + " each point gets up to 2 seconds.",
    footer = {"%nExample:", "  meb tradeoff u50.03 --out front.csv --trees front"})
final class TradeoffCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private StudyOptions study;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "The most points (default: ${DEFAULT-VALUE}).")
  private int points = 40;

  @Option(
      names = "--trees",
      paramLabel = "FOLDER",
      description = "Save each point's tree there, as 1.json and so on.")
  private @Nullable Path folder;

  @Mixin private BudgetOptions limits;
  @Mixin private ThreadsOption threads;

  @Override
  public void run() {
    if (points < 2) {
      throw new InputException("--points must be 2 or more, not " + points);
    }
    Tradeoff tradeoff = new Tradeoff(points, limits.budget(2), study.seed(), threads.count());
    Network network = study.network();
    if (folder != null) {
      Outputs.createFolder(folder);
      Outputs.requireWritable(folder.resolve("1.json"));
    }
    try (Interruption interruption = new Interruption()) {
      List<Tradeoff.Point> front;
      try (ProgressLine progress = new ProgressLine(spec.commandLine().getErr())) {
        front =
            tradeoff.front(
                network,
                soFar ->
                    progress.update(() -> Figures.count(soFar.size(), "point") + " (Ctrl-C stops)"),
                interruption::requested);
      }
      TradeoffStudy found = new TradeoffStudy(front);
      study.deliver(found);
      for (int index = 0; folder != null && index < front.size(); index++) {
        Outputs.save(Document.of(found.result(index)), folder.resolve((index + 1) + ".json"));
      }
    }
  }
}
