package meb.ui.tools;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import meb.draw.CurveChart;
import meb.draw.Drawing;
import meb.draw.Emphasis;
import meb.lab.Policy;
import meb.lab.Scenario;
import meb.lab.ScenarioFile;
import meb.lab.Simulation;
import meb.model.InputException;
import meb.report.LabTables;
import meb.solve.Algorithm;
import meb.text.Figures;
import meb.ui.canvas.DrawingPane;
import meb.ui.controls.Command;
import meb.ui.controls.Field;
import meb.ui.controls.Labels;
import meb.ui.state.ShownTree;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Records, generates and replays changes, under four policies at once. */
final class ScenarioTool implements Tool {
  private static final double STEP_SECONDS = 0.5;
  private static final double MOST_SECONDS = 30;

  private final ToolContext context;
  private final ChurnDialog churn;
  private final Study<Outcome> study = new Study<>();
  private final Playback playback = new Playback("Step");
  private final ObjectProperty<Optional<Script>> script =
      new SimpleObjectProperty<>(Optional.empty());
  private final ToggleButton record = new ToggleButton("Record", new FontIcon(Feather.CIRCLE));
  private final Field<Double> every =
      Panels.number("the number of changes", 10, 1, Scenario.MAX_STEPS, true);
  private final Field<Double> drift = Panels.number("the drift", 5, 0, 1_000, false);
  private final IntegerProperty page = new SimpleIntegerProperty();
  private final Label sentence = Labels.paragraph("", "small");
  private final DrawingPane chart;
  private final VBox root;
  private Recording recording = new Recording();
  private int picked;

  private record Subject(Script script, List<Policy> policies, Algorithm repairRule, long seed) {}

  private record Outcome(List<Policy> policies, List<List<Simulation.State>> states) {
    List<Simulation.State> ends() {
      return states.stream().map(each -> each.get(each.size() - 1)).toList();
    }
  }

  ScenarioTool(ToolContext context) {
    this.context = context;
    churn = new ChurnDialog(context);
    chart = Panels.chart(context.appearance(), "policies", "The policies compared", 215);
    sentence.setId("sentence");
    record.setId("record");
    record.setMinWidth(Region.USE_PREF_SIZE);
    record.setOnAction(event -> toggleRecording());
    context
        .model()
        .lastEdit()
        .subscribe(
            (before, edit) -> edit.filter(any -> record.isSelected()).ifPresent(recording::add));
    Button save =
        new Command("Save the scenario…", this::save)
            .disabledWhen(script.map(Optional::isEmpty))
            .iconButton("save-scenario", Feather.DOWNLOAD);
    VBox played =
        new VBox(
            5,
            playback.root(),
            Panels.segments(List.of("Against links changed", "By step"), page),
            chart,
            study.remark(),
            Panels.results(
                study,
                outcome ->
                    Panels.table(
                        LabTables.policies(outcome.policies, outcome.ends()), row -> picked = row)),
            Panels.row(
                Labels.label("Optimise every", "small"),
                Panels.inline(every, "every-field", "Changes between optimisations"),
                Labels.label("or at drift %", "small"),
                Panels.inline(drift, "drift-field", "Drift in percent")));
    Labels.showWhen(played, script.map(Optional::isPresent));
    root =
        Panels.column(
            Panels.row(
                record,
                Panels.button("churn", "Churn…", Feather.SHUFFLE, () -> load(churn::ask)),
                Labels.spacer(),
                new Command("Open a scenario…", () -> load(this::read))
                    .iconButton("open-scenario", Feather.FOLDER),
                save),
            sentence,
            played);
  }

  @Override
  public Node panel() {
    return root;
  }

  private void toggleRecording() {
    script.set(record.isSelected() ? Optional.empty() : recording.finish(context.network()));
    recording = new Recording();
    playback.seek(0);
  }

  private Optional<Script> read() {
    return context
        .prompts()
        .toOpen("Open a scenario for this network")
        .map(file -> new Script(context.tree(), ScenarioFile.read(file, context.network())));
  }

  private void load(Supplier<Optional<Script>> source) {
    try {
      source
          .get()
          .ifPresent(
              loaded -> {
                record.setSelected(false);
                script.set(Optional.of(loaded));
                playback.seek(0);
              });
    } catch (InputException problem) {
      context.dialogs().refuse("This scenario cannot be used", problem);
    }
  }

  private void save() {
    script
        .get()
        .ifPresent(
            now ->
                context.save(
                    "the scenario",
                    "-scenario",
                    "csv",
                    file -> ScenarioFile.write(now.scenario(), now.start().network(), file)));
  }

  @Override
  public void pulse(double now) {
    record.setText(record.isSelected() ? "Stop" : "Record");
    script.get().ifPresentOrElse(this::simulate, study::clear);
    int steps = states().map(all -> all.size() - 1).orElse(0);
    playback.setLength(steps, Math.min(MOST_SECONDS, STEP_SECONDS * Math.max(1, steps)));
    chart().ifPresent(chart::show);
    sentence.setText(
        record.isSelected()
            ? "Recording: kill, revive, add and move nodes, then press Stop. "
                + Figures.count(recording.size(), "step")
                + " so far."
            : state()
                .map(this::describe)
                .orElse(
                    "When is it worth optimising again? Record your own edits or generate churn."
                        + " The same changes are then played under four policies."));
  }

  private void simulate(Script now) {
    Subject subject =
        new Subject(
            now,
            List.of(
                new Policy(Policy.Kind.REPAIR, 0),
                new Policy(Policy.Kind.EVERY, every.value().get()),
                new Policy(Policy.Kind.DRIFT, drift.value().get()),
                new Policy(Policy.Kind.ALWAYS, 0)),
            context.model().runOptions().repair().get(),
            churn.seed());
    study.follow(
        subject,
        "Playing it under each policy…",
        (soFar, cancelled) ->
            new Outcome(
                subject.policies,
                now.play(
                    subject.policies,
                    subject.repairRule,
                    subject.seed,
                    states -> soFar.accept(new Outcome(subject.policies, states)),
                    cancelled)));
  }

  private String describe(Simulation.State state) {
    String policy =
        study
            .result()
            .get()
            .map(
                outcome -> outcome.policies.get(Math.min(picked, outcome.states.size() - 1)).text())
            .orElse("");
    return "Policy "
        + policy
        + ". "
        + (state.step() == 0
            ? "Press Play, or pick another below."
            : state.action()
                + ": "
                + Figures.count(state.newLinks().size(), "new link")
                + (state.optimised() ? ", optimised." : "."));
  }

  private Optional<List<Simulation.State>> states() {
    return study
        .result()
        .get()
        .map(outcome -> outcome.states.get(Math.min(picked, outcome.states.size() - 1)));
  }

  private Optional<Simulation.State> state() {
    return states().map(all -> all.get(Math.min(all.size() - 1, (int) playback.position())));
  }

  @Override
  public Optional<Drawing> chart() {
    boolean byStep = page.get() == 1;
    Function<Simulation.State, CurveChart.Point> place =
        state ->
            byStep
                ? new CurveChart.Point(state.step(), state.tree().energy())
                : new CurveChart.Point((double) state.linksChanged(), state.meanEnergy());
    return study
        .result()
        .get()
        .map(
            outcome ->
                new CurveChart(
                    byStep ? "Step" : "Links changed",
                    byStep ? "Energy" : "Mean energy",
                    IntStream.range(0, outcome.states.size())
                        .mapToObj(
                            index ->
                                new CurveChart.Series(
                                    outcome.policies.get(index).text(),
                                    CurveChart.Style.LINE,
                                    outcome.states.get(index).stream().map(place).toList()))
                        .toList(),
                    state().map(place)));
  }

  @Override
  public Optional<Playback> playback() {
    return script.get().map(any -> playback);
  }

  /** While a scenario is on show, the canvas is not the document's. */
  @Override
  public boolean clicked(List<Integer> nodes, Point2D place) {
    return script.get().isPresent();
  }

  @Override
  public ShownTree display(ShownTree plain) {
    return state()
        .map(
            state -> new ShownTree(state.tree(), new Emphasis("New link", state.newLinks()), false))
        .orElse(plain);
  }

  @Override
  public void close() {
    study.rest();
  }
}
