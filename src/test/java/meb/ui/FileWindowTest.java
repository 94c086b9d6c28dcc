package meb.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import meb.io.Document;
import meb.io.Inputs;
import meb.model.BroadcastTree;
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

  private void pick(String query) {
    clickOn("#network").clickOn("#search").write(query).type(KeyCode.ENTER);
  }

  private void askToClose() {
    Platform.runLater(
        () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
    awaitText("Save the changes to u20.00?");
  }
}
