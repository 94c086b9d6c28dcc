package meb.ui;

import static meb.testing.Trees.assertSpansAtStatedEnergy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import meb.model.BroadcastTree;
import meb.model.Network;
import org.junit.jupiter.api.Test;

class LabWindowTest extends WindowFixture {
  @Test
  void aDraggedStormKillsItsAreaInOneAction() {
    BroadcastTree before = tree();
    Network network = before.network();
    type(KeyCode.A)
        .drag(nodeAt(10))
        .dropTo(nodeAt(10).add(nodeAt(14).subtract(nodeAt(10)).multiply(1.05)));
    await(() -> status().startsWith("Killed"));
    assertThat(tree().network().living().boxed())
        .containsExactlyElementsOf(
            network
                .living()
                .filter(
                    node ->
                        node == 0 || network.distance(10, node) > 1.05 * network.distance(10, 14))
                .boxed()
                .toList());
    assertSpansAtStatedEnergy(tree());
    shortcut(KeyCode.Z);
    assertThat(tree()).isEqualTo(before);
  }

  @Test
  void aShortRangeListsWhoIsLostAndTheLeastOneBringsThemBack() {
    type(KeyCode.L).clickOn("#range-field").write("200").type(KeyCode.ENTER);
    await(() -> text("#unreachable").matches("\\d+ nodes out of reach: .*"));
    assertThat(text("#known")).isEmpty();
    clickOn("#use-least");
    await(() -> text("#unreachable").isEmpty());
    assertThat(tree().unreached()).isEmpty();
    clickOn("#pick-receivers").clickOn(nodeAt(2));
    await(() -> tree().network().isMulticast());
    assertSpansAtStatedEnergy(tree());
  }

  @Test
  void editsAreRecordedWithoutThoseUndoneAndSaved() throws IOException {
    type(KeyCode.S).clickOn("#record");
    for (int node : List.of(2, 12, 15)) {
      clickOn(nodeAt(node));
      await(() -> !tree().network().node(node).alive());
      if (node == 12) {
        shortcut(KeyCode.Z);
      }
    }
    clickOn("#record");
    awaitText("drift:5");
    chosenFile = Optional.of(folder.resolve("edits.csv"));
    clickOn("#save-scenario");
    assertThat(Files.readAllLines(chosenFile.orElseThrow()))
        .containsExactly("step,change,node,x,y", "1,kill,2,,", "2,kill,15,,");
    clickOn("#reel-forward");
    awaitText("Killed 2:");
  }

  @Test
  void aPointOfTheFrontShowsItsTree() {
    type(KeyCode.T);
    awaitText("422,447");
    type(KeyCode.LEFT);
    await(() -> text("#tool-energy").equals("355,371"));
    clickOn("#keep");
    assertThat(tree().energy()).isCloseTo(355_371, within(0.5));
  }
}
