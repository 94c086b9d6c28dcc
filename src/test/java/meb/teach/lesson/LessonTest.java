package meb.teach.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import meb.model.InputException;
import meb.teach.task.Attempt;
import meb.teach.task.SumTable;
import meb.teach.task.Task;
import meb.testing.BruteForce;
import meb.testing.Docs;
import meb.testing.Tasks;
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
  void aTableIsExportedWithItsNumbersAsNumbers() {
    SumTable table =
        new SumTable(
            "Costs", List.of(List.of("Node", "S", "A", "B"), List.of("S", "·", "−1.5", "1,200")));

    assertThat(table.forExport().tabSeparated()).endsWith("S\t\t-1.5\t1200\n");
  }

  @Test
  void noBundledQuestionCanBeGuessed() {
    assertThat(Lesson.bundled())
        .hasSize(10)
        .allSatisfy(
            lesson -> {
              List<PreparedPage> pages = PreparedPage.allOf(lesson);
              assertThat(pages)
                  .noneMatch(page -> (page.text() + page.explanation()).contains("{"))
                  .anyMatch(PreparedPage::hasQuestion);
              assertThat(pages.stream().flatMap(page -> page.quiz().stream()))
                  .allMatch(quiz -> quiz.kind() == Lesson.Kind.RANGES);
              pages.stream()
                  .flatMap(page -> page.task().stream())
                  .forEach(Tasks::assertTakesOnlyItsAnswer);
            });
  }

  private static PreparedPage page(int lesson, int page) {
    return PreparedPage.allOf(Lesson.bundled().get(lesson - 1)).get(page - 1);
  }

  @Test
  void aParticleIsUpdatedAsWorkedOutOnPaper() {
    assertThat(page(7, 3).scenes().get(1).tables().get(1).rows().get(2))
        .containsExactly("A", "0.8×(−1.5) + 0.8×(0−2) + 0.3×(0−2)", "−3.4 → −2");
    assertThat(page(7, 5).task().orElseThrow().solution())
        .containsExactly("2", "0", "0", "0", "2", "73");
    assertThat(page(7, 6).task().orElseThrow().solution())
        .containsExactly("−1.74", "−1.6", "0", "0.1", "1.2");
  }

  @Test
  void anAimIsFixedBeforeAnyoneLands() {
    Scene landed = page(7, 8).scenes().get(1);
    assertThat(landed.sentences().get(1)).contains("from degree 0 to 2", "put it on degree 1");
    assertThat(landed.tree().powerDegree(3)).isEqualTo(2);
  }

  @Test
  void aGrandparentIsAdoptedOnceItsChildIsCut() {
    assertThat(page(6, 6).scenes().get(1).sentences().get(0))
        .startsWith(
            "A is an ancestor of D, so A → C is cut. D adopts A. C needs a new parent. B → C costs"
                + " 26");
  }

  @Test
  void onlyAPageThatShowsTheAnswerGivesItAway() {
    assertThat(page(7, 5).isGivenAwayBy(page(7, 6))).isTrue();
    assertThat(page(7, 6).isGivenAwayBy(page(7, 7))).isFalse();
    assertThat(page(6, 7).isGivenAwayBy(page(6, 8))).isFalse();
  }

  @Test
  void cipIsShownWithAllRootsWaiting() {
    List<Scene> scenes = page(8, 5).scenes();
    assertThat(scenes.get(0).tables().get(1).rows())
        .contains(
            List.of("A", "U: 20 − 0 = 20", "B: 10 − 0 = 10", "for B"),
            List.of("B", "U: 26 − 0 = 26", "A: 10 − 0 = 10", "for A"));
    assertThat(scenes.get(1).sentences().get(0)).startsWith("All would wait");
  }

  @Test
  void theProofEndsOnTheOptimumWithNoGroupOpen() {
    List<Scene> scenes = page(9, 3).scenes();
    Scene last = scenes.get(scenes.size() - 1);
    assertThat(last.tree().energy()).isEqualTo(BruteForce.optimum(last.tree().network()));
    assertThat(last.diagram().orElseThrow().root().parts())
        .extracting(GroupDiagram.Box::bound)
        .containsExactly(27.0, 31.0, 62.0, 52.0);
    assertThat(last.diagram().orElseThrow().toString()).doesNotContain("OPEN");
  }

  @Test
  void anAnswerThatIsShownOrFoundByTryingDoesNotPass() {
    Task task = page(1, 2).task().orElseThrow();
    Attempt shown = new Attempt(task);
    shown.giveUp();
    Attempt tried = new Attempt(task);
    List.of("6", "12", "18", "36").forEach(typed -> tried.check(List.of(typed)));
    Attempt known = new Attempt(task);
    List.of("", "x", "y", "6", "36").forEach(typed -> known.check(List.of(typed)));
    assertThat(List.of(shown, tried, known))
        .allMatch(Attempt::isSettled)
        .extracting(Attempt::isPassed)
        .containsExactly(false, false, true);
  }

  @Test
  void theExampleInTheDocsOpens() throws IOException {
    List<PreparedPage> slides =
        PreparedPage.allOf(
            Lesson.read(
                Files.writeString(
                    folder.resolve("docs.json"), Docs.blocks("lessons.md", "json").get(0))));
    assertThat(slides.get(slides.size() - 1).task().orElseThrow().solution())
        .containsExactly("9", "9", "18");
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
