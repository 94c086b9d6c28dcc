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
import meb.model.Energies;
import meb.model.InputException;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Result;
import meb.text.Figures;
import meb.ui.explore.Plan.Purpose;
import meb.ui.parts.LiveRun;
import meb.ui.parts.Status;
import org.jspecify.annotations.Nullable;

/** Play, pause, step and reset: the run that the user watches, and its way into the document. */
public final class Player {
  private final History history;
  private final Controls controls;
  private final Status status;
  private final DoubleSupplier clock;
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private final BooleanProperty underWay = new SimpleBooleanProperty();
  private final Queue<Plan> plans = new ArrayDeque<>();
  private @Nullable Running running;
  private @Nullable Result latest;
  private int stepsWanted;
  private double startedAt;

  /** The document from before the run first changed it; null while it has not. */
  private @Nullable Document replaced;

  private record Running(Plan plan, LiveRun live) {}

  Player(History history, Controls controls, Status status, DoubleSupplier clock) {
    this.clock = clock;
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
    return Optional.ofNullable(latest);
  }

  void play() {
    playing.set(true);
  }

  void findBest() {
    stop();
    plans.addAll(Plan.findBest(history.current().get().network()));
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
    stepsWanted++;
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
    Algorithm algorithm = controls.algorithm().get();
    boolean resume =
        playing.get()
            && algorithm.kind() == Algorithm.Kind.SEARCH
            && (running == null || running.plan.purpose() != Purpose.FIND_BEST);
    stop();
    if (resume) {
      plans.add(new Plan(algorithm, Budget.UNLIMITED, Purpose.RESUME));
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
    plans.clear();
    underWay.set(false);
  }

  void pulse() {
    if (running == null && (playing.get() || stepsWanted > 0)) {
      startNext();
    }
    Running run = running;
    if (run != null) {
      double pace =
          run.plan.purpose() == Purpose.FIND_BEST
              ? LiveRun.FLAT_OUT
              : controls.pace().iterationsPerSecond();
      run.live.setPace(playing.get() ? pace : 0);
      for (; stepsWanted > 0; stepsWanted--) {
        run.live.step();
      }
      run.live.poll().ifPresent(frame -> take(run.plan, frame));
    }
  }

  private void startNext() {
    if (plans.isEmpty()) {
      dropRun();
      plans.add(new Plan(controls.algorithm().get(), Budget.UNLIMITED, Purpose.WATCH));
    }
    Plan plan = plans.remove();
    BroadcastTree current = history.current().get().tree();
    BroadcastTree start =
        plan.purpose() == Purpose.FIND_BEST || plan.algorithm().kind() == Algorithm.Kind.IMPROVER
            ? current
            : BroadcastTree.bare(current.network());
    Job job = new Job(start, controls.seed().get(), controls.settings().get(), LiveRun.THREADS);
    try {
      running = new Running(plan, LiveRun.start(plan.algorithm(), job, plan.budget()));
    } catch (InputException tooLarge) {
      stop();
      status.refuse(tooLarge);
      return;
    }
    underWay.set(true);
    startedAt = clock.getAsDouble();
    if (plan.purpose() != Purpose.RESUME) {
      status.tell(plan.algorithm().label() + ": " + plan.algorithm().summary() + ".");
    }
  }

  private void take(Plan plan, LiveRun.Frame frame) {
    Result result = frame.result();
    if (plan.algorithm().kind() == Algorithm.Kind.SEARCH && !result.tree().spans()) {
      return;
    }
    latest = result;
    Document current = history.current().get();
    if (replaced != null) {
      history.amend(replaced.solved(result, startedAt));
    } else if (plan.purpose() == Purpose.WATCH || betters(result, current.result())) {
      replaced = current;
      history.push(
          plan.purpose() == Purpose.FIND_BEST
              ? "Find the best tree"
              : plan.algorithm().label() + " run",
          current.solved(result, startedAt));
    }
    if (frame.over()) {
      running = null;
      if (plans.isEmpty()) {
        playing.set(false);
        status.tell(conclusion(plan.algorithm(), result));
      }
    }
  }

  /** By a lower energy, or by a higher bound on the same one. */
  private static boolean betters(Result result, Result shown) {
    double energy = result.tree().energy();
    return !shown.tree().spans()
        || Energies.lower(energy, shown.tree().energy())
        || (Energies.same(energy, shown.tree().energy())
            && result.lowerBound().orElse(-1) > shown.lowerBound().orElse(-1));
  }

  private static String conclusion(Algorithm algorithm, Result result) {
    String energy = Figures.energy(result.tree().energy());
    if (result.provedOptimal()) {
      return "Proved optimal: no tree needs less energy than " + energy + ".";
    }
    if (result.lowerBound().orElse(0) > 0) {
      return "No tree can save more than %s on this one. For a full proof, choose Exact and press Play."
          .formatted(
              Figures.percent(1 - result.lowerBound().orElseThrow() / result.tree().energy()));
    }
    return algorithm.label() + " has finished, with energy " + energy + ".";
  }
}
