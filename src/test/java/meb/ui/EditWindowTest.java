package meb.ui;

import static meb.testing.Trees.assertSpansAtStatedEnergy;
import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import meb.model.BroadcastTree;
import meb.model.Event;
import org.junit.jupiter.api.Test;

class EditWindowTest extends WindowFixture {
  @Test
  void aClickKillsTheRepairIsShownAndUndoAndRedoFollow() {
    BroadcastTree before = tree();
    int relay = busiestRelay();
    int below = before.subtree(relay).cardinality() - 1;
    clickOn(nodeAt(relay));
    await(
        () ->
            status()
                .matches(
                    "Killed "
                        + relay
                        + ": "
                        + below
                        + " nodes? cut off, repaired with \\d+ new links?, energy [+-].* %\\."));
    BroadcastTree repaired = tree();
    assertSpansAtStatedEnergy(repaired);
    assertThat(repaired.linksNotIn(before)).allMatch(link -> before.parent(link.child()) == relay);
    assertThat(stage.getTitle()).startsWith("*");
    clickOn("#undo");
    assertThat(tree()).isEqualTo(before);
    assertThat(stage.getTitle()).doesNotStartWith("*");
    push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
    assertThat(tree()).isEqualTo(repaired);
  }

  @Test
  void aSecondClickRevivesEvenDuringTheRepair() {
    int relay = busiestRelay();
    clickOn(nodeAt(relay));
    await(() -> !tree().network().node(relay).alive());
    clickOn(nodeAt(relay));
    await(() -> status().startsWith("Revived " + relay));
    assertSpansAtStatedEnergy(tree());
  }

  @Test
  void aClickOnEmptySpaceHurriesARepairAndElseAddsANode() {
    interact(model::killBusiestRelay);
    await(
        () -> {
          boolean repairing = model.display().repairing();
          if (repairing) {
            assertThat(model.display().tree().spans()).isFalse();
            model.clickEmpty(0, 0);
            assertThat(model.display().repairing()).isFalse();
          }
          return repairing;
        });
    assertThat(tree().network().size()).isEqualTo(20);
    clickOn(emptySpace());
    await(() -> status().startsWith("Added 20"));
    assertThat(nodeAt(20).distance(emptySpace())).isLessThan(2);
  }

  @Test
  void draggingMovesANode() {
    drag(nodeAt(5)).dropTo(emptySpace());
    await(() -> status().startsWith("Moved 5") && !model.display().repairing());
    assertThat(nodeAt(5).distance(emptySpace())).isLessThan(2);
    assertSpansAtStatedEnergy(tree());
  }

  @Test
  void theSourceIsNotKilledButAnotherCanBeChosen() {
    clickOn(nodeAt(0));
    assertThat(status()).contains("cannot be killed", "Make it the source");
    // The headless platform does not turn a right click into this event.
    Point2D at = nodeAt(3);
    interact(
        () -> {
          Point2D inScene = canvas().localToScene(canvas().pixelOf(3));
          canvas()
              .fireEvent(
                  new ContextMenuEvent(
                      ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                      inScene.getX(),
                      inScene.getY(),
                      at.getX(),
                      at.getY(),
                      false,
                      null));
        });
    clickOn("Make it the source");
    await(() -> tree().network().source() == 3);
    assertSpansAtStatedEnergy(tree());
  }

  @Test
  void aControlClickKillsNothing() {
    press(KeyCode.CONTROL).clickOn(nodeAt(3)).release(KeyCode.CONTROL);
    // Edits are made in order, so the first would be in by the time that this one is.
    clickOn(nodeAt(4));
    await(() -> !tree().network().node(4).alive());
    assertThat(tree().network().node(3).alive()).isTrue();
  }

  @Test
  void aBetterTreeIsOfferedAndTaken() {
    clickOn(nodeAt(busiestRelay()));
    await(() -> model.recovery().offer().isPresent() && text("#repair-verdict").contains("CIP"));
    double repaired = tree().energy();
    clickOn("#accept");
    assertThat(tree().energy()).isLessThan(repaired);
    assertThat(model.document().events())
        .extracting(Event::kind)
        .containsExactly(Event.Kind.SOLVED, Event.Kind.FAILURE, Event.Kind.RECOVERY);
  }

  @Test
  void hoverShowsANodeAndTheWheelZoomsAtThePointer() {
    Point2D pointed = nodeAt(3);
    Point2D other = nodeAt(4);
    moveTo(pointed);
    awaitText("Node 3");
    awaitText("Power degree");
    scroll(60, VerticalDirection.UP);
    assertThat(nodeAt(3).distance(pointed)).isLessThan(2);
    assertThat(nodeAt(4).distance(other)).isGreaterThan(20);
    type(KeyCode.F);
    assertThat(nodeAt(4)).isEqualTo(other);
  }

  @Test
  void nodesAreKilledAndMovedWithoutTheMouse() {
    type(KeyCode.N, KeyCode.N, KeyCode.ENTER);
    await(() -> !tree().network().node(1).alive());

    shortcut(KeyCode.L);
    awaitText("Change a node");
    interact(() -> lookup("#action-field").queryComboBox().getSelectionModel().select(1));
    doubleClickOn("#node-field").write("4").clickOn("#x-field");
    shortcut(KeyCode.A);
    write("1,200").type(KeyCode.ENTER);
    await(() -> tree().network().node(4).x() == 1_200);
  }
}
