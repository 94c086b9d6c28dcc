package meb.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import meb.io.Document;
import meb.io.Inputs;
import meb.lab.Churn;
import meb.text.Figures;
import meb.ui.canvas.NetworkView;
import meb.ui.export.Exhibit;
import meb.ui.export.Exhibits;
import meb.ui.export.ExportFormat;
import meb.ui.tools.ScenarioTool;
import meb.ui.tools.StudyTool;
import meb.ui.tools.ToolKind;
import org.junit.jupiter.api.Test;

/** Holds every file that can be exported against the controls on the screen. */
class ExportWindowTest extends WindowFixture {
  @Test
  void everyToolAndViewExportsWhatItShows() throws IOException {
    assertExportsMatchTheScreen("Explore");
    for (ToolKind kind : ToolKind.values()) {
      type(KeyCode.valueOf(kind.key()));
      if (toolbox.tool(kind) instanceof ScenarioTool scenarios) {
        interact(() -> scenarios.generate(new Churn(3, 1, 0, 0, 0), 1));
      }
      if (toolbox.tool(kind) instanceof StudyTool<?> tool) {
        await(() -> tool.study().get().isPresent() && tool.remark().get().isEmpty());
        interact(() -> tool.picked().set(1));
      }
      interact(() -> toolbox.tool(kind).playback().ifPresent(playback -> playback.seek(2)));
      if (kind == ToolKind.STEPS || kind == ToolKind.RANGES) {
        type(KeyCode.RIGHT);
        await(() -> toolbox.tool(kind).treeTitle().isPresent());
      }
      await(
          () ->
              canvas().tree().equals(toolbox.display().tree())
                  && lookup("#tool-energy").tryQuery().isPresent()
                  && text("#tool-energy").equals(Figures.energy(toolbox.display().energy())));
      assertExportsMatchTheScreen(kind.title(), text("#tool-energy"));
    }

    clickOn("#compare-tab").clickOn("#figure-10");
    await(
        () ->
            compared.network().size() == 50
                && compared.lanes().get().stream().allMatch(lane -> lane.tree().spans()));
    interact(compared::stop);
    await(
        () ->
            lookup("#pane-1")
                .queryAs(NetworkView.class)
                .tree()
                .equals(compared.lanes().get().get(1).tree()));
    assertExportsMatchTheScreen("Compare");

    clickOn("#learn-tab").clickOn("#lesson-2");
    await(() -> lookup("#scene").tryQuery().isPresent());
    assertExportsMatchTheScreen("Learn");

    clickOn("#all-lessons").clickOn("#lesson-4");
    awaitText("What each link costs");
    assertThat(onFx(() -> Exhibits.in(stage.getScene().getRoot())))
        .filteredOn(Exhibit.Rows.class::isInstance)
        .extracting(Exhibit::title)
        .containsExactly("What each link costs");
    assertThat(stage.getTitle()).endsWith("Learn - MEB Explorer");
  }

  @Test
  void theDialogNamesThePickedPointAndExportsItsTree() throws IOException {
    type(KeyCode.T);
    awaitText("422,447");
    type(KeyCode.LEFT);
    await(() -> text("#tool-energy").equals("355,371"));
    shortcut(KeyCode.E);
    awaitText("Picture or data: Point 2 of the trade-off");
    interact(
        () -> {
          ComboBox<ExportFormat> formats = lookup("#format-field").queryComboBox();
          formats.getItems().stream()
              .filter(format -> format.label().equals("Nodes as CSV"))
              .forEach(formats::setValue);
        });
    Path file = Files.writeString(folder.resolve("point.csv"), "mine");
    chosenFile = Optional.of(folder.resolve("point"));
    clickOn("Export…");
    awaitText("Replace point.csv?");
    assertThat(file).hasContent("mine");
    clickOn("Replace");
    await(() -> status().startsWith("Exported “Point 2 of the trade-off”"));
    assertThat(
            Files.readAllLines(file).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[5]))
                .sum())
        .isCloseTo(355_371, within(0.5));

    chosenFile = Optional.of(folder.resolve("point.json"));
    shortcut(KeyCode.S);
    awaitText("Point 2 of the trade-off, energy 355,371");
    type(KeyCode.ENTER);
    await(() -> status().startsWith("Saved"));
    assertThat(((Document) Inputs.read(chosenFile.orElseThrow())).tree())
        .isEqualTo(canvas().tree());

    clickOn("_File").clickOn("Copy the table");
    await(() -> status().contains("on the clipboard"));
    assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()))
        .startsWith("Peak power\tEnergy\tProved\n");
  }

  private void assertExportsMatchTheScreen(String where, String... energies) throws IOException {
    new ScreenCheck(stage.getScene().getRoot(), folder, where)
        .assertExportsMatch(List.of(energies));
  }

  @Test
  void thePictureAndTheChartAreCopied() {
    shortcut(KeyCode.C);
    await(() -> status().equals("“The tree” is on the clipboard."));
    push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.C);
    await(() -> status().equals("“Convergence chart” is on the clipboard."));
    assertThat(onFx(() -> Clipboard.getSystemClipboard().getImage().getHeight())).isEqualTo(1_080);

    clickOn("_File").clickOn("Copy the table");
    awaitText("This view has no table on show.");
    clickOn("OK");
  }
}
