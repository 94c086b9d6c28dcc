package meb.ui.task;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import meb.teach.task.Attempt;
import meb.teach.task.Blank;
import meb.ui.controls.Labels;

/** A task's question and blanks, and the arithmetic for what was typed. */
public final class TaskBox {
  private final Attempt attempt;
  private final Runnable onFeedback;
  private final List<TextField> fields = new ArrayList<>();
  private final Label verdict = Labels.paragraph("", "strong");
  private final VBox feedback = new VBox(6);
  private final HBox buttons;
  private final VBox root;

  /** {@code onFeedback} runs after each try, and when the answer is shown. */
  public TaskBox(Attempt attempt, Runnable onFeedback) {
    this.attempt = attempt;
    this.onFeedback = onFeedback;
    FlowPane blanks = new FlowPane(5, 6);
    attempt.task().blanks().forEach(blank -> blanks.getChildren().add(field(blank)));
    Button check = new Button("Check");
    check.setId("check");
    check.setOnAction(event -> check());
    Button giveUp = new Button("Show the answer");
    giveUp.setId("give-up");
    giveUp.getStyleClass().addAll(Styles.FLAT, Styles.SMALL);
    giveUp.setOnAction(event -> show(attempt.giveUp()));
    buttons = new HBox(check, Labels.spacer(), giveUp);
    buttons.setAlignment(Pos.CENTER_LEFT);
    verdict.setId("verdict");
    Labels.showWhen(verdict, verdict.textProperty().isNotEmpty());
    Labels.showWhen(feedback, Bindings.isNotEmpty(feedback.getChildren()));
    root =
        new VBox(
            Labels.paragraph(attempt.task().ask(), "strong"), blanks, buttons, verdict, feedback);
    root.getStyleClass().add("question");
  }

  private Node field(Blank blank) {
    TextField field = new TextField();
    field.setId("blank-" + fields.size());
    field.setAccessibleText(blank.label());
    field.getStyleClass().add("blank");
    field.setPromptText(blank.kind() == Blank.Kind.NODE ? "node" : "");
    field.setOnAction(event -> firstEmpty().ifPresentOrElse(TextField::requestFocus, this::check));
    fields.add(field);
    return new VBox(1, Labels.label(blank.label(), "muted", "small", "blank-label"), field);
  }

  public Node root() {
    return root;
  }

  private Optional<TextField> firstEmpty() {
    return fields.stream().filter(field -> field.getText().isBlank()).findFirst();
  }

  public void focus() {
    firstEmpty().ifPresent(TextField::requestFocus);
  }

  /** A click on a node fills the first empty blank that takes one. */
  public void pick(int node) {
    IntStream.range(0, fields.size())
        .filter(
            place ->
                attempt.task().blanks().get(place).kind() == Blank.Kind.NODE
                    && fields.get(place).getText().isBlank())
        .findFirst()
        .ifPresent(
            place -> fields.get(place).setText(attempt.task().before().network().node(node).id()));
    focus();
  }

  private void check() {
    if (!attempt.isSettled()) {
      show(attempt.check(fields.stream().map(TextField::getText).toList()));
    }
  }

  private void show(Attempt.Feedback told) {
    verdict.setText(told.verdict());
    feedback.getChildren().setAll(told.sentences().stream().map(SumTables::working).toList());
    for (int place = 0; place < fields.size(); place++) {
      TextField field = fields.get(place);
      boolean wrong = told.blank().equals(OptionalInt.of(place));
      field.pseudoClassStateChanged(Styles.STATE_DANGER, wrong);
      if (wrong) {
        field.requestFocus();
        field.selectAll();
      } else if (attempt.isSettled()) {
        field.setText(attempt.task().solution().get(place));
        field.setEditable(false);
        field.setFocusTraversable(false);
      }
    }
    root.pseudoClassStateChanged(Styles.STATE_SUCCESS, attempt.isPassed());
    if (attempt.isSettled()) {
      root.getChildren().remove(buttons);
    }
    onFeedback.run();
  }
}
