package meb.ui.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import meb.experiment.Batch;
import meb.experiment.BatchRun;
import meb.experiment.RunFile;
import meb.experiment.RunRecord;
import meb.experiment.Shard;
import meb.io.Outputs;
import meb.report.HtmlReport;
import meb.report.Report;
import meb.report.Table;
import meb.text.Figures;
import meb.ui.state.BackgroundJobs;
import meb.ui.state.Status;
import org.jspecify.annotations.Nullable;

/** Runs a batch in the background, and holds the results on show. */
public final class ExperimentsModel {
  private final Path folder;
  private final Status status = new Status();
  private final BackgroundJobs worker = new BackgroundJobs("meb-experiment");
  private final BackgroundJobs files = new BackgroundJobs("meb-experiment-files");
  private final BooleanProperty running = new SimpleBooleanProperty();
  private final ObjectProperty<Optional<Results>> results =
      new SimpleObjectProperty<>(Optional.empty());
  private volatile @Nullable BatchRun run;
  private volatile boolean cancelled;

  /** Some runs, and what they come to. */
  public record Results(List<RunRecord> runs, Report report, Table everyRun) {
    static Results read(List<Path> paths) {
      List<RunRecord> runs = RunFile.read(paths);
      return new Results(runs, Report.of(runs), Report.everyRun(runs));
    }
  }

  /** Each batch keeps its runs in {@code folder}, so that one cut short goes on from there. */
  public ExperimentsModel(Path folder) {
    this.folder = folder;
    status.tell("Run one of the paper's experiments, or set up your own on the left.");
  }

  public Status status() {
    return status;
  }

  public ReadOnlyBooleanProperty running() {
    return running;
  }

  public ReadOnlyObjectProperty<Optional<Results>> results() {
    return results;
  }

  public Optional<BatchRun.Progress> progress() {
    return Optional.ofNullable(run).map(BatchRun::progress);
  }

  public void start(ExperimentDesign design) {
    run = null;
    cancelled = false;
    running.set(true);
    status.tell("Running on all cores. Other work on this computer takes time from timed runs.");
    worker.run(
        () -> carryOut(design.batch()),
        ended -> {
          running.set(false);
          results.set(Optional.of(ended).filter(any -> !ended.runs.isEmpty()));
          progress().map(ExperimentsModel::conclusion).ifPresent(status::tell);
        },
        problem -> {
          running.set(false);
          status.refuse(problem);
        });
  }

  private Results carryOut(Batch batch) {
    Outputs.createFolder(folder);
    Path file = folder.resolve(batch.id() + ".csv");
    BatchRun started = new BatchRun(batch, Shard.WHOLE, () -> cancelled);
    run = started;
    started.run(file, Runtime.getRuntime().availableProcessors(), () -> {});
    return Results.read(List.of(file));
  }

  private static String conclusion(BatchRun.Progress end) {
    if (end.done() < end.total()) {
      return "Cancelled after "
          + end.done()
          + " of "
          + Figures.count(end.total(), "run")
          + ". Run goes on from here.";
    }
    return end.made() == 0
        ? "These runs had been made before. Choose another first seed for new ones."
        : "Done: "
            + Figures.count(end.total(), "run")
            + ". Click a network's or a run's row to open its tree.";
  }

  public void cancel() {
    cancelled = true;
  }

  public void closeResults() {
    results.set(Optional.empty());
  }

  public void open(List<Path> paths) {
    files.run(
        () -> Results.read(paths),
        read -> {
          results.set(Optional.of(read).filter(any -> !read.runs.isEmpty()));
          status.tell("Opened " + Figures.count(read.runs.size(), "run") + ".");
        },
        status::refuse);
  }

  public void saveRuns(Path file) {
    save(file, shown -> RunFile.write(shown.runs, file));
  }

  public void saveReport(Path file) {
    save(file, shown -> HtmlReport.write(shown.report, file));
  }

  private void save(Path file, Consumer<Results> writer) {
    results
        .get()
        .ifPresent(
            shown ->
                files.run(
                    () -> {
                      writer.accept(shown);
                      return file;
                    },
                    saved -> status.tell("Saved " + saved + "."),
                    status::refuse));
  }
}
