package meb.teach.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import meb.model.InputException;
import meb.testing.Docs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LessonTest {
  @TempDir Path folder;

  private List<PreparedPage> open(String pages) throws IOException {
    return PreparedPage.allOf(
        Lesson.read(
            Files.writeString(
                folder.resolve("own.json"),
                ("{'formatVersion':1,'title':'T','summary':'S','pages':[" + pages + "]}")
                    .replace('\'', '"'))));
  }

  @Test
  void everyBundledQuestionTakesItsAnswerAndNoOther() {
    assertThat(Lesson.bundled())
        .hasSize(10)
        .allSatisfy(
            lesson -> {
              List<PreparedPage> slides = PreparedPage.allOf(lesson);
              assertThat(slides)
                  .noneMatch(slide -> (slide.text() + slide.explanation()).contains("{"));
              assertThat(slides.stream().flatMap(slide -> slide.quiz().stream()))
                  .isNotEmpty()
                  .allSatisfy(
                      quiz -> {
                        assertThat(quiz.accepts(quiz.answer())).isTrue();
                        assertThat(quiz.accepts(1.1 * quiz.answer() + 1)).isFalse();
                        assertThat(
                                quiz.choices().stream()
                                    .filter(choice -> quiz.accepts(choice.value())))
                            .hasSize(Math.min(1, quiz.choices().size()));
                      });
            });
  }

  @Test
  void theSixRaysTrapMstAndBip() {
    PreparedPage rays = PreparedPage.allOf(Lesson.bundled().get(2)).get(0);
    assertThat(rays.text()).contains("needs 4.87.");
    assertThat(rays.explanation()).contains("needs 1.22 here");
    assertThat(rays.quiz().orElseThrow().solution()).isEqualTo("1");
  }

  @Test
  void theExampleInTheDocsOpens() throws IOException {
    List<PreparedPage> slides =
        PreparedPage.allOf(
            Lesson.read(
                Files.writeString(
                    folder.resolve("docs.json"), Docs.blocks("lessons.md", "json").get(0))));
    assertThat(slides.get(slides.size() - 1).quiz().orElseThrow().solution()).isEqualTo("18");
  }

  @Test
  void aMistakeIsRefusedWithItsPage() {
    String first = "{'nodes':['S 0 0','A 1 0'],'text':'fine'},";
    assertThatThrownBy(() -> open(first + "{'text':'{cost none S Z}'}"))
        .hasMessageContainingAll("page 2", "no node with the id Z");
    assertThatThrownBy(() -> open(first + "{'text':'x','show':'magic'}"))
        .hasMessageContainingAll("page 2", "no algorithm called magic");
    assertThatThrownBy(
            () -> open(first + "{'text':'x','question':{'kind':'number','ask':'?','answer':'42'}}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("page 2");
    assertThatThrownBy(() -> open("{'text':'no network'}")).hasMessageContaining("page 1");
  }
}
