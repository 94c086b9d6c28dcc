package meb.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import meb.io.Document;
import meb.io.Inputs;
import meb.io.format.Reading;
import meb.model.BroadcastTree;
import meb.solve.catalogue.Catalogue;
import meb.ui.controls.Labels;
import meb.ui.tools.Workspace;
import org.junit.jupiter.api.Test;

class FileWindowTest extends WindowFixture {
  @Test
  void savedWorkOpensAgainWhole() {
    addANode();
    chosenFile = Optional.of(folder.resolve("work.json"));
    clickOn("_File").clickOn("Save");
    await(() -> status().startsWith("Saved"));
    Document saved = model.document();
    assertThat(stage.getTitle()).doesNotStartWith("*");
    pick("u50.03");
    await(() -> stage.getTitle().startsWith("u50.03"));
    shortcut(KeyCode.O);
    await(() -> stage.getTitle().startsWith("u20.00"));
    assertThat(model.document().result()).isEqualTo(saved.result());
    assertThat(model.document().events()).isEqualTo(saved.events());
  }

  @Test
  void closingWithUnsavedEditsAsksFirst() {
    addANode();
    askToClose();
    clickOn("Cancel");
    assertThat(stage.isShowing()).isTrue();
    chosenFile = Optional.of(folder.resolve("work.json"));
    askToClose();
    clickOn(
        lookup(".dialog-pane .button")
            .match((Button button) -> button.getText().equals("Save"))
            .queryButton());
    await(() -> !stage.isShowing());
    assertThat(Inputs.read(chosenFile.orElseThrow()).network().size()).isEqualTo(21);
  }

  @Test
  void aBadFileGivesADialogAndLeavesTheNetwork() throws IOException {
    BroadcastTree before = tree();
    chosenFile = Optional.of(Files.writeString(folder.resolve("bad.txt"), "1 2\n3 oops\n"));
    shortcut(KeyCode.O);
    awaitText("bad.txt: line 2: y is 'oops'");
    clickOn("OK");
    assertThat(tree()).isEqualTo(before);
  }

  @Test
  void aFailedSaveLeavesTheWorkUnsaved() {
    addANode();
    chosenFile = Optional.of(folder.resolve("missing/work.json"));
    shortcut(KeyCode.S);
    awaitText("does not exist");
    clickOn("OK");
    assertThat(stage.getTitle()).startsWith("*");
  }

  @Test
  void aNetworkOfThePaperIsExplainedAndOursOffered() {
    pick("p.100.07");
    awaitText("343,798.46");
    clickOn("Open u100.07");
    await(
        () -> stage.getTitle().startsWith("u100.07") && text("#known").equals("Optimum  376,656"));
  }

  @Test
  void aNetworkCanBeGenerated() {
    shortcut(KeyCode.N);
    awaitText("Generate a network");
    doubleClickOn("#nodes-field").write("37").clickOn("Generate");
    await(() -> stage.getTitle().startsWith("uniform-37-1"));
    assertThat(tree().network().size()).isEqualTo(37);
  }

  private void addANode() {
    clickOn(emptySpace());
    await(() -> status().startsWith("Added"));
  }

  @Test
  void theOfficeIsFoundByItsName() {
    pick("office");
    await(() -> tree().network().name().equals("office"));
  }

  @Test
  void enterInAPopoverPressesNothingBehindIt() {
    interact(() -> lookup("#algorithm").query().requestFocus());
    shortcut(KeyCode.K);
    clickOn("#search").write("nothing").type(KeyCode.ENTER);
    assertThat(lookup("#algorithm").queryAs(MenuButton.class).isShowing()).isFalse();
  }

  private void pick(String query) {
    clickOn("#network").clickOn("#search").write(query).type(KeyCode.ENTER);
  }

  private void askToClose() {
    Platform.runLater(
        () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
    awaitText("Save the changes to u20.00?");
  }

  @Test
  void anUnclearTableIsOpenedThroughTheColumnChooser() throws IOException {
    chosenFile =
        Optional.of(Files.writeString(folder.resolve("wide.txt"), "9 0 0 1\n8 3 0 1\n7 6 0 1\n"));
    shortcut(KeyCode.O);
    awaitText("Choose a column for each");
    interact(
        () -> {
          lookup("#x-or-longitude-field").<Integer>queryComboBox().setValue(1);
          lookup("#y-or-latitude-field").<Integer>queryComboBox().setValue(2);
        });
    await(() -> text("#reading-outcome").startsWith("3 nodes"));
    clickOn("Open");
    await(() -> tree().energy() == 18);
  }

  @Test
  void aPastedMatrixCanBeReadAsDistancesInstead() {
    interact(() -> Labels.copy("[[0, 3, 7], [3, 0, 4], [7, 4, 0]]"));
    shortcut(KeyCode.V);
    await(() -> text("#notice").contains("link costs"));
    clickOn("#read-again");
    awaitText("How should this file be read?");
    interact(
        () ->
            lookup("#the-table-holds-field")
                .<Reading.Table>queryComboBox()
                .setValue(Reading.Table.DISTANCES));
    await(() -> text("#reading-outcome").contains("table of distances"));
    clickOn("Open");
    await(() -> tree().energy() == 25);
  }

  @Test
  void pastedRowsOpenWithANoticeOnHowTheyWereRead() {
    interact(() -> Labels.copy("Name\tLat\tLon\r\nhub\t52,5\t13,4\r\nroof\t52,501\t13,4\r\n"));
    shortcut(KeyCode.V);
    await(() -> text("#notice").contains("lat = Lat"));
    assertThat(tree().network().distance(0, 1)).isCloseTo(111.2, within(0.3));
  }

  @Test
  void unsavedWorkIsKeptAndOfferedByTheNextWindow() throws IOException {
    addANode();
    BroadcastTree work = tree();
    interact(() -> model.runOptions().repair().set(Catalogue.BIP));
    type(KeyCode.R, KeyCode.RIGHT);
    Workspace workspace = toolbox.workspace().get();
    Path kept = folder.resolve("user/unsaved");
    await(
        () ->
            Files.isDirectory(kept)
                && !copiesIn(kept).isEmpty()
                && Files.readString(copiesIn(kept).get(0)).contains("reaches"));
    // What a crash leaves: the copy, and nobody who holds its lock.
    Files.copy(copiesIn(kept).get(0), kept.resolve("crashed.json"));
    interact(
        () -> {
          stage.hide();
          start(stage);
        });
    awaitText("Restore your work on u20.00?");
    clickOn("Restore");
    await(
        () ->
            tree().equals(work)
                && stage.getTitle().startsWith("*")
                && !Files.exists(kept.resolve("crashed.json")));
    assertThat(copiesIn(kept)).hasSize(1);
    assertThat(toolbox.workspace().get()).isEqualTo(workspace);
  }

  private static List<Path> copiesIn(Path kept) throws IOException {
    try (Stream<Path> files = Files.list(kept)) {
      return files.filter(file -> file.toString().endsWith(".json")).toList();
    }
  }

  @Test
  void atTheLeastSizeNoControlCoversAnother() {
    interact(() -> stage.setMaximized(false));
    for (KeyCode view : List.of(KeyCode.F5, KeyCode.F6, KeyCode.F7, KeyCode.F8)) {
      type(view);
      // A width just above the least is not taken for the shrinking that the window undoes as it
      // opens.
      interact(() -> stage.setWidth(stage.getMinWidth() + 1));
      await(() -> stage.getScene().getWidth() <= 1025);
      interact(
          () -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
          });
      List<Bounds> places =
          onFx(
              () ->
                  Stream.of(".menu-bar .menu-button", ".menu-row .toggle-button", ".top-bar > *")
                      .flatMap(query -> stage.getScene().getRoot().lookupAll(query).stream())
                      .filter(
                          control ->
                              control.isVisible() && control.getLayoutBounds().getWidth() > 0)
                      .map(control -> control.localToScene(control.getLayoutBounds()))
                      .toList());
      assertThat(places)
          .hasSizeGreaterThan(6)
          .allSatisfy(
              place -> {
                assertThat(place.getMaxX()).isLessThanOrEqualTo(1025);
                assertThat(places)
                    .filteredOn(
                        other ->
                            other.intersects(
                                place.getMinX() + 1,
                                place.getMinY() + 1,
                                place.getWidth() - 2,
                                place.getHeight() - 2))
                    .as("in %s", view)
                    .hasSize(1);
              });
    }
  }

  @Test
  void someoneElsesSolutionIsShownWithItsEnergy() throws IOException {
    String star =
        IntStream.range(1, 20)
            .mapToObj(node -> node + ",0\n")
            .collect(Collectors.joining("", "id,parent\n0,\n", ""));
    chosenFile = Optional.of(Files.writeString(folder.resolve("star.csv"), star));
    clickOn("_File").clickOn("Open a solution to this network…");
    await(() -> status().startsWith("The solution reaches everyone"));
    assertThat(tree().transmitterCount()).isEqualTo(1);
  }

  @Test
  void aFaultOfOursIsShownWithItsLog() {
    window.reportUnexpected(new IllegalStateException("a test's own"));
    awaitText("Something went wrong");
    awaitText(folder.resolve("user").toString());
    clickOn("OK");
  }
}
