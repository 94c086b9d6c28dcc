package meb.ui;

import static meb.testing.Trees.assertSpansAtStatedEnergy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.variant.Variants;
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
    type(KeyCode.L).clickOn("#max-range-field").write("200").type(KeyCode.ENTER);
    await(() -> text("#unreachable").matches("\\d+ nodes out of reach: .*"));
    assertThat(text("#known")).isEmpty();
    clickOn("#use-least");
    await(() -> text("#unreachable").isEmpty());
    assertThat(tree().unreached()).isEmpty();
    // The button has switched itself off, which must not hand the keys to the next field.
    await(() -> canvas().isFocused());
    clickOn("#pick-receivers").clickOn(nodeAt(2));
    await(() -> tree().network().isMulticast());
    assertSpansAtStatedEnergy(tree());
  }

  @Test
  void aFieldAppliesOnEnterOrLeavingAndEscapeHandsTheKeysBack() {
    type(KeyCode.L).clickOn("#relay-cost-field");
    shortcut(KeyCode.A);
    write("6,000");
    awaitText("6,000 is read as 6000.");

    // The edit that leaving makes must not wipe what is typed next.
    clickOn("#receivers-field").write("3, 7");
    await(() -> tree().network().radio().relayCost() == 6_000);
    type(KeyCode.ENTER);
    await(() -> Variants.RECEIVERS.of(tree().network()).equals(List.of("3", "7")));
    shortcut(KeyCode.Z);
    assertThat(tree().network().isMulticast()).isFalse();

    clickOn("#alpha-field").write(".5").type(KeyCode.ESCAPE);
    assertThat(lookup("#alpha-field").queryTextInputControl().getText()).isEqualTo("2");

    type(KeyCode.K);
    awaitText("Each node is killed in turn");
    assertThat(tree().network().alpha()).isEqualTo(2);
  }

  @Test
  void aLetterTypedIntoAFieldFiresNoMenuItem() {
    type(KeyCode.L).clickOn("#receivers-field");
    MenuItem weakSpots =
        onFx(
            () ->
                lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                    .flatMap(LabWindowTest::items)
                    .filter(item -> String.valueOf(item.getText()).startsWith("Weak spots"))
                    .findFirst()
                    .orElseThrow());

    // As macOS's system menu bar does it: the field gets the key, and then the menu.
    interact(
        () -> {
          lookup("#receivers-field")
              .query()
              .fireEvent(
                  new KeyEvent(
                      KeyEvent.KEY_PRESSED, "", "k", KeyCode.K, false, false, false, false));
          weakSpots.fire();
        });
    assertThat(lookup("#receivers-field").tryQuery()).isPresent();

    interact(weakSpots::fire);
    awaitText("Each node is killed in turn");
  }

  private static Stream<MenuItem> items(MenuItem item) {
    return item instanceof Menu menu
        ? menu.getItems().stream().flatMap(LabWindowTest::items)
        : Stream.of(item);
  }

  @Test
  void aRecordedScenarioIsNotReplacedWithoutAsking() {
    type(KeyCode.S).clickOn("#record").clickOn(nodeAt(2));
    await(() -> !tree().network().node(2).alive());
    clickOn("#record").clickOn("#record");
    awaitText("Save the recorded scenario first?");
    clickOn("Cancel");
    awaitText("drift:5");
    clickOn("#playback-forward");
    awaitText("Killed 2:");
  }
}
