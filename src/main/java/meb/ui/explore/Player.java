package meb.ui.explore;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import meb.io.Document;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.InputException;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Result;
import meb.text.Figures;
import meb.ui.parts.LiveRun;
import meb.ui.parts.Texts;
import org.jspecify.annotations.Nullable;

/** Play, pause, step and reset: the run that the user watches, and its way into the document. */
public final class Player {
  /** One core is left to the window. */
  static final int THREADS = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);

  private final History history;
  private final Controls controls;
  private final Status status;
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private final BooleanProperty underWay = new SimpleBooleanProperty();
  private @Nullable Watched watched;
  private int stepsWanted;
  private boolean resumesAfterEdit;

  /** A run, and how far it has come into the document. */
  private static final class Watched {
    final Algorithm algorithm;
    final LiveRun live;
    final Document before;
    final boolean mustBeatBefore;
    @Nullable Result latest;
    boolean inHistory;
    boolean over;

    Watched(Algorithm algorithm, LiveRun live, Document before, boolean mustBeatBefore) {
      this.algorithm = algorithm;
      this.live = live;
      this.before = before;
      this.mustBeatBefore = mustBeatBefore;
    }
  }

  Player(History history, Controls controls, Status status) {
    this.history = history;
    this.controls = controls;
    this.status = status;
    controls.onChange(this::dropRun);
  }

  public ReadOnlyBooleanProperty playing() {
    return playing;
  }

  /** Whether there is a run to reset. */
  public ReadOnlyBooleanProperty underWay() {
    return underWay;
  }

  Optional<Result> latest() {
    return Optional.ofNullable(watched).map(run -> run.latest);
  }

  void play() {
    dropRunIfOver();
    playing.set(true);
  }

  void pause() {
    playing.set(false);
    if (watched != null) {
      watched.live.setPace(0);
    }
  }

  void step() {
    pause();
    dropRunIfOver();
    stepsWanted++;
  }

  /** Ends the run, and brings back the tree from before it. */
  void reset() {
    Watched run = watched;
    stop();
    if (run != null && run.inHistory) {
      history.push("Reset", run.before);
    }
    status.tell("Reset. The same seed plays the same run again.");
  }

  /** Ends the run where it is. */
  void stop() {
    playing.set(false);
    stepsWanted = 0;
    resumesAfterEdit = false;
    dropRun();
  }

  /** A search that is playing starts again after the repair, and has that tree to beat. */
  void makeWayForEdit() {
    boolean resume = playing.get() && controls.algorithm().get().kind() == Algorithm.Kind.SEARCH;
    dropRun();
    playing.set(resume);
    resumesAfterEdit = resume;
  }

  private void dropRunIfOver() {
    if (watched != null && watched.over) {
      dropRun();
    }
  }

  private void dropRun() {
    if (watched != null) {
      watched.live.close();
    }
    watched = null;
    underWay.set(false);
  }

  void pulse() {
    if (watched == null && (playing.get() || stepsWanted > 0)) {
      start();
    }
    Watched run = watched;
    if (run != null) {
      run.live.setPace(playing.get() ? controls.pace().iterationsPerSecond() : 0);
      for (; stepsWanted > 0; stepsWanted--) {
        run.live.step();
      }
      run.live.poll().ifPresent(frame -> take(run, frame));
    }
  }

  private void start() {
    Algorithm algorithm = controls.algorithm().get();
    Document before = history.current().get();
    Job job =
        new Job(
            BroadcastTree.bare(before.network()),
            controls.seed().get(),
            controls.settings().get(),
            THREADS);
    try {
      watched =
          new Watched(
              algorithm, LiveRun.start(algorithm, job, Budget.UNLIMITED), before, resumesAfterEdit);
    } catch (InputException tooLarge) {
      stop();
      status.warn(Texts.sentence(String.valueOf(tooLarge.getMessage())));
      return;
    }
    underWay.set(true);
    if (!resumesAfterEdit) {
      status.tell(algorithm.label() + ": " + algorithm.summary() + ".");
    }
    resumesAfterEdit = false;
  }

  private void take(Watched run, LiveRun.Frame frame) {
    Result result = frame.result();
    if (run.algorithm.kind() == Algorithm.Kind.SEARCH && !result.tree().spans()) {
      return;
    }
    run.latest = result;
    if (run.inHistory) {
      history.amend(run.before.withResult(result));
    } else if (!run.mustBeatBefore
        || Energies.lower(result.tree().energy(), run.before.tree().energy())) {
      history.push(run.algorithm.label() + " run", run.before.withResult(result));
      run.inHistory = true;
    }
    if (frame.over()) {
      run.over = true;
      playing.set(false);
      status.report(
          "%s has finished, with energy %s."
              .formatted(run.algorithm.label(), Figures.energy(result.tree().energy())));
    }
  }
}
