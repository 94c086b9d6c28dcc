package meb.ui.explore.view;

import java.util.Locale;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import meb.radio.Material;
import meb.radio.Wall;
import meb.text.Figures;
import meb.ui.controls.Field;
import meb.ui.controls.Labels;
import meb.ui.explore.WallEditor;
import org.kordamp.ikonli.feather.Feather;

/** In Draw: the material of the walls that are traced, and how to trace them. */
final class WallControls {
  private WallControls() {}

  static Node of(WallEditor walls, DrawCommands commands) {
    HBox materials = new HBox();
    materials.getStyleClass().add("views");
    for (Material material : Material.values()) {
      ToggleButton button =
          new ToggleButton(
              material.word().substring(0, 1).toUpperCase(Locale.ROOT)
                  + material.word().substring(1));
      button.setId("material-" + material.word());
      button.setOnAction(
          event -> {
            walls.setLoss(material.loss());
            button.setSelected(true);
          });
      walls.loss().subscribe(loss -> button.setSelected(loss.doubleValue() == material.loss()));
      materials.getChildren().add(button);
    }
    Field<Double> loss =
        new Field<Double>(
                Figures.plain(walls.loss().get()),
                text -> new Wall(0, 0, 0, 0, Material.lossOf(text)).loss(),
                Figures::plain)
            .onApply(walls::setLoss);
    walls.loss().subscribe(value -> loss.show(Figures.plain(value.doubleValue())));
    loss.control().setId("wall-loss");
    loss.control().setAccessibleText("The wall's loss in dB");
    loss.control().setPrefColumnCount(4);
    Label problem = Labels.paragraph("", "small", "warning");
    problem.textProperty().bind(loss.problem());
    Labels.showWhen(problem, loss.problem().isNotEmpty());
    HBox row =
        new HBox(
            6,
            new Label("Loses"),
            loss.control(),
            new Label("dB"),
            Labels.spacer(),
            commands.delete.button("delete-wall", "Delete", Feather.TRASH_2));
    row.setAlignment(Pos.CENTER_LEFT);
    GridPane hints = new GridPane(12, 5);
    hints.getStyleClass().add("draw-hints");
    hints.addRow(0, Labels.label("Drag", "key"), new Label("Trace a wall"));
    hints.addRow(1, Labels.label("Click", "key"), new Label("Select one; then drag it, or an end"));
    hints.addRow(2, Labels.label("Shift", "key"), new Label("Drag to pan"));
    return new VBox(8, materials, row, problem, hints);
  }
}
