package meb.ui.task;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import meb.teach.task.SumTable;
import meb.ui.controls.Labels;
import meb.ui.export.Exhibit;
import meb.ui.export.Exhibits;

/** Shows small tables of givens and of working. */
public final class SumTables {
  private SumTables() {}

  /** A paragraph whose lines break nowhere within a link or a difference. */
  public static Label working(String text) {
    return Labels.paragraph(
        text.replaceAll(" ([→−×÷]) ", "\u00a0$1\u00a0")
            .replaceAll(" (?=[+=] |\\(\\w\\))", "\u00a0")
            .replace("= ", "=\u00a0"));
  }

  public static Node of(SumTable table) {
    GridPane grid = new GridPane();
    for (int row = 0; row < table.rows().size(); row++) {
      List<String> cells = table.rows().get(row);
      for (int column = 0; column < cells.size(); column++) {
        Label cell = Labels.label(cells.get(column), "sum-cell");
        if (row == 0 || column == 0) {
          cell.getStyleClass().add("sum-heading");
        }
        cell.setAlignment(column == 0 ? Pos.CENTER_LEFT : Pos.CENTER);
        cell.setMinWidth(Region.USE_PREF_SIZE);
        cell.setMaxWidth(Double.MAX_VALUE);
        GridPane.setHgrow(cell, Priority.ALWAYS);
        grid.add(cell, column, row);
      }
    }
    VBox box = new VBox(Labels.label(table.title(), "strong", "small"), grid);
    box.getStyleClass().add("sum-table");
    Exhibits.offer(box, () -> List.of(new Exhibit.Rows(table.forExport())));
    return box;
  }
}
