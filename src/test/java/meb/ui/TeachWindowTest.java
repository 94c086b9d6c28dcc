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
import meb.io.user.PreferenceStore;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.teach.lesson.Lesson;
import meb.teach.lesson.PreparedPage;
import meb.teach.lesson.Quiz;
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
    clickOn("#save-challenge").clickOn("#close-tool");
    shortcut(KeyCode.O);
    awaitText("19 nodes unreached");
    assertThat(tree().links()).isEmpty();
  }

  @Test
  void everyLessonIsPlayedToItsEndAndRemembered() {
    BroadcastTree own = tree();
    clickOn("#learn-tab").clickOn("#lesson-1");
    for (Lesson lesson : Lesson.bundled()) {
      List<PreparedPage> slides = PreparedPage.allOf(lesson);
      for (int page = 0; page < slides.size(); page++) {
        String place = "Page " + (page + 1) + " of " + slides.size();
        await(
            () ->
                lookup("#place").tryQuery().isPresent()
                    && text("#place").equals(place)
                    && text("#lesson-title").equals(lesson.title()));
        PreparedPage slide = slides.get(page);
        slide
            .quiz()
            .ifPresent(
                quiz -> {
                  WaitForAsyncUtils.waitForFxEvents();
                  answer(quiz, slide.shown().tree().network());
                  await(() -> text("#verdict").startsWith("Right"));
                });
        type(KeyCode.PAGE_DOWN);
      }
    }
    await(
        () ->
            lookup(".tile-card .badge").queryAllAs(Label.class).stream()
                    .filter(badge -> badge.getText().equals("Done"))
                    .count()
                == 10);
    assertThat(new PreferenceStore(folder.resolve("user")).get().pagesDone("BIP")).isEqualTo(4);
    assertThat(tree()).isEqualTo(own);
  }

  private void answer(Quiz quiz, Network network) {
    switch (quiz.kind()) {
      case NUMBER -> write(quiz.solution()).type(KeyCode.ENTER);
      case NODE -> clickOn(nodeAt((int) quiz.answer()));
      case LEAST, MOST -> clickOn(quiz.solution());
      case RANGES -> {
        BroadcastTree best = Run.solve(Catalogue.EXACT, network, 1, Budget.UNLIMITED).tree();
        network
            .living()
            .filter(best::transmits)
            .forEach(node -> drag(nodeAt(node)).dropTo(nodeAt(best.criticalChild(node))));
        clickOn("#check");
      }
    }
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
