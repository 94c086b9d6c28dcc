package meb.ui.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import meb.experiment.Batch;
import meb.experiment.BatchRun;
import meb.experiment.RunSet;
import meb.experiment.Shard;
import meb.model.InputException;
import meb.report.HtmlReport;
import meb.report.Report;
import meb.report.Table;
import meb.text.Figures;
import meb.ui.state.BackgroundJobs;
import meb.ui.state.Status;
import org.jspecify.annotations.Nullable;

/** Runs a batch in the background, and holds the results on show. */
public final class ExperimentsModel {
  private final BatchHistory history;
  private final Status status = new Status();
  private final BackgroundJobs worker = new BackgroundJobs("meb-experiment");
  private final BackgroundJobs files = new BackgroundJobs("meb-experiment-files");
  private final BooleanProperty running = new SimpleBooleanProperty();
  private final ObjectProperty<Optional<Results>> results =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<List<BatchHistory.Entry>> earlierBatches =
      new SimpleObjectProperty<>(List.of());
  private volatile @Nullable BatchRun run;
  private volatile boolean cancelled;

  /** Some runs, and what they come to. */
  public record Results(RunSet runs, Report report, Table everyRun) {
    static Results read(List<Path> paths) {
      RunSet runs = RunSet.read(paths);
      return new Results(runs, Report.of(runs), Report.everyRun(runs));
    }
  }

  /** Each batch keeps its runs in {@code folder}, and no run there is ever made twice. */
  public ExperimentsModel(Path folder) {
    history = new BatchHistory(folder);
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

  /** The latest first, as of the last {@link #findEarlierBatches}. */
  public ReadOnlyObjectProperty<List<BatchHistory.Entry>> earlierBatches() {
    return earlierBatches;
  }

  public void findEarlierBatches() {
    // After any batch under way, since to read its file would release its lock.
    worker.run(history::entries, earlierBatches::set, status::refuse);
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
        () -> runBatch(design),
        ended -> {
          running.set(false);
          show(ended);
          String remarks =
              design.remarks().stream().map(remark -> remark + ". ").collect(Collectors.joining());
          progress().ifPresent(end -> status.tell(remarks + conclusion(end)));
        },
        problem -> {
          running.set(false);
          status.refuse(problem);
        });
  }

  private Results runBatch(ExperimentDesign design) {
    Batch batch = design.batch();
    Path file = history.add(batch, design);
    BatchRun started = new BatchRun(batch, Shard.WHOLE, () -> cancelled);
    run = started;
    started.run(
        file, history.runsOtherThan(file), Runtime.getRuntime().availableProcessors(), () -> {});
    return Results.read(List.of(file));
  }

  private static String conclusion(BatchRun.Progress end) {
    if (end.done() < end.total()) {
      return "Cancelled after "
          + Figures.whole(end.done())
          + " of "
          + Figures.count(end.total(), "run")
          + ". Run goes on from here.";
    }
    return end.made() == 0
        ? "These runs had been made before. Choose another first seed for new ones."
        : "Done: "
            + Figures.count(end.total(), "run")
            + (end.found() > 0 ? ", " + Figures.whole(end.made()) + " of them new" : "")
            + ". Click a network's or a run's row to open its tree.";
  }

  /** Empty, with the reason in the status, if the network cannot be kept. */
  public Optional<String> originOf(OpenNetwork network) {
    try {
      String origin = network.origin();
      status.tell("Added the network as it is now; later edits do not change the experiment.");
      return Optional.of(origin);
    } catch (InputException problem) {
      status.refuse(problem);
      return Optional.empty();
    }
  }

  /** Removes the copies of networks that no batch and no copied command refers to. */
  public void tidy(OpenNetwork network) {
    // Before any batch, since to read its file would release its lock.
    worker.run(
        () -> {
          network.removeUnused(history::mentions);
          return network;
        },
        done -> {},
        status::refuse);
  }

  /** The design as a command, whose networks are then kept. */
  public String commandFor(ExperimentDesign design) {
    files.run(
        () -> {
          history.noteCommand(design);
          return design;
        },
        done -> {},
        status::refuse);
    status.tell("Copied: " + design.command());
    return design.command();
  }

  public void cancel() {
    cancelled = true;
  }

  public void closeResults() {
    results.set(Optional.empty());
    findEarlierBatches();
  }

  private void show(Results read) {
    if (read.runs.runs().isEmpty()) {
      closeResults();
    } else {
      results.set(Optional.of(read));
    }
  }

  public void open(List<Path> paths) {
    files.run(
        () -> Results.read(paths),
        read -> {
          show(read);
          status.tell("Opened " + read.runs.size() + ".");
        },
        status::refuse);
  }

  public void saveRuns(Path file) {
    save(file, shown -> shown.runs.write(file));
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
