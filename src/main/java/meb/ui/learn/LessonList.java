package meb.ui.learn;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import meb.teach.lesson.Lesson;
import meb.ui.controls.Command;
import meb.ui.controls.Labels;
import org.kordamp.ikonli.feather.Feather;

/** The lessons as cards, each with how far the student has come. */
final class LessonList {
  private LessonList() {}

  static Node of(
      List<Lesson> lessons,
      ToIntFunction<Lesson> pagesDone,
      Consumer<Lesson> start,
      Command openFile,
      Command practise) {
    GridPane cards = new GridPane(14, 10);
    ColumnConstraints half = new ColumnConstraints();
    half.setPercentWidth(50);
    cards.getColumnConstraints().addAll(half, half);
    Optional<Lesson> next =
        lessons.stream()
            .filter(lesson -> pagesDone.applyAsInt(lesson) < lesson.pages().size())
            .findFirst();
    for (int index = 0; index < lessons.size(); index++) {
      Lesson lesson = lessons.get(index);
      int rows = (lessons.size() + 1) / 2;
      cards.add(
          card(
              index + 1,
              lesson,
              pagesDone.applyAsInt(lesson),
              next.equals(Optional.of(lesson)),
              start),
          index / rows,
          index % rows);
    }
    HBox head =
        new HBox(
            20,
            new VBox(
                2,
                Labels.label("Minimum Energy Broadcast, in ten short lessons", "page-title"),
                Labels.paragraph(
                    "One radio must reach all the others. Which should transmit, and how far? You"
                        + " need to know nothing beforehand.",
                    "muted")),
            Labels.spacer(),
            openFile.button("open-lesson", "Open a lesson file", Feather.FOLDER));
    HBox onward =
        new HBox(
            12,
            practise.button("practise", "Practise", Feather.EDIT_3),
            Labels.label("Fresh exercises without end, in the Explore view.", "muted"));
    onward.setAlignment(Pos.CENTER_LEFT);
    VBox page = new VBox(head, cards, onward);
    page.getStyleClass().add("page");
    return Labels.scrolling(page);
  }

  private static Node card(
      int number, Lesson lesson, int done, boolean next, Consumer<Lesson> start) {
    boolean finished = done >= lesson.pages().size();
    String verb = finished ? "Again" : done > 0 ? "Go on" : "Start";
    Button button =
        new Command(verb + ": " + lesson.title(), () -> start.accept(lesson))
            .button("lesson-" + number, verb, finished ? Feather.ROTATE_CCW : Feather.PLAY);
    if (next) {
      button.getStyleClass().add(Styles.ACCENT);
    }
    Label badge =
        Labels.label(finished ? "Done" : done + " of " + lesson.pages().size() + " done", "badge");
    badge.setVisible(done > 0);
    HBox card =
        new HBox(
            new VBox(
                3,
                new HBox(10, Labels.label(number + ". " + lesson.title(), "heading"), badge),
                Labels.paragraph(lesson.summary(), "muted")),
            Labels.spacer(),
            button);
    card.getStyleClass().add("tile-card");
    return card;
  }
}
