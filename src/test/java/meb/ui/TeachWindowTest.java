package meb.ui;

import static meb.testing.Trees.assertSpansAtStatedEnergy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import meb.draw.Viewport;
import meb.io.user.PreferenceStore;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.teach.lesson.Lesson;
import meb.teach.lesson.PreparedPage;
import meb.teach.task.Task;
import meb.text.Figures;
import meb.ui.canvas.NetworkView;
import meb.ui.state.PlaySpeed;
import meb.ui.tools.ToolKind;
import org.controlsfx.control.StatusBar;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class TeachWindowTest extends WindowFixture {
  private BroadcastTree psoAfter(int iterations) {
    return Run.solve(
            Catalogue.PSO, tree().network(), 1, Budget.UNLIMITED.withIterations(iterations))
        .tree();
  }

  @Test
  void theListOfLessonsLeadsToPractice() {
    clickOn("#learn-tab").clickOn("#practise");
    await(() -> lookup("#make-homework").tryQuery().isPresent());
  }

  @Test
  void aRunIsRewoundAndPlaysOnTheSame() {
    interact(() -> model.runOptions().algorithm().set(Catalogue.BIP));
    BroadcastTree whole = tree();
    interact(() -> model.runOptions().pace().notch().set(PlaySpeed.TOP_NOTCH));
    type(KeyCode.SPACE);
    await(() -> status().startsWith("BIP has finished"));
    type(KeyCode.LEFT, 3);
    await(() -> text("#badge").equals("3 cut off"));
    type(KeyCode.SPACE);
    await(() -> tree().equals(whole) && text("#play").equals("Play"));
  }

  @Test
  void aClickOnTheChartGoesToThatMoment() {
    type(KeyCode.SPACE);
    await(() -> model.player().timeline().end() > 12);
    clickOn("#convergence");
    int moment = onFx(() -> (int) model.player().timeline().position());
    assertThat(moment).isBetween(1, 11);
    assertThat(tree()).isEqualTo(psoAfter(moment));
    assertThat(text("#play")).isEqualTo("Play");
  }

  @Test
  void psoIsToldPhaseByPhaseInBothDirections() {
    type(KeyCode.W, KeyCode.RIGHT);
    awaitText("Particle 1 lands");
    type(KeyCode.RIGHT);
    awaitText("Its nearest neighbours are");
    type(KeyCode.LEFT).clickOn("#particle1");
    awaitText("Particle 2 lands");
    clickOn("#by-node");
    awaitText("stood at degree");
  }

  @Test
  void draggingARadiusLandsTheTree() {
    int busiest = tree().busiest().orElseThrow();
    int before = tree().powerDegree(busiest);
    type(KeyCode.D);
    awaitText("Raise it, and the node adopts");
    drag(nodeAt(busiest)).dropTo(emptySpace());
    await(() -> tree().powerDegree(busiest) > before);
    assertSpansAtStatedEnergy(tree());
  }

  @Test
  void rangesAreSetFromTheKeyboardScoredAndHandedOut() {
    type(KeyCode.R);
    awaitText("19 nodes unreached");
    type(KeyCode.RIGHT, 19);
    awaitText("Proved optimum");
    clickOn("#reveal");
    await(() -> text("#tool-energy").equals("338,049"));
    chosenFile = Optional.of(folder.resolve("challenge.json"));
    clickOn("#aided").clickOn("#save-challenge").clickOn("#close-tool");
    shortcut(KeyCode.O);
    awaitText("Don't save");
    clickOn("Don't save");
    awaitText("19 nodes unreached");
    assertThat(lookup("#reveal").tryQuery()).isEmpty();
    type(KeyCode.SPACE, KeyCode.W, KeyCode.F6);
    await(() -> status().startsWith("Hints and solvers are off"));
    assertThat(lookup("#pane-1").tryQuery()).isEmpty();
    assertThat(toolbox.kind().get()).contains(ToolKind.RANGES);
    assertThat(tree().links()).isEmpty();
  }

  private void awaitPage(Lesson lesson, int page) {
    String place = "Page " + page + " of " + lesson.pages().size();
    await(
        () ->
            lookup("#place").tryQuery().isPresent()
                && text("#place").equals(place)
                && text("#lesson-title").equals(lesson.title()));
  }

  @Test
  void everyLessonIsPlayedToItsEndAndRemembered() {
    BroadcastTree own = tree();
    clickOn("#learn-tab");
    for (Lesson lesson : Lesson.bundled()) {
      interact(
          () -> lookup("#lesson-" + (Lesson.bundled().indexOf(lesson) + 1)).queryButton().fire());
      List<PreparedPage> slides = PreparedPage.allOf(lesson);
      for (int page = 0; page < slides.size(); page++) {
        awaitPage(lesson, page + 1);
        PreparedPage slide = slides.get(page);
        slide.task().ifPresent(this::fillIn);
        slide.quiz().ifPresent(quiz -> setBestRanges(slide.shown().tree().network()));
        await(() -> !slide.hasQuestion() || text("#verdict").startsWith("Right"));
        interact(() -> lookup("#next-page").queryButton().fire());
      }
    }
    await(
        () ->
            lookup(".tile-card .badge").queryAllAs(Label.class).stream()
                    .filter(badge -> badge.getText().equals("Done"))
                    .count()
                == 10);
    assertThat(new PreferenceStore(folder.resolve("user")).get().pagesDone("BIP")).isEqualTo(5);
    assertThat(tree()).isEqualTo(own);
  }

  private void fillIn(Task task) {
    interact(
        () -> {
          for (int place = 0; place < task.blanks().size(); place++) {
            lookup("#blank-" + place).queryTextInputControl().setText(task.solution().get(place));
          }
          lookup("#check").queryButton().fire();
        });
  }

  private void setBestRanges(Network network) {
    WaitForAsyncUtils.waitForFxEvents();
    BroadcastTree best = Run.solve(Catalogue.EXACT, network, 1, Budget.UNLIMITED).tree();
    network
        .living()
        .filter(best::transmits)
        .forEach(node -> drag(nodeAt(node)).dropTo(nodeAt(best.criticalChild(node))));
    clickOn("#check");
    // The student's own energy, which may be below what was asked for.
    await(() -> text("#verdict").endsWith(Figures.energy(best.energy()) + "."));
  }

  @Test
  void enterGoesOnWithinALessonArrowsNeverPanAndOnlyAnswersCount() {
    Lesson first = Lesson.bundled().get(0);
    awaitText("Ten short lessons");
    clickOn("#learn-tab").clickOn("#lesson-1");
    awaitPage(first, 1);
    NetworkView scene = lookup("#scene").queryAs(NetworkView.class);
    Viewport before = onFx(scene::viewport);
    clickOn("#scene").type(KeyCode.RIGHT);
    assertThat(onFx(scene::viewport)).isEqualTo(before);
    type(KeyCode.PAGE_DOWN).write("6").type(KeyCode.ENTER);
    awaitText("would pay for a distance of 2.449");
    write("36").type(KeyCode.ENTER, 4);
    awaitPage(first, 3);
    clickOn("#give-up").clickOn("#page-again").write("9\t9\t18").type(KeyCode.ENTER);
    awaitText("does not count");
    clickOn("#all-lessons");
    awaitText("2 of 5");
    clickOn("#lesson-1");
    awaitPage(first, 3);
    write("9\t9\t18").type(KeyCode.ENTER);
    awaitText("does not count");
  }

  @Test
  void homeworkIsMadeAndItsFolderOfAnswersMarked() throws IOException {
    chosenFile = Optional.of(folder.resolve("work"));
    type(KeyCode.X)
        .clickOn("#make-homework")
        .doubleClickOn("#students-field")
        .write("2")
        .type(KeyCode.ENTER);
    await(() -> status().contains("holds 2 exercises"));
    Path answers = Files.createDirectory(folder.resolve("work/answers"));
    Files.writeString(answers.resolve("bip-002-ada.txt"), "what?");
    // A drop opens its path just so.
    chosenFile = Optional.of(answers);
    shortcut(KeyCode.O);
    awaitText("not read: ");
    clickOn("Close");
  }

  @Test
  void aPresentationHasPlayAndGivesTheNetworkTwoThirds() {
    type(KeyCode.F11);
    await(
        () ->
            lookup(".side-panel #play").tryQuery().isPresent()
                && 3 * canvas().getWidth() * canvas().getHeight()
                    >= 2 * stage.getScene().getWidth() * stage.getScene().getHeight());
    clickOn(".side-panel #play");
    await(() -> model.player().playing().get());
  }

  @Test
  void everyControlHasANameToBeReadOut() {
    for (KeyCode key :
        Stream.concat(
                Stream.of(ToolKind.values()).map(kind -> KeyCode.valueOf(kind.key())),
                Stream.of(KeyCode.F6, KeyCode.F7, KeyCode.F8))
            .toList()) {
      type(key);
      WaitForAsyncUtils.waitForFxEvents();
      List<Node> nameless =
          onFx(
              () ->
                  lookup(
                          (Node node) ->
                              node instanceof Control
                                  && node.isFocusTraversable()
                                  && !(node instanceof MenuBar)
                                  && !(node instanceof StatusBar))
                      .queryAll()
                      .stream()
                      .filter(
                          node ->
                              String.valueOf(
                                          node.queryAccessibleAttribute(AccessibleAttribute.TEXT))
                                      .matches("null|")
                                  || node instanceof TextField)
                      .filter(
                          node ->
                              node.getAccessibleText() == null
                                  && node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY)
                                      == null)
                      .toList());
      assertThat(nameless).as("after %s", key).isEmpty();
    }
  }
}
