package meb.ui;

import static meb.testing.Trees.assertSpansAtStatedEnergy;
import static org.assertj.core.api.Assertions.assertThat;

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
    clickOn("#learn-tab").clickOn("#lesson-1");
    for (Lesson lesson : Lesson.bundled()) {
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
  void enterStaysInALessonArrowsNeverPanAndASkippedQuestionDoesNotCount() {
    Lesson first = Lesson.bundled().get(0);
    clickOn("#learn-tab").clickOn("#lesson-1");
    awaitPage(first, 1);
    NetworkView scene = lookup("#scene").queryAs(NetworkView.class);
    Viewport before = onFx(scene::viewport);
    type(KeyCode.RIGHT);
    assertThat(onFx(scene::viewport)).isEqualTo(before);
    type(KeyCode.PAGE_DOWN).write("6").type(KeyCode.ENTER);
    awaitText("Paying 6 sends 2.449 far");
    write("36").type(KeyCode.ENTER, 3);
    awaitText("Right");
    awaitPage(first, 2);
    type(KeyCode.PAGE_DOWN, 4);
    awaitText("2 of 5");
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
