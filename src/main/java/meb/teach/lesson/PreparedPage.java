package meb.teach.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import meb.io.Bundled;
import meb.io.Source;
import meb.io.format.Reading;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Result;
import meb.solve.catalogue.Catalogue;
import meb.teach.task.Task;

/**
 * A lesson's page with everything worked out.
 *
 * @param scenes what it shows in place of the explorer; several if it is stepped through
 */
public record PreparedPage(
    Result shown,
    Optional<Lesson.Aid> tool,
    Optional<Algorithm> play,
    String text,
    Optional<Quiz> quiz,
    Optional<Result> revealed,
    String explanation,
    Optional<Task> task,
    List<Scene> scenes) {
  /** Works out all pages, so that a mistake on the last shows as the lesson is opened. */
  public static List<PreparedPage> allOf(Lesson lesson) {
    List<PreparedPage> slides = new ArrayList<>();
    TreeExpressions recipes = null;
    for (Lesson.Page page : lesson.pages()) {
      try {
        if (page.network() != null || page.nodes() != null || recipes == null) {
          recipes = new TreeExpressions(network(page, lesson.title()));
        }
        if (page.particle() != null) {
          recipes.follow(page.particle());
        }
        slides.add(of(page, new AnswerExpressions(recipes)));
      } catch (InputException e) {
        throw e.at("page " + (slides.size() + 1));
      }
    }
    return slides;
  }

  private static Network network(Lesson.Page page, String title) {
    if (page.nodes() != null) {
      return Network.of(
          title,
          Source.pasted(String.join("\n", page.nodes())).read(Reading.USUAL).network().nodes());
    }
    return Bundled.find(Objects.requireNonNullElse(page.network(), ""))
        .orElseThrow(
            () -> new InputException("give the page nodes, or the name of a bundled network"))
        .load();
  }

  private static PreparedPage of(Lesson.Page page, AnswerExpressions queries) {
    Result shown = queries.recipes().show(Objects.requireNonNullElse(page.show(), "none"));
    Optional<Lesson.Question> question = Optional.ofNullable(page.question());
    Optional<Quiz> quiz =
        question
            .filter(each -> each.kind() != Lesson.Kind.TASK)
            .map(each -> Quiz.of(each, queries));
    Optional<Task> task =
        question
            .filter(each -> each.kind() == Lesson.Kind.TASK)
            .map(each -> task(each, queries, shown.tree()));
    boolean staged =
        task.isPresent() || page.draw() != null || page.tables() != null || page.walk() != null;
    if (staged && (quiz.isPresent() || page.tool() != null || page.play() != null)) {
      throw new InputException(
          "a task, draw, tables and walk cannot go with a tool, play or another kind of question");
    }
    if (task.isPresent() && page.walk() != null) {
      throw new InputException("a page has either a walk or a question");
    }
    return new PreparedPage(
        shown,
        quiz.filter(each -> each.kind() == Lesson.Kind.RANGES)
            .map(each -> Lesson.Aid.RANGES)
            .or(() -> Optional.ofNullable(page.tool())),
        Optional.ofNullable(page.play()).map(Catalogue::named),
        queries.fill(page.text()),
        quiz,
        Optional.ofNullable(page.reveal()).map(queries.recipes()::result),
        queries.fill(Objects.requireNonNullElse(page.explanation(), "")),
        task,
        staged ? new SceneExpressions(queries.recipes(), shown.tree()).scenes(page) : List.of());
  }

  private static Task task(
      Lesson.Question question, AnswerExpressions queries, BroadcastTree shown) {
    Task task =
        new SceneExpressions(queries.recipes(), shown)
            .task(Objects.requireNonNullElse(question.answer(), ""));
    return question.ask() == null
        ? task
        : new Task(
            queries.fill(question.ask()),
            task.before(),
            task.blanks(),
            task.working(),
            task.tables(),
            task.after());
  }

  /** Whether {@code next} starts from the tree that this page's task asks for. */
  public boolean isGivenAwayBy(PreparedPage next) {
    return task.filter(
            each -> !each.after().equals(each.before()) && each.after().equals(next.shown.tree()))
        .isPresent();
  }

  public boolean hasQuestion() {
    return quiz.isPresent() || task.isPresent();
  }
}
