package meb.ui.learn;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import meb.io.Document;
import meb.solve.Algorithm;
import meb.teach.lesson.Lesson;
import meb.teach.lesson.PreparedPage;
import meb.ui.controls.Command;
import meb.ui.controls.Labels;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.view.ExploreView;
import meb.ui.tools.ToolKind;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A lesson's page beside the explorer, which it sets up. */
final class LessonPanel {
  /** Notches of the speed control: one to read along, and one to watch a curve grow. */
  private static final int READING = 0;

  private static final int WATCHING = 2;

  private final ExploreModel model;
  private final ExploreView explorer;
  private final ObjIntConsumer<Lesson> progress;
  private final Consumer<Lesson> finished;
  private final Label title = Labels.paragraph("", "dialog-heading");
  private final Label place = Labels.label("", "muted", "small");
  private final VBox body = new VBox();
  private final ScrollPane scroll = Labels.scrolling(body);
  private final IntegerProperty page = new SimpleIntegerProperty();

  private final Command back =
      new Command("Previous page", () -> turnTo(page.get() - 1))
          .key("Page Up")
          .disabledWhen(page.isEqualTo(0));
  private final Command next = new Command("Next page", this::goOn).key("Page Down");
  private final Command again =
      new Command("Set this page up again", () -> turnTo(page.get())).key("Home");
  private final Button nextButton = next.button("next-page", "Next", Feather.ARROW_RIGHT);
  private final VBox root;
  private @Nullable PreparedLesson prepared;
  private @Nullable QuestionBox question;

  /** {@code progress} hears how many pages of a lesson are done. */
  LessonPanel(
      ExploreModel model,
      ExploreView explorer,
      ObjIntConsumer<Lesson> progress,
      Consumer<Lesson> finished,
      Runnable showList) {
    this.model = model;
    this.explorer = explorer;
    this.progress = progress;
    this.finished = finished;

    explorer.hearClicks(nodes -> question != null && question.clicked(nodes));
    Button list =
        new Command("All lessons", showList).button("all-lessons", "All lessons", Feather.LIST);
    list.getStyleClass().addAll(Styles.FLAT, Styles.SMALL);
    place.setId("place");
    title.setId("lesson-title");
    nextButton.setContentDisplay(ContentDisplay.RIGHT);
    body.getStyleClass().add("lesson-body");
    VBox.setVgrow(scroll, Priority.ALWAYS);
    HBox top = new HBox(place, Labels.spacer(), list);
    top.setAlignment(Pos.CENTER_LEFT);
    root =
        new VBox(
            top,
            title,
            scroll,
            new HBox(
                6,
                back.iconButton("previous-page", Feather.ARROW_LEFT),
                again.iconButton("page-again", Feather.ROTATE_CCW),
                Labels.spacer(),
                nextButton));
    root.getStyleClass().add("lesson");
  }

  Node root() {
    return root;
  }

  List<Command> commands() {
    return List.of(next, back, again);
  }

  void start(PreparedLesson newSitting, int firstPage) {
    prepared = newSitting;
    title.setText(newSitting.lesson().title());
    turnTo(firstPage);
  }

  private void goOn() {
    if (prepared != null) {
      progress.accept(prepared.lesson(), page.get() + 1);
      if (page.get() + 1 < prepared.slides().size()) {
        turnTo(page.get() + 1);
      } else {
        finished.accept(prepared.lesson());
      }
    }
  }

  private void turnTo(int index) {
    PreparedLesson now = prepared;
    if (now == null) {
      return;
    }
    PreparedPage slide = now.slides().get(index);
    page.set(index);
    place.setText("Page " + (index + 1) + " of " + now.slides().size());
    nextButton.setText(index + 1 < now.slides().size() ? "Next" : "Finish");
    setUp(slide);
    question =
        slide
            .quiz()
            .map(quiz -> new QuestionBox(quiz, slide, explorer.toolbox(), () -> settle(slide)))
            .orElse(null);
    body.getChildren().clear();
    Stream.of(slide.text().split("\n", -1))
        .forEach(paragraph -> body.getChildren().add(Labels.paragraph(paragraph)));
    nextButton.getStyleClass().remove(Styles.ACCENT);
    scroll.setVvalue(0);
    explorer.focusCanvas();
    if (question == null) {
      nextButton.getStyleClass().add(Styles.ACCENT);
    } else {
      body.getChildren().add(question.root());
    }
  }

  private void setUp(PreparedPage slide) {
    model.open(Document.of(slide.shown()));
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

  private void settle(PreparedPage slide) {
    slide
        .revealed()
        .ifPresent(
            result -> {
              explorer.toolbox().close();
              model.reveal(result);
            });
    nextButton.getStyleClass().add(Styles.ACCENT);
    root.applyCss();
    root.layout();
    scroll.setVvalue(1);
  }
}
