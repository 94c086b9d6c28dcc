package meb.ui.tools.view;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import meb.lab.Scenario;
import meb.model.InputException;
import meb.model.Network;
import meb.study.ScenarioStudy;
import meb.text.Figures;
import meb.ui.controls.Command;
import meb.ui.controls.Dialogs;
import meb.ui.controls.Field;
import meb.ui.controls.Labels;
import meb.ui.state.Status;
import meb.ui.tools.ScenarioTool;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Where a scenario comes from, and how the policies do on it. */
record ScenarioPanel(ScenarioTool tool, ToolContext context) {
  Node root() {
    ToggleButton record = new ToggleButton("Record", new FontIcon(Feather.CIRCLE));
    record.setId("record");
    record.setMinWidth(Region.USE_PREF_SIZE);
    record.setOnAction(
        event -> {
          if (tool.isRecording()) {
            tool.stopRecording();
          } else {
            replace(tool::startRecording);
          }
          record.setSelected(tool.isRecording());
        });
    BooleanProperty loaded = new SimpleBooleanProperty();
    tool.subscribe(
        () -> {
          record.setSelected(tool.isRecording());
          record.setText(tool.isRecording() ? "Stop" : "Record");
          loaded.set(tool.scenario().isPresent());
        });
    ChurnDialog churn = new ChurnDialog(context);
    Label otherProblem = Labels.paragraph("", "small", "warning");
    tool.subscribe(() -> otherProblem.setText(tool.otherProblem()));
    Labels.showWhen(otherProblem, otherProblem.textProperty().isNotEmpty());
    Node played = played();
    Labels.showWhen(played, loaded);
    return Panels.column(
        Panels.row(
            record,
            Panels.button(
                "churn", "Churn…", Feather.SHUFFLE, () -> replace(() -> churn.ask(tool::generate))),
            Labels.spacer(),
            new Command(
                    "Open a scenario or a trace of movements…",
                    () ->
                        replace(
                            () ->
                                context
                                    .prompts()
                                    .toOpen("Open a scenario or a trace for this network")
                                    .ifPresent(tool::read)))
                .iconButton("open-scenario", Feather.FOLDER),
            new Command("Save the scenario…", this::save)
                .disabledWhen(loaded.not())
                .iconButton("save-scenario", Feather.SAVE)),
        Panels.sentence(tool, tool::sentence, "small"),
        otherProblem,
        played);
  }

  private Node played() {
    Status status = context.model().status();
    Field<Double> every =
        Panels.number("the number of changes", tool.every().get(), 1, Scenario.MAX_STEPS, true)
            .onApply(tool.every()::set);
    Field<Double> drift =
        Field.percent("the drift", tool.drift().get(), 0, 1_000).onApply(tool.drift()::set);
    Field<Double> changes =
        Panels.number("the number of links", tool.changes().get(), 0, Network.MAX_NODES, true)
            .onApply(tool.changes()::set);
    return new VBox(
        5,
        Panels.scrubber(tool),
        interval(status),
        Panels.segments(
            List.of(ScenarioStudy.Axes.values()), ScenarioStudy.Axes::label, tool.axes()),
        Panels.chart(tool, context.appearance(), "policies", "The policies compared", 185),
        Panels.remark(tool.remark()),
        Panels.table(tool),
        Panels.row(
            threshold(
                "every",
                Panels.inline(status, every, "every-field", "Changes between optimisations")),
            threshold("drift", Panels.inline(status, drift, "drift-field", "Drift in percent")),
            threshold(
                "changes",
                Panels.inline(
                    status, changes, "changes-field", "Surviving links that a step may change"))),
        Panels.advice(
            "Lost is the mean number of living receivers out of reach. They cost no energy."));
  }

  private static Node threshold(String policy, TextField field) {
    Label name = Labels.label(policy + ":", "small");
    name.setMinWidth(Region.USE_PREF_SIZE);
    field.setPrefColumnCount(3);
    return Panels.row(name, field);
  }

  /** Only a trace has one. */
  private Node interval(Status status) {
    Field<Double> seconds =
        Panels.number("the interval", 1, 1e-6, 1e9, false)
            .onApply(
                value -> {
                  try {
                    tool.setInterval(value);
                  } catch (InputException problem) {
                    status.refuse(problem);
                  }
                });
    BooleanProperty isTrace = new SimpleBooleanProperty();
    tool.subscribe(
        () -> {
          isTrace.set(tool.interval().isPresent());
          tool.interval().map(Figures::plain).ifPresent(seconds::show);
        });
    Node row =
        Panels.row(
            Labels.label("A step every", "small"),
            Panels.inline(
                status, seconds, "interval-field", "Seconds of the trace between two steps"),
            Labels.label("seconds of the trace", "small"));
    Labels.showWhen(row, isTrace);
    return row;
  }

  private void save() {
    context.save("the scenario", "-scenario", "csv", tool::write);
  }

  private void replace(Runnable loading) {
    if (tool.wouldLoseScenario()) {
      ButtonType answer =
          context
              .dialogs()
              .askToSave(
                  "Save the recorded scenario first?", "Another is about to take its place.");
      if (answer.equals(Dialogs.SAVE)) {
        tool.stopRecording();
        save();
      }
      if (!answer.equals(Dialogs.DISCARD) && tool.wouldLoseScenario()) {
        return;
      }
    }
    try {
      loading.run();
    } catch (InputException problem) {
      context.dialogs().refuse("This scenario cannot be used", problem);
    }
  }
}
