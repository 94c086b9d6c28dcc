package meb.ui.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import meb.draw.Drawing;
import meb.edit.Edit;
import meb.io.Inputs;
import meb.lab.Churn;
import meb.lab.Policy;
import meb.lab.Scenario;
import meb.lab.ScenarioFile;
import meb.lab.movement.Trace;
import meb.model.BroadcastTree;
import meb.solve.Algorithm;
import meb.solve.Setup;
import meb.study.ScenarioStudy;
import meb.text.Figures;
import meb.ui.explore.ExploreModel;
import meb.ui.state.ShownTree;
import meb.variant.ProblemText;
import meb.variant.Variants;
import org.jspecify.annotations.Nullable;

/** Records, generates and replays changes and traces of movement, under five policies at once. */
public final class ScenarioTool extends StudyTool<ScenarioStudy> {
  private static final double STEP_SECONDS = 0.5;
  private static final double MOST_SECONDS = 30;

  /** On more, a search for a few changed links would keep the other policies waiting. */
  private static final int MOST_NODES_FOR_CHANGES = 1_000;

  private final Playback playback = new Playback("Step", this::changed);
  private final ObjectProperty<Double> every = new SimpleObjectProperty<>(10.0);
  private final ObjectProperty<Double> drift = new SimpleObjectProperty<>(5.0);
  private final ObjectProperty<ScenarioStudy.Axes> axes =
      new SimpleObjectProperty<>(ScenarioStudy.Axes.AGAINST_LINKS);
  private final ObjectProperty<Double> changes = new SimpleObjectProperty<>(2.0);
  private Optional<ScenarioWithStart> scenario = Optional.empty();
  private Optional<Sampling> sampling = Optional.empty();
  private boolean playsWhenReady;
  private @Nullable ScenarioRecorder recorder;
  private boolean onlyCopy;

  private record Sampling(Trace trace, double interval) {}

  private record Input(ScenarioWithStart scenario, List<Policy> policies, Algorithm repairRule) {}

  ScenarioTool(ExploreModel model) {
    super(model);
    changesWith(axes);
    Stream.of(every, drift, changes)
        .forEach(threshold -> threshold.subscribe((before, now) -> update()));
    study()
        .subscribe(
            study -> {
              int steps = study.map(ScenarioStudy::lastStep).orElse(0);
              playback.setLength(steps, Math.min(MOST_SECONDS, STEP_SECONDS * Math.max(1, steps)));
              if (playsWhenReady && steps > 0) {
                playsWhenReady = false;
                playback.toggle();
              }
            });
  }

  /** The steps between two optimisations, under the policy "every". */
  public ObjectProperty<Double> every() {
    return every;
  }

  /** In percent. */
  public ObjectProperty<Double> drift() {
    return drift;
  }

  /** How many surviving links a step may change, under the policy "changes". */
  public ObjectProperty<Double> changes() {
    return changes;
  }

  /** The seconds between two steps, if the scenario is a trace. */
  public Optional<Double> interval() {
    return sampling.map(Sampling::interval);
  }

  public void setInterval(double seconds) {
    sampling.ifPresent(now -> sample(now.trace, seconds, scenario.orElseThrow().start()));
  }

  private void sample(Trace trace, double seconds, BroadcastTree start) {
    Scenario steps = trace.sampled(seconds, ScenarioWithStart.mostSteps(start.network()));
    load(Optional.of(new ScenarioWithStart(start, steps, Setup.DEFAULT_SEED)), false);
    sampling = Optional.of(new Sampling(trace, seconds));
    changed();
  }

  /** Reads the file, and starts playing as soon as the first policy has been worked out. */
  public void play(Path file) {
    task.clear();
    read(file);
    playsWhenReady = true;
  }

  public ObjectProperty<ScenarioStudy.Axes> axes() {
    return axes;
  }

  public Optional<ScenarioWithStart> scenario() {
    return scenario;
  }

  /** With a recording that is under way. */
  Optional<ScenarioWithStart> scenarioSoFar() {
    return recorder == null ? scenario : recorder.scenario(network());
  }

  public boolean isRecording() {
    return recorder != null;
  }

  /** Whether another scenario would take the place of one that no file or recipe can give back. */
  public boolean wouldLoseScenario() {
    return onlyCopy && scenarioSoFar().isPresent();
  }

  public void startRecording() {
    load(Optional.empty(), true);
    recorder = new ScenarioRecorder();
    changed();
  }

  public void stopRecording() {
    load(scenarioSoFar(), true);
  }

  public void generate(Churn churn, long seed) {
    ScenarioWithStart.requireRoom(churn.steps(), network());
    load(Optional.of(new ScenarioWithStart(tree(), churn.generate(network(), seed), seed)), false);
  }

  /** A saved scenario, or a trace of movements. */
  public void read(Path file) {
    if (!ScenarioFile.recognises(Inputs.text(file))) {
      Trace trace = Trace.read(file, network());
      sample(
          trace,
          trace.intervalFor(Math.min(Trace.USUAL_STEPS, ScenarioWithStart.mostSteps(network()))),
          tree());
      return;
    }
    load(
        Optional.of(
            new ScenarioWithStart(tree(), ScenarioFile.read(file, network()), Setup.DEFAULT_SEED)),
        false);
  }

  public void write(Path file) {
    scenario.ifPresent(now -> ScenarioFile.write(now.scenario(), now.start().network(), file));
    onlyCopy = false;
  }

  void restore(ScenarioWithStart saved) {
    scenario = Optional.of(saved);
    onlyCopy = true;
    changed();
  }

  private void load(Optional<ScenarioWithStart> next, boolean recorded) {
    recorder = null;
    sampling = Optional.empty();
    playsWhenReady = false;
    scenario = next;
    onlyCopy = recorded;
    update();
    playback.seek(0);
  }

  @Override
  void edited(Edit edit) {
    if (recorder != null) {
      recorder.add(edit);
      changed();
    }
  }

  @Override
  void update() {
    scenario.ifPresentOrElse(this::simulate, task::clear);
    changed();
  }

  private void simulate(ScenarioWithStart now) {
    Input input =
        new Input(
            now,
            Stream.of(
                    new Policy(Policy.Kind.REPAIR, 0),
                    new Policy(Policy.Kind.EVERY, every.get()),
                    new Policy(Policy.Kind.DRIFT, drift.get()),
                    new Policy(Policy.Kind.ALWAYS, 0),
                    new Policy(Policy.Kind.CHANGES, changes.get()))
                .filter(
                    policy ->
                        policy.kind() != Policy.Kind.CHANGES
                            || now.start().network().size() <= MOST_NODES_FOR_CHANGES)
                .toList(),
            model.runOptions().repair().get());
    task.start(
        input,
        "Playing it under each policy…",
        (soFar, cancelled) -> now.play(input.policies, input.repairRule, soFar, cancelled));
  }

  /** A scenario keeps the problem that it was made on. Empty while that is still the document's. */
  public String otherProblem() {
    return scenario
        .map(now -> now.start().network())
        .filter(
            start ->
                Variants.ofTheProblem().stream()
                    .filter(setting -> !setting.equals(Variants.SOURCE))
                    .anyMatch(setting -> !setting.of(start).equals(setting.of(network()))))
        .map(
            start ->
                "The problem has changed since. This scenario still plays on the old one: "
                    + ProblemText.of(start)
                    + ".")
        .orElse("");
  }

  public String sentence() {
    if (isRecording()) {
      int steps = scenarioSoFar().map(soFar -> soFar.scenario().steps().size()).orElse(0);
      return "Recording: kill, revive, add and move nodes, then press Stop. "
          + Figures.count(steps, "step")
          + " so far.";
    }
    return study()
        .get()
        .map(this::describe)
        .orElse(
            "When is it worth optimising again? Record your own edits, generate churn, or open a"
                + " trace of movements. The same changes are then played under five policies.");
  }

  private String describe(ScenarioStudy study) {
    ScenarioStudy.Course course = study.courses().get(row(study));
    ScenarioStudy.Step step = course.steps().get(stepOf(study));
    return "Under the policy “"
        + course.policy().text()
        + "”. "
        + (step.number() == 0
            ? "Press Play, or pick another below."
            : interval()
                    .map(
                        seconds -> "At " + Figures.significant(seconds * step.number(), 6) + " s. ")
                    .orElse("")
                + step.action()
                + ": "
                + Figures.count(step.newLinks(), "new link")
                + (step.optimised() ? ", optimised." : "."));
  }

  private int row(ScenarioStudy study) {
    return pickedAmong(study.courses());
  }

  private int stepOf(ScenarioStudy study) {
    return Math.min(study.lastStep(), (int) playback.position());
  }

  @Override
  public Optional<Drawing> chart() {
    return study().get().map(study -> study.chart(axes.get(), row(study), stepOf(study)));
  }

  @Override
  public Optional<Playback> playback() {
    return scenario.map(any -> playback);
  }

  /** While a scenario is on show, the canvas is not the document's. */
  @Override
  public boolean clicked(List<Integer> nodes, Point2D place) {
    return scenario.isPresent();
  }

  @Override
  public ShownTree display(ShownTree plain) {
    return study()
        .get()
        .map(
            study ->
                new ShownTree(shownTree(study), study.newLinks(row(study), stepOf(study)), false))
        .orElse(plain);
  }

  private BroadcastTree shownTree(ScenarioStudy study) {
    BroadcastTree tree = study.tree(row(study), stepOf(study));
    return playback.playing().get()
        ? scenario.orElseThrow().gliding(tree, stepOf(study), playback.position() - stepOf(study))
        : tree;
  }

  @Override
  public Optional<String> treeTitle() {
    return study()
        .get()
        .map(
            study ->
                "Step "
                    + stepOf(study)
                    + " under the policy "
                    + study.courses().get(row(study)).policy().text());
  }
}
