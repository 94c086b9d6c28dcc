package meb.ui.explore;

import static meb.model.BroadcastTree.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import meb.edit.BlankSheet;
import meb.edit.NodeField;
import meb.io.Document;
import meb.io.DocumentJson;
import meb.io.KnownEnergy;
import meb.model.Link;
import meb.model.Network;
import meb.model.Node;
import meb.solve.catalogue.Catalogue;
import meb.testing.Networks;
import meb.ui.ModelFixture;
import meb.ui.tools.Workspace;
import meb.variant.Variants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DrawModeTest extends ModelFixture {
  private DrawMode draw;

  @BeforeEach
  void drawTheExample() {
    draw = model.drawMode();
    act(() -> model.open(BlankSheet.document()));
    act(
        () -> {
          draw.add(0, 0);
          draw.add(3, 0);
          draw.add(6, 1);
          draw.add(2, 5);
        });
    await(() -> tree().network().size() == 4);
  }

  private void doing(Runnable edit) {
    Document before = model.document();
    act(edit);
    await(() -> !model.document().equals(before));
  }

  private void select(Integer... nodes) {
    act(() -> model.selection().set(List.of(nodes)));
  }

  private List<String> ids() {
    return tree().network().nodes().stream().map(Node::id).toList();
  }

  @Test
  void nodesAreLetteredAndUndoLeadsBackToTheBlankSheet() {
    assertThat(ids()).containsExactly("S", "A", "B", "C");
    assertThat(tree().energy()).isEqualTo(35);
    for (int step = 0; step < 4; step++) {
      assertThat(draw.isBlank()).isFalse();
      act(model::undo);
    }
    assertThat(draw.isBlank()).isTrue();
    assertThat(model.selection().nodes().get()).isEmpty();
  }

  @Test
  void lettersSkipTheSourcesAndGoOnAfterZ() {
    act(() -> IntStream.range(0, 24).forEach(x -> draw.add(x, 9)));
    await(() -> ids().size() == 28);
    assertThat(ids()).containsSequence("R", "T").endsWith("Z", "AA", "AB");
  }

  @Test
  void anotherNetworkOpensInBreakAndKeepsItsNumbering() {
    open(Networks.at(0, 0, 1, 1));
    assertThat(draw.on().get()).isFalse();
    doing(() -> draw.add(5, 5));
    assertThat(ids()).containsExactly("0", "1", "2");
  }

  @Test
  void aMovedNodeEndsTheComparisonWithThePublishedEnergy() {
    open(
        Network.of(
            "p20.00",
            Networks.instance("u20.00")
                .withEachNode(node -> new Node("n" + node, node, 0))
                .nodes()));
    assertThat(KnownEnergy.of(model.document())).isPresent();
    doing(() -> draw.drag(1, 5, 5));
    assertThat(KnownEnergy.of(model.document())).isEmpty();
  }

  @Test
  void aLinkIsMadeOrRefusedWithTheReason() {
    doing(() -> draw.link(0, 3));
    assertThat(tree().energy()).isEqualTo(39);
    act(() -> draw.link(2, 1));
    await(() -> status().contains("B hears the broadcast through A, so it would close a cycle"));
    act(() -> draw.link(1, 0));
    await(() -> status().contains("S is the source"));
    doing(() -> draw.type(NodeField.MAX_RANGE, 2, "1"));
    act(() -> draw.link(2, 3));
    await(() -> status().contains("C is out of the range of B"));
    assertThat(tree().energy()).isEqualTo(39);
  }

  @Test
  void aTreeThatIsBeingEnteredIsNotCompletedForTheUser() {
    act(draw::selectAll);
    doing(draw::unlink);
    doing(() -> draw.link(3, 2));
    doing(() -> draw.add(9, 9));
    assertThat(tree().links()).containsExactly(new Link(3, 2));
  }

  @Test
  void nodesMoveTogetherAndKeepTheirLinks() {
    select(1, 2);
    doing(() -> draw.drag(1, 3.1, 1));
    doing(() -> draw.nudge(0.2, 0));
    assertThat(tree().network().node(2)).isEqualTo(new Node("B", 6.3, 2));
    assertThat(tree().parents()).containsExactly(NONE, 0, 1, 1);
  }

  @Test
  void nodesAreKilledAndMadeReceiversTogether() {
    select(0, 1, 2);
    doing(draw::killOrRevive);
    assertThat(tree().energy()).isEqualTo(29);
    doing(draw::killOrRevive);
    select(1, 2);
    doing(draw::toggleReceivers);
    assertThat(Variants.RECEIVERS.of(tree().network())).containsExactly("A", "B");
    doing(draw::toggleReceivers);
    assertThat(tree().network().isMulticast()).isFalse();
    assertThat(tree().unreached()).isEmpty();
  }

  @Test
  void theSelectionAndTheGamesRangesFollowADeletionAndItsUndo() {
    act(
        () ->
            toolbox.restore(
                new Workspace(
                    Catalogue.CIP, List.of(new Link(2, 3)), Optional.empty(), Optional.empty())));
    select(1);
    doing(draw::delete);
    assertThat(ids()).containsExactly("S", "B", "C");
    assertThat(tree().unreached()).isEmpty();
    assertThat(model.selection().nodes().get()).isEmpty();
    assertThat(toolbox.workspace().get().ranges()).containsExactly(new Link(1, 2));
    assertThat(DocumentJson.parse(DocumentJson.format(model.document())).tree()).isEqualTo(tree());

    select(2);
    act(model::undo);
    assertThat(model.selection().nodes().get()).containsExactly(3);
    assertThat(toolbox.workspace().get().ranges()).containsExactly(new Link(2, 3));
  }

  @Test
  void deletingTwiceInHasteTakesOnlyTheSelectedNode() {
    select(1);
    doing(
        () -> {
          draw.delete();
          draw.delete();
        });
    doing(() -> draw.add(9, 9));
    assertThat(ids()).containsExactly("S", "B", "C", "A");
  }

  @Test
  void deletingTheLastReceiverSilencesItsRelays() {
    select(2);
    doing(draw::toggleReceivers);
    assertThat(tree().energy()).isEqualTo(19);
    doing(draw::delete);
    assertThat(tree().energy()).isZero();
    assertThat(DocumentJson.parse(DocumentJson.format(model.document())).tree()).isEqualTo(tree());
  }

  @Test
  void theSourceGoesOnlyWithAllTheOthers() {
    select(0, 1);
    act(draw::delete);
    await(() -> status().contains("S is the source"));
    act(draw::selectAll);
    doing(draw::delete);
    assertThat(BlankSheet.isBlank(DocumentJson.parse(DocumentJson.format(model.document()))))
        .isTrue();
  }

  @Test
  void typedValuesAreCheckedAndARenamedNodeStaysSelected() {
    assertThatThrownBy(() -> draw.check(NodeField.ID, 3, "A")).hasMessage("the id A is taken");
    assertThatThrownBy(() -> draw.check(NodeField.ID, 3, "")).hasMessageContaining("empty");
    assertThatThrownBy(() -> draw.check(NodeField.X, 3, "two")).hasMessage("x must be a number");
    assertThatThrownBy(() -> draw.check(NodeField.Y, 3, "1e200")).hasMessageContaining("overflow");
    assertThatThrownBy(() -> draw.check(NodeField.MAX_RANGE, 3, "-1"))
        .hasMessageContaining("0 or more");
    doing(() -> draw.type(NodeField.ID, 3, "roof"));
    doing(() -> draw.type(NodeField.HEIGHT, 3, "0,5"));
    assertThat(tree().energy()).isEqualTo(35.25);
    assertThat(model.selection().nodes().get()).containsExactly(3);
  }
}
