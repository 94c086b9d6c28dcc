package meb.ui.learn;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import meb.draw.Emphasis;
import meb.io.Document;
import meb.solve.Algorithm;
import meb.teach.Challenge;
import meb.teach.lesson.Lesson;
import meb.teach.lesson.PreparedPage;
import meb.teach.lesson.Scene;
import meb.teach.task.Attempt;
import meb.ui.canvas.Appearance;
import meb.ui.controls.Command;
import meb.ui.controls.Labels;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.view.ExploreView;
import meb.ui.task.SumTables;
import meb.ui.task.TaskBox;
import meb.ui.tools.ToolKind;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A lesson's page, and beside it the explorer or the page's own scenes, which it sets up. */
final class LessonPanel {
  /** Notches of the speed control: one to read along, and one to watch a curve grow. */
  private static final int READING = 0;

  private static final int WATCHING = 2;

  private final ExploreModel model;
  private final ExploreView explorer;
  private final SceneView scenes;
  private final LessonProgress progress;
  private final Runnable showList;
  private final Label title = Labels.paragraph("", "dialog-heading");
  private final Label place = Labels.label("", "muted", "small");
  private final Label stakes = Labels.paragraph("", "muted", "small");
  private final VBox body = new VBox();
  private final VBox told = new VBox(6);
  private final ScrollPane scroll = Labels.scrolling(body);
  private final IntegerProperty page = new SimpleIntegerProperty();
  private final IntegerProperty scene = new SimpleIntegerProperty();
  private final IntegerProperty sceneCount = new SimpleIntegerProperty();
  private final Command back =
      new Command("Previous page", () -> turnTo(page.get() - 1))
          .key("Page Up")
          .disabledWhen(page.isEqualTo(0));
  private final Command next = new Command("Next page", this::goOn).key("Page Down");
  private final Command again =
      new Command("Set this page up again", () -> turnTo(page.get())).key("Home");
  private final Command step =
      new Command("Next step", () -> showScene(scene.get() + 1))
          .key("Right")
          .disabledWhen(scene.greaterThanOrEqualTo(sceneCount.subtract(1)));
  private final Command stepBack =
      new Command("Previous step", () -> showScene(scene.get() - 1))
          .key("Left")
          .disabledWhen(scene.isEqualTo(0));
  private final Button nextButton = next.button("next-page", "Next", Feather.ARROW_RIGHT);
  private final HBox stepper = stepper();
  private final BorderPane root = new BorderPane();
  private final BooleanProperty game = new SimpleBooleanProperty();
  private final BooleanBinding sharesColumn;

  private @Nullable PreparedLesson prepared;
  private @Nullable QuestionBox question;
  private @Nullable TaskBox taskBox;

  LessonPanel(
      ExploreModel model,
      ExploreView explorer,
      Appearance appearance,
      LessonProgress progress,
      Runnable showList) {
    this.model = model;
    this.explorer = explorer;
    this.progress = progress;
    this.showList = showList;
    scenes =
        new SceneView(
            model.document().tree(),
            appearance,
            node -> Optional.ofNullable(taskBox).ifPresent(box -> box.pick(node)));
    explorer.hearClicks(nodes -> question != null && question.clicked(nodes));
    Button list =
        new Command("All lessons", showList).button("all-lessons", "All lessons", Feather.LIST);
    list.getStyleClass().addAll(Styles.FLAT, Styles.SMALL);
    // Else it gets the focus when an answered field goes, and the next Enter leaves the lesson.
    list.setFocusTraversable(false);
    place.setId("place");
    Labels.showWhen(stakes, stakes.textProperty().isNotEmpty());
    title.setId("lesson-title");
    told.setId("told");
    told.getStyleClass().add("question");
    Labels.showWhen(told, Bindings.isNotEmpty(told.getChildren()));
    nextButton.setContentDisplay(ContentDisplay.RIGHT);
    body.getStyleClass().add("lesson-body");
    VBox.setVgrow(scroll, Priority.ALWAYS);
    HBox top = new HBox(place, Labels.spacer(), list);
    top.setAlignment(Pos.CENTER_LEFT);
    VBox text =
        new VBox(
            top,
            title,
            scroll,
            stakes,
            new HBox(
                6,
                back.iconButton("previous-page", Feather.ARROW_LEFT),
                again.iconButton("page-again", Feather.ROTATE_CCW),
                Labels.spacer(),
                nextButton));
    text.getStyleClass().add("lesson");
    VBox.setVgrow(text, Priority.ALWAYS);
    VBox column = new VBox(text);
    column.getStyleClass().add("lesson-column");
    root.setLeft(column);
    // The explorer's panel goes under the text when it is short, or the network needs the room.
    sharesColumn = appearance.presenting().or(game).and(exploring());
    sharesColumn.subscribe(
        shares -> explorer.placeSidePanel(shares ? Optional.of(column) : Optional.empty()));
  }

  private HBox stepper() {
    Button forward = step.button("next-step", "Step", Feather.CHEVRON_RIGHT);
    forward.getStyleClass().add(Styles.ACCENT);
    forward.setContentDisplay(ContentDisplay.RIGHT);
    Label count = Labels.label("", "muted", "small");
    count
        .textProperty()
        .bind(Bindings.format("%d of %d; or press → and ←", scene.add(1), sceneCount));
    HBox row =
        new HBox(6, stepBack.iconButton("previous-step", Feather.CHEVRON_LEFT), forward, count);
    row.getChildren().forEach(control -> control.setFocusTraversable(false));
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  Node root() {
    return root;
  }

  List<Command> commands() {
    return List.of(next, back, again);
  }

  /** They come after the explorer's, so that in a lesson these keys step or do nothing. */
  List<Command> arrowKeys() {
    return List.of(step, stepBack);
  }

  /** Whether the explorer is on show, so that its menus have something to act on. */
  BooleanBinding exploring() {
    return sceneCount.isEqualTo(0);
  }

  /** What is on show in place of the explorer, if anything is. */
  Optional<SceneView> scenes() {
    return Optional.of(scenes).filter(view -> sceneCount.get() > 0);
  }

  void start(PreparedLesson lesson) {
    prepared = lesson;

    title.setText(lesson.lesson().title());
    turnTo(progress.pageToStartAt(lesson.lesson()));
  }

  private PreparedPage slide() {
    return Objects.requireNonNull(prepared).slides().get(page.get());
  }

  private Lesson lesson() {
    return Objects.requireNonNull(prepared).lesson();
  }

  private boolean isLastPage() {
    return page.get() + 1 == lesson().pages().size();
  }

  private void goOn() {
    if (prepared == null) {
      return;
    }
    if (isLastPage()) {
      showList.run();
      return;
    }
    if (nextPageGivesAway()) {
      progress.useTries(lesson(), page.get(), Attempt.MOST_TRIES);
    }
    turnTo(page.get() + 1);
  }

  private boolean nextPageGivesAway() {
    return !isLastPage()
        && slide().isGivenAwayBy(Objects.requireNonNull(prepared).slides().get(page.get() + 1));
  }

  /** Says beforehand what would keep the page's question from counting, or already does. */
  private void tellStakes() {
    if (!slide().hasQuestion() || progress.counts(lesson(), page.get())) {
      stakes.setText("");
    } else if (progress.triesUsed(lesson(), page.get()) >= Attempt.MOST_TRIES) {
      stakes.setText("This question can count again when you next start the program.");
    } else {
      stakes.setText(
          nextPageGivesAway()
              ? "The next page shows the answer, so after Skip it will not count."
              : "");
    }
  }

  private void turnTo(int index) {
    if (prepared == null) {
      return;
    }
    place.setText("Page " + (index + 1) + " of " + prepared.slides().size());
    page.set(index);
    PreparedPage slide = slide();
    if (!slide.hasQuestion()) {
      progress.pass(lesson(), index);
    }
    sceneCount.set(slide.scenes().size());
    scene.set(0);
    body.getChildren()
        .setAll(Stream.of(slide.text().split("\n", -1)).map(Labels::paragraph).toList());
    question =
        slide
            .quiz()
            .map(
                quiz ->
                    new QuestionBox(
                        quiz,
                        slide,
                        explorer.toolbox(),
                        progress.triesUsed(lesson(), index),
                        this::settleQuiz))
            .orElse(null);
    taskBox =
        slide
            .task()
            .map(task -> new Attempt(task, progress.triesUsed(lesson(), index)))
            .map(attempt -> new TaskBox(attempt, () -> hear(attempt)))
            .orElse(null);
    if (slide.scenes().isEmpty()) {
      setUpExplorer(slide);
    } else {
      explorer.close();
      root.setCenter(scenes.root());
      showScene(0);
    }
    focusPicture();
    if (slide.scenes().size() > 1) {
      body.getChildren().addAll(stepper, told);
    }
    if (question != null) {
      body.getChildren().add(question.root());
    }
    if (taskBox != null) {
      body.getChildren().add(taskBox.root());
      // A field takes the focus only once the panel has its skin.
      root.applyCss();
      taskBox.focus();
    }
    offerNext(!slide.hasQuestion() && slide.scenes().size() < 2);
    tellStakes();
    scroll.setVvalue(0);
  }

  private void focusPicture() {
    scenes().ifPresentOrElse(SceneView::focus, explorer::focusCanvas);
  }

  /** Enter then turns the page, but never leaves the lesson. */
  private void offerNext(boolean ready) {
    nextButton.setText(
        !ready && !progress.counts(lesson(), page.get())
            ? "Skip"
            : isLastPage() ? "Finish" : "Next");
    nextButton.getStyleClass().remove(Styles.ACCENT);
    if (ready) {
      nextButton.getStyleClass().add(Styles.ACCENT);
    }
    if (ready && !isLastPage() && (slide().hasQuestion() || !slide().scenes().isEmpty())) {
      nextButton.requestFocus();
    }
  }

  private void showScene(int index) {
    scene.set(index);
    Scene now = slide().scenes().get(index);
    scenes.show(now);
    told.getChildren().setAll(now.sentences().stream().map(SumTables::working).toList());
    boolean last = index + 1 == sceneCount.get();
    if (index > 0) {
      if (last && !slide().explanation().isEmpty()) {
        told.getChildren().add(Labels.paragraph(slide().explanation()));
      }
      offerNext(last);
      scrollToEnd();
    }
  }

  private void setUpExplorer(PreparedPage slide) {
    root.setCenter(explorer.root());
    game.set(
        slide.quiz().filter(quiz -> quiz.kind() == Lesson.Kind.RANGES).isPresent()
            && slide.play().isEmpty());
    model.open(game.get() ? Challenge.unaided(slide.shown().tree()) : Document.of(slide.shown()));
    slide.play().ifPresent(model.runOptions().algorithm()::set);
    slide.tool().map(aid -> ToolKind.valueOf(aid.name())).ifPresent(explorer.toolbox()::open);
    boolean watchesSearch =
        slide.tool().isEmpty()
            && slide
                .play()
                .filter(algorithm -> algorithm.kind() == Algorithm.Kind.SEARCH)
                .isPresent();
    model.runOptions().pace().notch().set(watchesSearch ? WATCHING : READING);
    explorer
        .playable()
        .set(
            slide.play().isPresent()
                || slide
                    .tool()
                    .filter(aid -> aid == Lesson.Aid.STEPS || aid == Lesson.Aid.BROADCAST)
                    .isPresent());
    model.status().tell("Point at a node to see what it pays.");
  }

  private void hear(Attempt attempt) {
    progress.useTries(lesson(), page.get(), attempt.triesUsed());
    tellStakes();
    if (attempt.isSettled()) {
      Scene after = Scene.after(attempt.task(), slide().scenes().get(0).tables());
      scenes.show(
          slide()
              .revealed()
              .map(
                  result ->
                      new Scene(
                          result.tree(),
                          new Emphasis(
                              "New link", result.tree().linksNotIn(slide().shown().tree())),
                          after.tables(),
                          Optional.empty(),
                          List.of()))
              .orElse(after));
      if (!slide().explanation().isEmpty()) {
        body.getChildren().add(Labels.paragraph(slide().explanation()));
      }
      settle(attempt.isPassed());
    }
    scrollToEnd();
  }

  private void settleQuiz(boolean right) {
    slide()
        .revealed()
        .ifPresent(
            result -> {
              explorer.toolbox().close();
              model.reveal(result);
            });
    settle(right);
    scrollToEnd();
  }

  private void settle(boolean right) {
    if (right) {
      progress.pass(lesson(), page.get());
    } else {
      progress.useTries(lesson(), page.get(), Attempt.MOST_TRIES);
    }
    tellStakes();
    focusPicture();
    offerNext(true);
  }

  private void scrollToEnd() {
    root.applyCss();
    root.layout();
    scroll.setVvalue(1);
  }
}
