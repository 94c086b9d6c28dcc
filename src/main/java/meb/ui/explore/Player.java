package meb.ui.explore;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.function.DoubleSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import meb.io.Document;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Repair;
import meb.solve.Result;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.teach.RunRecording;
import meb.ui.explore.RunRequest.Purpose;
import meb.ui.state.LiveRun;
import meb.ui.state.Status;
import org.jspecify.annotations.Nullable;

/**
 * Play, pause, step, rewind and reset: the run that the user watches, and its way into the
 * document. While the timeline is rewound the solver rests, and its recording plays.
 */
public final class Player {
  /** Faster than this, a repair could not be followed. */
  private static final double MOST_LINKS_A_SECOND = 2;

  /** Flat out, a recording plays from end to end in this time. */
  private static final double REPLAY_SECONDS = 2;

  private final History history;
  private final RunOptions options;
  private final Status status;
  private final DoubleSupplier clock;
  private final Timeline timeline = new Timeline();
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private final BooleanProperty underWay = new SimpleBooleanProperty();
  private final Queue<RunRequest> requests = new ArrayDeque<>();
  private @Nullable Running running;
  private LiveRun.@Nullable Frame latest;
  private int stepsWanted;
  private double startedAt;
  private double pulsedAt;

  /** The document from before the run first changed it; null while it has not. */
  private @Nullable Document replaced;

  private record Running(RunRequest request, LiveRun live) {}

  Player(History history, RunOptions options, Status status, DoubleSupplier clock) {
    this.clock = clock;
    this.history = history;
    this.options = options;
    this.status = status;
    options.onChange(this::dropRun);
  }

  public ReadOnlyBooleanProperty playing() {
    return playing;
  }

  /** Whether there is a run to reset. */
  public ReadOnlyBooleanProperty underWay() {
    return underWay;
  }

  public Timeline timeline() {
    return timeline;
  }

  Optional<Result> latest() {
    return Optional.ofNullable(latest).map(LiveRun.Frame::result);
  }

  void play() {
    if (isAtItsEnd() && requests.isEmpty()) {
      dropRun();
    }
    playing.set(true);
  }

  void findBest() {
    stop();
    requests.addAll(RunRequest.findBest(history.current().get().network()));
    play();
  }

  public void pause() {
    playing.set(false);
    if (running != null) {
      running.live.setPace(0);
    }
  }

  void step() {
    pause();
    if (timeline.isRewound()) {
      seek(timeline.position() + 1);
    } else if (running != null && running.request.purpose() == Purpose.WATCH && isAtItsEnd()) {
      status.tell("That was the last step. Play starts the run anew.");
    } else {
      stepsWanted++;
    }
  }

  void seek(long iteration) {
    pause();
    stepsWanted = 0;
    timeline.seek((double) iteration);
    showMoment();
  }

  /** Puts a repair on the timeline, until a run takes its place. */
  void follow(Repair repair) {
    if (repair.tried().isEmpty()) {
      timeline.begin(Optional.empty(), 0);
      return;
    }
    Setup setup = repair.result().setup();
    timeline.begin(
        Optional.of(
            new Timeline.RecordedRun(
                Catalogue.named(setup.algorithm()),
                new Job(repair.damaged(), setup.seed(), setup.settings(), 1),
                RunRecording.of(repair),
                true)),
        repair.tried().size());
  }

  /** Ends the run, and brings back the tree from before it. */
  void reset() {
    Document before = replaced;
    stop();
    if (before != null) {
      history.push("Reset", before);
    }
    status.tell("Reset. The same seed plays the same run again.");
  }

  /** Ends the run where it is. */
  void stop() {
    playing.set(false);
    stepsWanted = 0;
    dropRun();
  }

  /** A search that is playing starts again after the repair. */
  void makeWayForEdit() {
    Algorithm algorithm = options.algorithm().get();
    boolean resume =
        playing.get()
            && !timeline.isOfRepair()
            && algorithm.kind() == Algorithm.Kind.SEARCH
            && (running == null || running.request.purpose() != Purpose.FIND_BEST);
    stop();
    if (resume) {
      requests.add(new RunRequest(algorithm, Budget.UNLIMITED, Purpose.RESUME));
      play();
    }
  }

  private void dropRun() {
    if (running != null) {
      running.live.close();
    }
    running = null;
    latest = null;
    replaced = null;
    requests.clear();
    underWay.set(false);
    timeline.begin(Optional.empty(), 0);
  }

  private boolean isAtItsEnd() {
    return latest != null && latest.over() && !timeline.isRewound();
  }

  void pulse() {
    double elapsed = Math.max(0, Math.min(0.2, clock.getAsDouble() - pulsedAt));
    pulsedAt = clock.getAsDouble();
    if (timeline.isRewound()) {
      playRecording(elapsed);
      return;
    }
    if ((running == null || isAtItsEnd()) && (playing.get() || stepsWanted > 0)) {
      startNext();
    }
    Running run = running;
    if (run != null) {
      run.live.setPace(
          !playing.get()
              ? 0
              : run.request.purpose() == Purpose.FIND_BEST
                  ? LiveRun.FLAT_OUT
                  : options.pace().iterationsPerSecond());
      for (; stepsWanted > 0; stepsWanted--) {
        run.live.step();
      }
      try {
        run.live.poll().ifPresent(frame -> take(run.request, frame));
      } catch (InputException failedProgram) {
        stop();
        status.warn(run.request.algorithm().label() + " has failed.");
      }
    }
  }

  private void playRecording(double seconds) {
    if (!playing.get()) {
      return;
    }
    long before = timeline.position();
    double pace = options.pace().iterationsPerSecond();
    double brisk = (double) timeline.end() / REPLAY_SECONDS;
    timeline.advance(
        seconds
            * (pace == LiveRun.FLAT_OUT
                ? brisk
                : timeline.isOfRepair()
                    ? Math.min(pace, Math.max(MOST_LINKS_A_SECOND, brisk / 4))
                    : pace));
    if (timeline.position() != before) {
      showMoment();
    }
    if (isAtItsEnd() || (timeline.isOfRepair() && !timeline.isRewound())) {
      playing.set(false);
    }
  }

  private void showMoment() {
    if (running != null && latest != null) {
      show(
          running.request,
          timeline.isRewound()
              ? running.live.recording().resultAt(timeline.position(), latest.result())
              : latest.result());
    }
  }

  private void startNext() {
    if (requests.isEmpty()) {
      dropRun();
      requests.add(new RunRequest(options.algorithm().get(), Budget.UNLIMITED, Purpose.WATCH));
    }
    RunRequest request = requests.remove();
    BroadcastTree current = history.current().get().tree();
    BroadcastTree start =
        request.purpose() == Purpose.FIND_BEST
                || request.algorithm().kind() == Algorithm.Kind.IMPROVER
            ? current
            : BroadcastTree.bare(current.network());
    int threads =
        request.algorithm().equals(Catalogue.EXACT) ? LiveRun.THREADS_FOR_PROOF : LiveRun.THREADS;
    Job job = new Job(start, options.seed().get(), options.settings().get(), threads);
    try {
      running = new Running(request, LiveRun.start(request.algorithm(), job, request.budget()));
    } catch (InputException tooLarge) {
      stop();
      status.refuse(tooLarge);
      return;
    }
    latest = null;
    timeline.begin(
        Optional.of(
            new Timeline.RecordedRun(request.algorithm(), job, running.live.recording(), false)),
        0);
    underWay.set(true);
    startedAt = clock.getAsDouble();
    if (request.purpose() != Purpose.RESUME) {
      status.tell(request.algorithm().label() + ": " + request.algorithm().summary() + ".");
    }
  }

  private void take(RunRequest request, LiveRun.Frame frame) {
    Result result = frame.result();
    if (request.algorithm().kind() == Algorithm.Kind.SEARCH && !result.tree().spans()) {
      return;
    }
    latest = frame;
    timeline.extendTo(result.effort().iterations());
    if (replaced != null
        || request.purpose() == Purpose.WATCH
        || Optimality.betters(result, history.current().get().result())) {
      show(request, result);
    }
    if (frame.over() && requests.isEmpty()) {
      playing.set(false);
      status.tell(Optimality.conclusion(request.algorithm(), result));
    }
  }

  private void show(RunRequest request, Result result) {
    if (replaced != null) {
      history.amend(replaced.solved(result, startedAt));
    } else {
      replaced = history.current().get();
      history.push(
          request.purpose() == Purpose.FIND_BEST
              ? "Find the best tree"
              : request.algorithm().label() + " run",
          replaced.solved(result, startedAt));
    }
  }
}
