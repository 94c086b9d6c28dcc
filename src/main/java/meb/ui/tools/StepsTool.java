package meb.ui.tools;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import meb.draw.Drawing;
import meb.model.Bounds;
import meb.solve.Step;
import meb.teach.ExplanationStep;
import meb.teach.Explanations;
import meb.teach.Replay;
import meb.text.Figures;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.Timeline;
import meb.ui.state.BackgroundTask;
import meb.ui.state.ShownTree;
import org.jspecify.annotations.Nullable;

/**
 * Why an algorithm chose as it did: lit pseudocode, a sentence, and the candidates on the canvas.
 */
public final class StepsTool extends Tool {
  /** Above this nobody could read along, so the run is not explained. */
  private static final double MOST_ITERATIONS_A_SECOND = 10;

  /** A replay that takes longer says so, in place of the last explanation. */
  private static final double SLOW_SECONDS = 0.4;

  private final Timeline timeline = model.player().timeline();
  private final BackgroundTask<Optional<Replay.Told>> replaying = new BackgroundTask<>();
  private final SwarmChoice swarm = new SwarmChoice();
  private @Nullable Source source;
  private Optional<Replay.Told> told = Optional.empty();
  private List<ExplanationStep> steps = List.of();
  private Optional<Bounds> place = Optional.empty();
  private int index;

  /** What is said while there is no step to show. */
  private String advice = "";

  private boolean enteredForwards;
  private double toldAt;
  private double askedAt;
  private double pressedAt;
  private double now;

  private record Source(Timeline.RecordedRun run, Replay replay) {}

  private record Input(Source source, long iteration) {}

  StepsTool(ExploreModel model) {
    super(model);
    replaying.result().subscribe((before, result) -> result.ifPresent(this::take));
    Stream.of(swarm.picked(), swarm.byNode())
        .forEach(
            choice ->
                choice.addListener(
                    (any, before, after) -> explain(swarm.byNode().get() ? 0 : index)));
    changesWith(swarm.detail());
  }

  public Timeline timeline() {
    return timeline;
  }

  public void seek(long iteration) {
    model.seek(iteration);
  }

  public SwarmChoice swarm() {
    return swarm;
  }

  public Optional<ExplanationStep> explanation() {
    return steps.isEmpty() ? Optional.empty() : Optional.of(steps.get(index));
  }

  public String sentence() {
    return explanation().map(ExplanationStep::sentence).orElse(advice);
  }

  @Override
  void update() {
    followRun();
    Source current = source;
    long iteration = timeline.position();
    if (current == null || iteration == 0) {
      rest(
          timeline.isRewound()
              ? "This is the start. Press → for the first step."
              : "Press → to step through "
                  + model.runOptions().algorithm().get().label()
                  + ", or kill a node to step through its repair. ← goes back.");
    } else if (isPlaying() && pace() > MOST_ITERATIONS_A_SECOND) {
      rest("Pause or slow down, to read why.");
    } else if (replaying.start(
        new Input(current, iteration),
        "Replaying",
        (soFar, cancelled) -> current.replay.tell(iteration, cancelled))) {
      askedAt = now;
    }
    changed();
  }

  private void followRun() {
    Optional<Timeline.RecordedRun> run = timeline.recordedRun().get();
    if (!run.equals(Optional.ofNullable(source).map(Source::run))) {
      source =
          run.map(each -> new Source(each, new Replay(each.algorithm(), each.job()))).orElse(null);
      rest("");
      if (timeline.isOfRepair() && !isPlaying()) {
        model.seek(0);
      }
    }
  }

  @Override
  void animate(double seconds) {
    now = seconds;
    if (!replaying.remark().get().isEmpty() && now - askedAt > SLOW_SECONDS) {
      advise("Replaying the run from its seed as far as this iteration…");
    } else if (isPlaying() && isCurrent() && !steps.isEmpty()) {
      show((int) Math.max(index, (now - toldAt) * pace() * steps.size()));
    }
  }

  private boolean isPlaying() {
    return model.player().playing().get();
  }

  private double pace() {
    return model.runOptions().pace().iterationsPerSecond();
  }

  private void rest(String text) {
    replaying.clear();
    told = Optional.empty();
    swarm.swarm().set(Optional.empty());
    advise(text);
  }

  private void advise(String text) {
    steps = List.of();
    advice = text;
    changed();
  }

  private boolean isCurrent() {
    return replaying.result().get().isPresent()
        && told.map(each -> each.iteration() == timeline.position()).orElse(true);
  }

  private void take(Optional<Replay.Told> newlyTold) {
    told = newlyTold;
    toldAt = now;
    swarm
        .swarm()
        .set(
            told.map(Replay.Told::step)
                .filter(Step.Flew.class::isInstance)
                .map(Step.Flew.class::cast));
    explain(enteredForwards || isPlaying() ? 0 : Integer.MAX_VALUE);
    enteredForwards = false;
  }

  private void explain(int wanted) {
    steps =
        told.map(
                each ->
                    Explanations.moments(
                        each.step(), each.after(), swarm.particle(), swarm.byNode().get()))
            .orElse(List.of());
    place = ExplanationStep.placeOf(steps);
    advice = "This iteration changed nothing.";
    show(wanted);
  }

  private void show(int wanted) {
    index = Math.max(0, Math.min(wanted, steps.size() - 1));
    changed();
  }

  @Override
  public boolean step(int direction) {
    // A quick second press must not skip an iteration that is still being fetched.
    if (enteredForwards && direction > 0 && now - pressedAt < 1) {
      return true;
    }
    model.player().pause();
    if (isCurrent() && index + direction >= 0 && index + direction < steps.size()) {
      show(index + direction);
    } else if (direction > 0 && timeline.isOfRepair() && !timeline.isRewound()) {
      model.status().tell("That was the last link of the repair. Play starts a run.");
    } else {
      enteredForwards = direction > 0;
      pressedAt = now;
      model.step(direction);
    }
    return true;
  }

  @Override
  public ShownTree display(ShownTree plain) {
    return explanation()
        .map(step -> new ShownTree(step.tree(), step.emphasis(), false))
        .orElse(plain);
  }

  @Override
  public Optional<Bounds> place() {
    // One place for the whole iteration, or the view would move with every sentence.
    return place.filter(any -> !steps.isEmpty());
  }

  @Override
  public Optional<String> treeTitle() {
    return explanation()
        .map(step -> "Iteration " + Figures.whole(timeline.position()) + ", explained");
  }

  @Override
  public Optional<Drawing> chart() {
    return explanation().flatMap(step -> swarm.chart(step.tree()));
  }

  @Override
  void close() {
    rest("");
  }
}
