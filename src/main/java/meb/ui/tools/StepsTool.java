package meb.ui.tools;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import meb.draw.Drawing;
import meb.solve.Step;
import meb.teach.ExplanationStep;
import meb.teach.Explanations;
import meb.teach.Replay;
import meb.ui.controls.Labels;
import meb.ui.controls.Scrubber;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.Timeline;
import meb.ui.state.ShownTree;
import org.jspecify.annotations.Nullable;

/**
 * Why an algorithm chose as it did: lit pseudocode, a sentence, and the candidates on the canvas.
 */
final class StepsTool implements Tool {
  /** Above this nobody could read along, so the run is not retold. */
  private static final double MOST_ITERATIONS_A_SECOND = 10;

  private final ExploreModel model;
  private final Timeline timeline;
  private final Study<Optional<Replay.Told>> study = new Study<>();
  private final Scrubber scrubber;
  private final SwarmPanel swarm;
  private final VBox listing = new VBox();
  private final Label sentence = Labels.paragraph("", "sentence");
  private final VBox root;
  private @Nullable Source source;
  private Optional<Replay.Told> told = Optional.empty();
  private List<ExplanationStep> moments = List.of();
  private int index;
  private boolean enteredForwards;
  private double toldAt;
  private double askedAt;
  private double pressedAt;
  private double now;

  private record Source(Timeline.RecordedRun take, Replay replay) {}

  private record Moment(Source source, long iteration) {}

  StepsTool(ToolContext context) {
    model = context.model();
    timeline = model.player().timeline();
    scrubber = new Scrubber("why", model::seek, this::step);
    swarm = new SwarmPanel(context.appearance(), byNode -> narrate(byNode ? 0 : index));
    sentence.setId("sentence");
    listing.setId("listing");
    study.result().subscribe(result -> result.ifPresent(this::take));
    root = Panels.column(scrubber.root(), listing, sentence, swarm.root());
    // The sentence takes the slack, so that the swarm stays put while it changes.
    sentence.setMaxHeight(Double.MAX_VALUE);
    sentence.setAlignment(Pos.TOP_LEFT);
    VBox.setVgrow(sentence, Priority.ALWAYS);
  }

  @Override
  public Node panel() {
    return root;
  }

  @Override
  public void pulse(double seconds) {
    now = seconds;
    followTake();
    scrubber.show((double) timeline.position(), timeline.end(), "Iteration");
    Source current = source;
    long iteration = timeline.position();
    boolean playing = model.player().playing().get();
    double pace = model.runOptions().pace().iterationsPerSecond();
    if (current == null || iteration == 0) {
      rest(
          timeline.isRewound()
              ? "This is the start. Press → for the first step."
              : "Press → to step through "
                  + model.runOptions().algorithm().get().label()
                  + ", or kill a node to step through its repair. ← goes back.");
    } else if (playing && pace > MOST_ITERATIONS_A_SECOND) {
      rest("Pause or slow down, to read why.");
    } else if (study.follow(
        new Moment(current, iteration),
        "Replaying",
        (soFar, cancelled) -> current.replay.tell(iteration, cancelled))) {
      askedAt = now;
    } else if (!isCurrent() && isSlow()) {
      sentence.setText("Replaying the run from its seed as far as this iteration…");
    } else if (playing && !moments.isEmpty()) {
      show((int) Math.max(index, (now - toldAt) * pace * moments.size()));
    }
  }

  private void followTake() {
    Optional<Timeline.RecordedRun> take = timeline.recordedRun().get();
    if (!take.equals(Optional.ofNullable(source).map(Source::take))) {
      source =
          take.map(each -> new Source(each, new Replay(each.algorithm(), each.job()))).orElse(null);
      rest("");
      if (take.filter(Timeline.RecordedRun::repair).isPresent()
          && !model.player().playing().get()) {
        model.seek(0);
      }
    }
  }

  private void rest(String text) {
    study.clear();
    told = Optional.empty();
    moments = List.of();
    listing.getChildren().clear();
    swarm.show(Optional.empty());
    sentence.setText(text);
  }

  private boolean isCurrent() {
    return study.result().get().isPresent()
        && told.map(each -> each.iteration() == timeline.position()).orElse(true);
  }

  private boolean isSlow() {
    return now - askedAt > 0.4;
  }

  private void take(Optional<Replay.Told> newlyTold) {
    told = newlyTold;
    toldAt = now;
    swarm.show(
        told.map(Replay.Told::step).filter(Step.Flew.class::isInstance).map(Step.Flew.class::cast));
    narrate(enteredForwards || model.player().playing().get() ? 0 : Integer.MAX_VALUE);
    enteredForwards = false;
  }

  private void narrate(int wanted) {
    moments =
        told.map(
                each ->
                    Explanations.moments(
                        each.step(), each.after(), swarm.particle(), swarm.byNode()))
            .orElse(List.of());
    if (moments.isEmpty()) {
      listing.getChildren().clear();
      sentence.setText("This iteration changed nothing.");
    } else {
      index = -1;
      show(wanted);
    }
  }

  private void show(int wanted) {
    if (Math.min(wanted, moments.size() - 1) == index) {
      return;
    }
    index = Math.min(wanted, moments.size() - 1);
    ExplanationStep moment = moments.get(index);
    sentence.setText(moment.sentence());
    listing.getChildren().setAll(Labels.label(moment.listing().title(), "strong", "small"));
    for (int line = 0; line < moment.listing().lines().size(); line++) {
      Label text = Labels.paragraph(moment.listing().lines().get(line), "code-line");
      text.pseudoClassStateChanged(Styles.STATE_ACCENT, line == moment.line());
      listing.getChildren().add(text);
    }
  }

  @Override
  public boolean step(int direction) {
    // A quick second press must not skip an iteration that is still being fetched.
    if (enteredForwards && direction > 0 && now - pressedAt < 1) {
      return true;
    }
    model.player().pause();
    if (isCurrent() && index + direction >= 0 && index + direction < moments.size()) {
      show(index + direction);
    } else if (direction > 0 && timeline.isOfRepair() && !timeline.isRewound()) {
      model.status().tell("That was the last link of the repair.");
    } else {
      enteredForwards = direction > 0;
      pressedAt = now;
      model.step(direction);
    }
    return true;
  }

  @Override
  public ShownTree display(ShownTree plain) {
    return moments.isEmpty() || (!isCurrent() && isSlow())
        ? plain
        : new ShownTree(moments.get(index).tree(), moments.get(index).emphasis(), false);
  }

  @Override
  public Optional<Drawing> chart() {
    return swarm.chart();
  }

  @Override
  public void close() {
    rest("");
  }
}
