package meb.ui.controls;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import meb.report.Cell;
import meb.report.Table;
import meb.ui.export.Exhibit;
import meb.ui.export.Exhibits;
import org.jspecify.annotations.Nullable;

/** Shows a report's table, sortable by any column. */
public final class Tables {
  private static final double ROW_HEIGHT = 27;
  private static final int MOST_ROWS_AT_ONCE = 14;

  private Tables() {}

  /** {@code chosen} gets the row that was clicked, or that Enter was pressed on. */
  public static TableView<Table.Row> view(Table table, Consumer<Table.Row> chosen) {
    TableView<Table.Row> view = new TableView<>(FXCollections.observableArrayList(table.rows()));
    view.setAccessibleText(table.title());
    view.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    view.setFixedCellSize(ROW_HEIGHT);
    view.setPrefHeight(ROW_HEIGHT * Math.min(MOST_ROWS_AT_ONCE, table.rows().size()) + 34);
    view.setMinHeight(Region.USE_PREF_SIZE);
    IntStream.range(0, table.headings().size())
        .forEach(index -> view.getColumns().add(column(table, index)));
    view.setRowFactory(
        unused -> {
          TableRow<Table.Row> row = new TableRow<>();
          row.setOnMouseClicked(event -> Optional.ofNullable(row.getItem()).ifPresent(chosen));
          return row;
        });
    Supplier<Table> asSorted =
        () ->
            new Table(
                table.title(), table.caption(), table.headings(), List.copyOf(view.getItems()));
    Exhibits.offer(view, () -> List.of(new Exhibit.Rows(asSorted.get())));
    view.setOnKeyPressed(
        event -> {
          if (event.isShortcutDown() && !event.isShiftDown() && event.getCode() == KeyCode.C) {
            Labels.copy(asSorted.get().tabSeparated());
            event.consume();
          }
          if (event.getCode() == KeyCode.ENTER) {
            view.getSelectionModel().getSelectedItems().stream().findFirst().ifPresent(chosen);
          }
        });
    return view;
  }

  private static TableColumn<Table.Row, Cell> column(Table table, int index) {
    TableColumn<Table.Row, Cell> column = new TableColumn<>(table.headings().get(index));
    column.setCellValueFactory(
        row -> new ReadOnlyObjectWrapper<>(row.getValue().cells().get(index)));
    column.setCellFactory(unused -> new TextCell());
    column.setComparator(Cell.ORDER);
    column.setReorderable(false);
    column.getStyleClass().add(table.isNumeric(index) ? "numbers" : "words");
    int longest =
        table.rows().stream()
            .limit(200)
            .mapToInt(row -> row.cells().get(index).text().length())
            .reduce(column.getText().length(), Math::max);
    column.setPrefWidth(24 + 7.5 * Math.min(30, longest));
    return column;
  }

  private static final class TextCell extends TableCell<Table.Row, Cell> {
    private static final PseudoClass BEST = PseudoClass.getPseudoClass("best");

    @Override
    protected void updateItem(@Nullable Cell cell, boolean empty) {
      super.updateItem(cell, empty);
      setText(cell == null ? "" : cell.text());
      pseudoClassStateChanged(BEST, cell != null && cell.strong());
    }
  }
}
