package meb.ui;

import static meb.testing.Trees.assertSpansAtStatedEnergy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import meb.model.Energies;
import meb.ui.canvas.NetworkView;
import meb.ui.compare.Lane;
import org.junit.jupiter.api.Test;

class CompareWindowTest extends WindowFixture {
  private List<Lane> lanes() {
    return compared.lanes().get();
  }

  private NetworkView pane(int index) {
    return lookup("#pane-" + index).queryAs(NetworkView.class);
  }

  private void openCompare() {
    clickOn("#compare-tab");
    await(
        () ->
            lanes().stream()
                .allMatch(lane -> lane.tree().spans() && lane.tree().network().size() == 20));
  }

  @Test
  void aFigureOfThePaperIsTwoClicksAway() {
    clickOn("#compare-tab").clickOn("#figure-10");
    await(
        () ->
            compared.network().name().equals("u50.02")
                && Energies.same(lanes().get(1).tree().energy(), 394449.7203));
    assertThat(lanes().get(0).algorithm().name()).isEqualTo("bip+shrink");
    assertThat(status()).contains("in place of its p50.02");
    clickOn("#differences");
    assertThat(onFx(() -> compared.display(0).emphasis().links()))
        .isNotEmpty()
        .allMatch(link -> lanes().get(1).tree().parent(link.child()) != link.parent());
  }

  @Test
  void panesZoomAndHoverTogetherAndEachRepairsAKillByItsOwnRule() {
    openCompare();
    clickOn("#add-pane").clickOn("#algorithm-2").clickOn("MST");
    await(
        () ->
            lanes().get(2).algorithm().name().equals("mst")
                && lanes().stream().allMatch(lane -> lane.tree().spans()));
    Point2D before = onFx(() -> pane(2).pixelOf(4));
    moveTo(onFx(() -> pane(0).localToScreen(pane(0).pixelOf(3)))).scroll(30, VerticalDirection.UP);
    assertThat(onFx(() -> pane(2).focus())).isEqualTo(3);
    assertThat(onFx(() -> pane(2).pixelOf(4))).isNotEqualTo(before);

    clickOn();
    await(
        () ->
            text("#note-0").startsWith("BIP: ")
                && text("#note-1").startsWith("CIP: ")
                && text("#note-2").startsWith("MST: "));
    for (Lane lane : lanes()) {
      assertThat(lane.tree().network().node(3).alive()).isFalse();
      assertSpansAtStatedEnergy(lane.tree());
    }
    assertThat(tree().network().livingCount()).isEqualTo(20);
  }

  @Test
  void theKeysBelongToTheViewOnShow() {
    clickOn(emptySpace());
    await(() -> status().startsWith("Added"));
    type(KeyCode.F6);
    await(() -> compared.network().size() == 21);
    shortcut(KeyCode.Z);
    type(KeyCode.RIGHT, 2);
    await(
        () ->
            text("#note-0").startsWith("2 iterations")
                && text("#note-1").startsWith("2 iterations"));
    assertThat(tree().network().size()).isEqualTo(21);
    type(KeyCode.F5);
    shortcut(KeyCode.Z);
    assertThat(tree().network().size()).isEqualTo(20);
  }
}
