package meb.ui.tools.view;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import meb.teach.exercise.Topic;
import meb.ui.controls.Labels;
import meb.ui.task.SumTables;
import meb.ui.task.TaskBox;
import meb.ui.tools.PractiseTool;
import org.kordamp.ikonli.feather.Feather;

/** The choice of a topic, and then a step to work out with its tables. */
final class PractisePanel {
  private PractisePanel() {}

  static Node of(PractiseTool tool, ToolContext context) {
    Node topics = topics(tool, new HomeworkActions(context));
    Node exercise = exercise(tool);
    Labels.showWhen(topics, tool.attempt().map(Optional::isEmpty));
    Labels.showWhen(exercise, tool.attempt().map(Optional::isPresent));
    return new VBox(topics, exercise);
  }

  private static Node topics(PractiseTool tool, HomeworkActions homework) {
    FlowPane topics = new FlowPane(6, 6);
    for (Topic topic : Topic.values()) {
      topics
          .getChildren()
          .add(
              Panels.button(
                  "practise-" + topic.key(), topic.label(), Feather.PLAY, () -> tool.start(topic)));
    }
    return Panels.column(
        Panels.advice(
            "Choose a topic. You get a fresh, small network, work out each next step, and see the"
                + " sum. Your own network stays as it is."),
        topics,
        new Separator(),
        new FlowPane(
            6,
            6,
            Panels.button("make-homework", "Make homework…", Feather.PRINTER, homework::make),
            Panels.button(
                "mark-answers", "Mark answers…", Feather.CHECK_SQUARE, homework::chooseAndMark)),
        Panels.advice(
            "Homework is a different exercise for each student. To mark the answers, you can also"
                + " drop their folder on the window."));
  }

  private static Node exercise(PractiseTool tool) {
    VBox question = new VBox();
    VBox tables = new VBox(8);
    Label rules = Panels.advice("");
    Button next = Panels.button("next-step", "", Feather.ARROW_RIGHT, tool::goOn);
    next.getStyleClass().add(Styles.ACCENT);
    next.accessibleTextProperty().bind(next.textProperty());
    next.managedProperty().bind(next.visibleProperty());
    Button topics = Panels.button("topics", "Topics", Feather.LIST, tool::stop);
    topics.getStyleClass().addAll(Styles.FLAT, Styles.SMALL);
    topics.setFocusTraversable(false);
    tool.subscribe(
        () -> {
          tables.getChildren().setAll(tool.tables().stream().map(SumTables::of).toList());
          rules.setText(tool.exercise().map(now -> now.topic().rules()).orElse(""));
          next.setText(tool.isAtLastStep() ? "Another network" : "Next step");
          next.setVisible(tool.isSettled());
          next.requestFocus();
        });
    tool.attempt()
        .subscribe(
            attempt -> {
              Optional<TaskBox> box = attempt.map(now -> new TaskBox(now, tool::refresh));
              question.getChildren().setAll(box.map(TaskBox::root).stream().toList());
              box.ifPresent(
                  shown -> {
                    tool.onPick(shown::pick);
                    Platform.runLater(shown::focus);
                  });
            });
    return Panels.column(
        Panels.row(Panels.sentence(tool, tool::progress, "strong"), Labels.spacer(), topics),
        question,
        next,
        tables,
        rules);
  }
}
