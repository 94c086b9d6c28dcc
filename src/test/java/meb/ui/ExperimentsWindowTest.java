package meb.ui;

import static meb.testing.Trees.assertSpansAtStatedEnergy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import meb.experiment.RunSet;
import meb.ui.export.Exhibit;
import meb.ui.export.Exhibits;
import org.junit.jupiter.api.Test;

class ExperimentsWindowTest extends WindowFixture {
  @Test
  void aPresetRunsIsSavedAndARowOpensItsTree() throws IOException {
    clickOn("#experiments-tab").clickOn("#preset-3");
    await(() -> status().startsWith("Done: 180 runs"));
    awaitText("Summary");
    new ScreenCheck(stage.getScene().getRoot(), folder, "Experiments")
        .assertExportsMatch(List.of());
    clickOn("#copy-latex");
    assertThat(onFx(() -> Clipboard.getSystemClipboard().getString())).contains("cip & \\textbf{");
    chosenFile = Optional.of(folder.resolve("report.html"));
    clickOn("#save-report");
    await(() -> status().startsWith("Saved"));
    assertThat(folder.resolve("report.html")).content().contains("30 networks of 100 nodes");

    interact(
        () ->
            ((ScrollPane) lookup(".page").query().getParent().getParent().getParent())
                .setVvalue(1));
    clickOn(
        lookup(".table-view")
            .match((TableView<?> table) -> table.getAccessibleText().equals("Every run"))
            .queryTableView());
    await(() -> stage.getTitle().startsWith("u100.0") && lookup("#canvas").tryQuery().isPresent());
    assertSpansAtStatedEnergy(tree());
  }

  @Test
  void saveAndExportTakeTheReportOnShow() throws IOException {
    Path batches = Files.createDirectories(folder.resolve("user/experiments"));
    Files.copy(
        Path.of("src/test/resources/release/files/runs-failures.csv"), batches.resolve("a.csv"));
    clickOn("#experiments-tab");
    await(() -> lookup("#batch-0").tryQuery().isPresent());
    interact(() -> lookup("#batch-0").queryButton().fire());
    awaitText("Nodes inserted");
    new ScreenCheck(stage.getScene().getRoot(), folder, "Experiments")
        .assertExportsMatch(List.of());
    assertThat(onFx(() -> Exhibits.in(stage.getScene().getRoot())))
        .map(Exhibit::title)
        .containsExactly(
            "Excess over the best heuristic, Nodes removed",
            "Excess in percent, Nodes removed",
            "Excess over the best heuristic, Nodes inserted",
            "Excess in percent, Nodes inserted",
            "Every run");

    chosenFile = Optional.of(folder.resolve("saved.csv"));
    shortcut(KeyCode.S);
    await(() -> status().startsWith("Saved"));
    assertThat(RunSet.read(List.of(folder.resolve("saved.csv"))).runs())
        .isEqualTo(RunSet.read(List.of(batches.resolve("a.csv"))).runs());
  }

  @Test
  void cancelStopsABatchAndTheToolbarAlwaysFitsTheSmallestWindow() {
    clickOn("#experiments-tab");
    assertToolbarFits();
    clickOn("#run");
    await(() -> lookup("#cancel").query().getParent().isVisible());
    assertToolbarFits();
    clickOn("#cancel");
    await(() -> status().startsWith("Cancelled after"));
    assertThat(lookup("#run").queryButton().isDisabled()).isFalse();
  }

  private void assertToolbarFits() {
    assertThat(onFx(() -> lookup("#run").query().getParent().prefWidth(-1))).isLessThan(1024);
  }
}
