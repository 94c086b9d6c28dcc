package meb.ui.learn;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import meb.teach.RangeAssignment;
import meb.teach.lesson.Lesson;
import meb.teach.lesson.PreparedPage;
import meb.teach.lesson.Quiz;
import meb.teach.task.Attempt;
import meb.teach.task.Sums;
import meb.text.Figures;
import meb.text.TypedNumber;
import meb.ui.controls.Labels;
import meb.ui.tools.ToolKind;
import meb.ui.tools.Toolbox;
import meb.variant.ProblemText;

/** A question, the means to answer it, and feedback. */
final class QuestionBox {
  private final Quiz quiz;
  private final PreparedPage slide;
  private final Consumer<Boolean> onSettled;
  private final Label verdict = Labels.paragraph("", "strong");
  private final Label feedback = Labels.paragraph("");
  private final VBox means = new VBox(6);
  private final Button giveUp = new Button("Show the answer");
  private final VBox root;
  private final boolean spent;
  private boolean settled;
  private int mistakes;

  /** {@code onSettled} hears whether the question was passed. */
  QuestionBox(
      Quiz quiz, PreparedPage slide, Toolbox toolbox, int triesUsed, Consumer<Boolean> onSettled) {
    this.quiz = quiz;
    this.slide = slide;
    this.onSettled = onSettled;
    spent = triesUsed >= Attempt.MOST_TRIES;
    switch (quiz.kind()) {
      case TASK -> throw new IllegalArgumentException("A task has a box of its own");
      case NUMBER -> means.getChildren().add(numberField());
      case LEAST, MOST ->
          quiz.choices().forEach(choice -> means.getChildren().add(choiceButton(choice)));
      case NODE ->
          means
              .getChildren()
              .add(
                  Labels.paragraph(
                      "Click it, or go to it with N and press Enter.", "muted", "small"));
      case RANGES ->
          means
              .getChildren()
              .add(
                  button(
                      "check",
                      "Check my ranges",
                      () ->
                          toolbox
                              .ranges()
                              .ifPresentOrElse(this::check, () -> toolbox.open(ToolKind.RANGES))));
    }
    verdict.setId("verdict");
    List.of(verdict, feedback)
        .forEach(label -> Labels.showWhen(label, label.textProperty().isNotEmpty()));
    giveUp.setId("give-up");
    giveUp.getStyleClass().addAll(Styles.FLAT, Styles.SMALL);
    giveUp.setOnAction(event -> settle("The answer: " + quiz.solution(), false));
    root = new VBox(Labels.paragraph(quiz.ask(), "strong"), means, verdict, feedback, giveUp);
    root.getStyleClass().add("question");
  }

  Node root() {
    return root;
  }

  private Node numberField() {
    TextField field = new TextField();
    field.setId("answer");
    field.setAccessibleText("Your answer");
    field.setPromptText("a number");
    field.setPrefColumnCount(8);
    Button check =
        button(
            "check",
            "Check",
            () ->
                TypedNumber.parse(field.getText().replace("%", ""), quiz::accepts)
                    .ifPresentOrElse(
                        given -> judge(quiz.accepts(given), "Not " + Figures.energy(given) + "."),
                        () -> retry("That is not a number.", "")));
    field.setOnAction(event -> check.fire());
    field.sceneProperty().subscribe((before, scene) -> Platform.runLater(field::requestFocus));
    return new HBox(6, field, check);
  }

  private Node choiceButton(Quiz.Choice choice) {
    Button button =
        button(
            "choice-" + quiz.choices().indexOf(choice),
            choice.label(),
            () ->
                judge(
                    quiz.accepts(choice.value()),
                    "That one comes to " + Figures.energy(choice.value()) + "."));
    button.setMaxWidth(Double.MAX_VALUE);
    button.setWrapText(true);
    button.setMinHeight(Region.USE_PREF_SIZE);
    return button;
  }

  private static Button button(String id, String text, Runnable effect) {
    Button button = new Button(text);
    button.setId(id);
    button.setMnemonicParsing(false);
    button.setOnAction(event -> effect.run());
    return button;
  }

  private void check(RangeAssignment ranges) {
    if (ranges.tree().spans()) {
      String sum = Sums.total(ranges.powers().stream().filter(power -> power > 0).toList());
      if (quiz.accepts(ranges.energy())) {
        settle("Right: you reach everyone for " + sum, true);
      } else {
        retry("That reaches everyone for " + sum + ", but less will do.", quiz.hint());
      }
    } else {
      retry(
          "Not everyone is reached yet.", "Only a node that has heard the packet can pass it on.");
    }
  }

  /**
   * Returns whether it has taken the click. Until it is settled, no click may change the network
   * that it asks about.
   */
  boolean clicked(List<Integer> nodes) {
    if (!settled && quiz.kind() == Lesson.Kind.NODE && !nodes.isEmpty()) {
      judge(
          nodes.stream().anyMatch(quiz::accepts),
          "Not " + ProblemText.id(slide.shown().tree().network(), nodes.get(0)) + ".");
      return true;
    }
    return !settled && slide.tool().isEmpty();
  }

  private void judge(boolean right, String ifWrong) {
    if (right) {
      // A choice that is tried again is a guess.
      settle(
          "Right: " + quiz.solution(),
          mistakes < (quiz.kind() == Lesson.Kind.NUMBER ? Attempt.MOST_TRIES : 1));
    } else {
      mistakes++;
      retry(ifWrong, quiz.hint());
    }
  }

  private void retry(String remark, String hint) {
    verdict.setText(remark);
    feedback.setText(hint);
  }

  private void settle(String remark, boolean right) {
    boolean passed = right && !spent;
    root.pseudoClassStateChanged(Styles.STATE_SUCCESS, passed);
    settled = true;
    root.getChildren().removeAll(means, giveUp);
    verdict.setText(right && spent ? Attempt.TOO_LATE : Figures.sentence(remark));
    feedback.setText(slide.explanation());
    onSettled.accept(passed);
  }
}
