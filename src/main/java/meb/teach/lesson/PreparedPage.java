package meb.teach.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import meb.io.Bundled;
import meb.io.Source;
import meb.io.format.Reading;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Result;
import meb.solve.catalogue.Catalogue;

/** A lesson's page with everything worked out. */
public record PreparedPage(
    Result shown,
    Optional<Lesson.Aid> tool,
    Optional<Algorithm> play,
    String text,
    Optional<Quiz> quiz,
    Optional<Result> revealed,
    String explanation) {
  /** Works out all pages, so that a mistake on the last shows as the lesson is opened. */
  public static List<PreparedPage> allOf(Lesson lesson) {
    List<PreparedPage> slides = new ArrayList<>();
    TreeExpressions recipes = null;
    for (Lesson.Page page : lesson.pages()) {
      try {
        if (page.network() != null || page.nodes() != null || recipes == null) {
          recipes = new TreeExpressions(network(page, lesson.title()));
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
    Optional<Quiz> quiz =
        Optional.ofNullable(page.question()).map(question -> Quiz.of(question, queries));
    return new PreparedPage(
        queries.recipes().result(Objects.requireNonNullElse(page.show(), "none")),
        quiz.filter(each -> each.kind() == Lesson.Kind.RANGES)
            .map(each -> Lesson.Aid.RANGES)
            .or(() -> Optional.ofNullable(page.tool())),
        Optional.ofNullable(page.play()).map(Catalogue::named),
        queries.fill(page.text()),
        quiz,
        Optional.ofNullable(page.reveal()).map(queries.recipes()::result),
        queries.fill(Objects.requireNonNullElse(page.explanation(), "")));
  }
}
