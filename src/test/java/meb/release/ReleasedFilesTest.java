package meb.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import meb.io.Document;
import meb.io.DocumentJson;
import meb.io.Inputs;
import meb.io.user.PreferenceStore;
import meb.io.user.RecoveryCopy;
import meb.teach.lesson.Lesson;
import meb.teach.lesson.PreparedPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users saved with the release opens whole. Scenarios and runs go through their commands. */
class ReleasedFilesTest {
  private static final Superset EVERYTHING = new Superset(field -> true);

  @TempDir Path folder;

  static List<Path> documents() throws IOException {
    try (Stream<Path> files = Files.list(Release.FILES)) {
      return files
          .filter(file -> file.getFileName().toString().matches("(?!lesson).*\\.json"))
          .toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("documents")
  void aDocumentLosesNothing(Path file) throws IOException {
    EVERYTHING.json(DocumentJson.format((Document) Inputs.read(file)), Files.readString(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lesson", "lesson-cip"})
  void aLessonHasTheSameAnswers(String name) throws IOException {
    assertThat(
            PreparedPage.allOf(Lesson.read(Release.FILES.resolve(name + ".json"))).stream()
                .map(ReleasedFilesTest::describe))
        .containsExactlyElementsOf(Files.readAllLines(Release.FILES.resolve(name + ".txt")));
  }

  private static String describe(PreparedPage page) {
    return String.join(
            " | ",
            page.text(),
            page.tool().map(Enum::name).orElse(""),
            page.play().map(algorithm -> algorithm.name()).orElse(""),
            "" + (float) page.shown().tree().energy(),
            page.quiz()
                .map(quiz -> quiz.ask() + " " + quiz.hint() + " " + quiz.solution())
                .orElse(""),
            page.revealed().map(result -> "" + (float) result.tree().energy()).orElse(""),
            page.explanation())
        .replace('\n', ' ')
        .strip();
  }

  @Test
  void preferencesSurviveBeingWrittenAgain() throws IOException {
    Release.copyFilesTo(folder);
    PreferenceStore store = new PreferenceStore(folder.resolve("user"));
    assertThat(store.get().pagesDone("Every query")).isEqualTo(3);
    store.update(same -> same);
    EVERYTHING.check(
        folder.resolve("user/preferences.json"), Release.FILES.resolve("user/preferences.json"));
  }

  @Test
  void aRecoveryCopyIsFoundAndLosesNothing() throws IOException {
    Release.copyFilesTo(folder);
    try (RecoveryCopy own = new RecoveryCopy(folder.resolve("user/unsaved"));
        RecoveryCopy left = own.claimAbandoned().orElseThrow()) {
      EVERYTHING.json(
          DocumentJson.format((Document) Inputs.read(left.file())),
          Files.readString(Release.FILES.resolve("window.json")));
    }
  }
}
