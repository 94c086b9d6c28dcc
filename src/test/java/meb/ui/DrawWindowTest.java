package meb.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import meb.model.Node;
import meb.ui.export.ExportFormat;
import org.junit.jupiter.api.Test;

class DrawWindowTest extends WindowFixture {
  private Point2D at(double x, double y) {
    return onFx(
        () ->
            canvas().localToScreen(canvas().viewport().screenX(x), canvas().viewport().screenY(y)));
  }

  private void awaitNodes(int count) {
    await(
        () ->
            !model.drawMode().isBlank()
                && canvas().tree().network().size() == count
                && canvas().tree().equals(tree()));
  }

  @Test
  void fromAnEmptySheetToTikz() {
    clickOn("#draw-mode").clickOn("#new-sheet");
    await(() -> model.drawMode().isBlank() && text("#energy").equals("0"));
    // A little beside each place, which the grid makes good.
    clickOn(at(0.2, -0.1)).clickOn(at(3.3, 0.2)).clickOn(at(5.8, 1.1)).clickOn(at(2.1, 4.7));
    awaitNodes(4);
    assertThat(tree().network().nodes())
        .containsExactly(
            new Node("S", 0, 0), new Node("A", 3, 0), new Node("B", 6, 1), new Node("C", 2, 5));

    shortcut(KeyCode.DIGIT5);
    moveTo(at(6, 1));
    awaitText("Link from C");
    clickOn("#algorithm")
        .clickOn(
            (javafx.scene.Node node) ->
                node instanceof Label label
                    && "BIP".equals(label.getText())
                    && !node.getScene().equals(stage.getScene()));
    for (String energy : List.of("9", "19", "35")) {
      type(KeyCode.RIGHT);
      await(() -> text("#energy").equals(energy));
    }

    clickOn("#compare-tab").clickOn("#more-0").clickOn("Hold the tree from Explore");
    clickOn("#algorithm-1").clickOn("Exact").clickOn("#differences");
    await(
        () ->
            text("#note-1").startsWith("proved")
                && text("#difference").equals("The trees are the same, with energy 35."));
    clickOn("#more-1").clickOn("Send to Explore");
    await(() -> lookup("#badge").tryQuery().isPresent() && text("#badge").equals("Proved optimal"));

    shortcut(KeyCode.E);
    await(() -> lookup("#format-field").tryQuery().isPresent());
    interact(
        () -> {
          ComboBox<ExportFormat> formats = lookup("#format-field").queryComboBox();
          formats.getItems().stream()
              .filter(format -> format.extension().equals("tex"))
              .forEach(formats::setValue);
        });
    chosenFile = Optional.of(folder.resolve("example.tex"));
    clickOn("Export…");
    await(() -> status().startsWith("Exported"));
    assertThat(folder.resolve("example.tex"))
        .content()
        .contains("tikzpicture", "energy 35", "{C}", "{26}", "{37}");
  }

  @Test
  void keysTheTableAndTheMouseEditTheSameNodes() {
    push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.N);
    await(model.drawMode()::isBlank);
    for (int count = 1; count <= 3; count++) {
      shortcut(KeyCode.I);
      awaitNodes(count);
    }
    push(KeyCode.ALT, KeyCode.UP);
    await(() -> status().startsWith("Moved B"));

    shortcut(KeyCode.T);
    await(
        () ->
            lookup("#nodes").tryQuery().isPresent()
                && lookup("#nodes").queryTableView().getSelectionModel().getSelectedIndex() == 2);
    type(KeyCode.ENTER).write("A").type(KeyCode.ENTER);
    assertThat(text("#cell-problem")).isEqualTo("The id A is taken.");
    write("2").type(KeyCode.TAB).write("9").type(KeyCode.ENTER);
    await(() -> tree().network().node(2).id().equals("A2") && tree().network().node(2).x() == 9);

    awaitNodes(3);
    drag(nodeAt(0)).dropTo(nodeAt(2));
    await(() -> tree().parent(2) == 0);
    drag(at(5.6, 0)).dropTo(at(10, 5));
    await(() -> text("#selected").equals("2 nodes selected"));
    type(KeyCode.DELETE);
    awaitNodes(1);
    shortcut(KeyCode.Z);
    awaitNodes(3);

    shortcut(KeyCode.G);
    write("2");
    await(() -> text("#selected").equals("Node A2"));
    assertThat(onFx(() -> canvas().viewport().centreX())).isCloseTo(9, within(1e-9));
  }
}
