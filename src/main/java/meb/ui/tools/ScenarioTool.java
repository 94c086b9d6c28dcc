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
import meb.lab.Churn;
import meb.lab.Policy;
import meb.lab.ScenarioFile;
import meb.solve.Algorithm;
import meb.solve.Setup;
import meb.study.ScenarioStudy;
import meb.text.Figures;
import meb.ui.explore.ExploreModel;
import meb.ui.state.ShownTree;
import meb.variant.ProblemText;
import meb.variant.Variants;
import org.jspecify.annotations.Nullable;

/** Records, generates and replays changes, under four policies at once. */
public final class ScenarioTool extends StudyTool<ScenarioStudy> {
  private static final double STEP_SECONDS = 0.5;
  private static final double MOST_SECONDS = 30;

  private final Playback playback = new Playback("Step", this::changed);
  private final ObjectProperty<Double> every = new SimpleObjectProperty<>(10.0);
  private final ObjectProperty<Double> drift = new SimpleObjectProperty<>(5.0);
  private final ObjectProperty<ScenarioStudy.Axes> axes =
      new SimpleObjectProperty<>(ScenarioStudy.Axes.AGAINST_LINKS);
  private Optional<ScenarioWithStart> scenario = Optional.empty();
  private @Nullable ScenarioRecorder recorder;
  private boolean onlyCopy;

  private record Input(ScenarioWithStart scenario, List<Policy> policies, Algorithm repairRule) {}

  ScenarioTool(ExploreModel model) {
    super(model);
    changesWith(axes);
    Stream.of(every, drift).forEach(threshold -> threshold.subscribe((before, now) -> update()));
    study()
        .subscribe(
            study -> {
              int steps = study.map(ScenarioStudy::lastStep).orElse(0);
              playback.setLength(steps, Math.min(MOST_SECONDS, STEP_SECONDS * Math.max(1, steps)));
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

  public void read(Path file) {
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
            List.of(
                new Policy(Policy.Kind.REPAIR, 0),
                new Policy(Policy.Kind.EVERY, every.get()),
                new Policy(Policy.Kind.DRIFT, drift.get()),
                new Policy(Policy.Kind.ALWAYS, 0)),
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
            "When is it worth optimising again? Record your own edits or generate churn. The same"
                + " changes are then played under four policies.");
  }

  private String describe(ScenarioStudy study) {
    ScenarioStudy.Course course = study.courses().get(row(study));
    ScenarioStudy.Step step = course.steps().get(stepOf(study));
    return "Policy "
        + course.policy().text()
        + ". "
        + (step.number() == 0
            ? "Press Play, or pick another below."
            : step.action()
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
                new ShownTree(
                    study.tree(row(study), stepOf(study)),
                    study.newLinks(row(study), stepOf(study)),
                    false))
        .orElse(plain);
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
