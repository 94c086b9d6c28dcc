package meb.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import meb.experiment.Batch;
import meb.experiment.BatchNetwork;
import meb.experiment.BatchRun;
import meb.experiment.Shard;
import meb.experiment.Trial;
import meb.solve.Setup;
import meb.text.Figures;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that make a batch share. */
final class BatchOptions {
  private static final int BAR_WIDTH = 24;

  @Parameters(
      arity = "1..*",
      paramLabel = "NETWORK",
      description = "Files, folders, bundled names, or the bundled sets u20, u50 and u100.")
  private List<String> networks = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "The CSV file of runs; the same command goes on where it ends (default:"
              + " ${DEFAULT-VALUE}).")
  private Path file = Path.of("runs.csv");

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The first seed (default: ${DEFAULT-VALUE}).")
  private long seed = Setup.DEFAULT_SEED;

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Make only part K of N, counted from 1.")
  private String shard = "1/1";

  @Mixin private ThreadsOption threads;
  @Mixin private ProblemOptions problem;

  List<BatchNetwork> batchNetworks() {
    return BatchNetwork.all(networks, problem.problem());
  }

  long seed() {
    return seed;
  }

  void run(Batch batch, List<String> remarks, CommandSpec spec) {
    remarks.forEach(remark -> spec.commandLine().getErr().println("meb: " + remark));
    batch.trials().stream()
        .map(Trial::batchNetwork)
        .filter(batchNetwork -> !batchNetwork.notes().isEmpty())
        .map(
            batchNetwork ->
                batchNetwork.network().name() + ": " + String.join(" ", batchNetwork.notes()))
        .distinct()
        .forEach(note -> spec.commandLine().getErr().println("meb: " + note));
    try (Interruption interruption = new Interruption()) {
      BatchRun run = new BatchRun(batch, Shard.parse(shard), interruption::requested);
      try (ProgressLine line = new ProgressLine(spec.commandLine().getErr())) {
        run.run(
            file, Stream.empty(), threads.count(), () -> line.update(() -> bar(run.progress())));
      }
      BatchRun.Progress end = run.progress();
      PrintWriter out =
          writesToStandardOutput() ? spec.commandLine().getErr() : spec.commandLine().getOut();
      out.println(
          String.format(
              Locale.ROOT,
              "%s holds %,d of %s, %,d of them new.",
              file,
              end.done(),
              Figures.count(end.total(), "run"),
              end.made()));
      out.println(
          end.done() < end.total()
              ? "Stopped; the same command goes on from here."
              : "For tables and charts: meb report " + file + " --out report.html");
      out.flush();
    }
  }

  /** Then a message there would land among the rows. */
  private boolean writesToStandardOutput() {
    try {
      return Files.isSameFile(file, Path.of("/dev/stdout"));
    } catch (IOException noSuchDevice) {
      return false;
    }
  }

  private static String bar(BatchRun.Progress progress) {
    int filled = (int) ((long) BAR_WIDTH * progress.done() / Math.max(1, progress.total()));
    return "["
        + "#".repeat(filled)
        + ".".repeat(BAR_WIDTH - filled)
        + "] "
        + progress.inWords()
        + " (Ctrl-C stops)";
  }
}
