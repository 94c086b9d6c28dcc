package meb.io.reader;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import meb.io.format.ColumnChoice;
import meb.io.format.Extract;
import meb.io.format.Reading;
import meb.io.format.ReferenceSystem;
import meb.io.format.Sheet;
import meb.io.format.Sheets;
import meb.io.text.Grid;
import meb.io.text.Row;
import meb.io.text.Text;
import meb.io.text.TextGrid;
import meb.model.Network;

/** Takes rows of cells apart, whether they hold a node or a link each, or are a matrix. */
final class GridReader {
  private GridReader() {}

  static Extract read(Text text, Reading reading) {
    return read(
        TextGrid.detect(text, row -> Sheet.namesCoordinates(row) || Sheets.namesLinks(row)),
        reading);
  }

  static Extract read(Grid rows, Reading reading) {
    CommentedRows commented = CommentedRows.in(rows);
    Grid grid = commented.grid();
    List<Row> sample = grid.sample();
    ColumnChoice choice = new ColumnChoice(reading.columns());
    // Beside a file of positions, the coordinates that were chosen are its.
    boolean asNodes =
        reading.table() == Reading.Table.NODES
            || (choice.isOfNodes() && reading.links().positions().isEmpty());
    if (!asNodes && !choice.isOfLinks()) {
      Optional<MatrixGrid> matrix = MatrixGrid.in(grid, sample, reading.table().isLinks());
      if (matrix.isPresent()) {
        return Extract.of(matrix.get().read());
      }
    }
    Optional<Sheet> links =
        asNodes
            ? Optional.empty()
            : LinkGrid.in(grid, sample, reading.table().isLinks() || choice.isOfLinks());
    return commented.noteOn(
        links
            .map(sheet -> Extract.of(new Extract.Links(sheet)))
            .orElseGet(() -> nodes(grid, sample, reading)));
  }

  /** Records whose headings tell nothing hold what the user says, or else nodes. */
  static Extract ofRecords(Sheet sheet, Reading reading) {
    return reading.table().isLinks() || new ColumnChoice(reading.columns()).isOfLinks()
        ? Extract.of(new Extract.Links(sheet))
        : Extract.of(new Extract.Nodes(sheet, ReferenceSystem.DRAWING));
  }

  private static Extract nodes(Grid grid, List<Row> sample, Reading reading) {
    // Bare numbers in a few columns need no further look.
    if (sample.size() > 3 && sample.stream().allMatch(row -> row.numberCount() == row.width())) {
      return Extract.of(new Extract.Nodes(Sheet.of(grid), ReferenceSystem.UNSTATED));
    }
    Optional<Grid> turned =
        reading.table() == Reading.Table.NODES ? Optional.empty() : turned(sample);
    Sheet sheet =
        turned
            .map(Sheet::of)
            .or(() -> PointColumn.in(grid, sample))
            .orElseGet(() -> Sheet.of(grid));
    return Extract.of(new Extract.Nodes(sheet, ReferenceSystem.UNSTATED))
        .notingIf(turned.isPresent(), "Each column was read as a node.");
  }

  /** The table with a node a row, if it has a node a column. Its lines are then the columns. */
  private static Optional<Grid> turned(List<Row> sample) {
    int width = sample.stream().mapToInt(Row::width).max().orElse(0);
    List<Row> rows = sample.stream().dropWhile(row -> row.width() < width - 1).toList();
    if (width <= 3
        || rows.size() < 2
        || rows.size() > 12
        || rows.stream().anyMatch(Sheet::namesCoordinates)) {
      return Optional.empty();
    }
    boolean named = Sheet.namesCoordinates(column(rows, 0));
    boolean bare =
        rows.stream().allMatch(row -> row.numberCount() == row.width())
            && (rows.size() == 2 ? width > 4 : rows.size() == 3 && width > 6);
    if (!named && !bare) {
      return Optional.empty();
    }
    for (Row row : rows) {
      if (row.cells().size() < width) {
        throw row.error(
            "with a node a column, expected %d values, but found %d".formatted(width, row.width()));
      }
    }
    Network.requireWithinLimit(width - 1);
    return Optional.of(
        IntStream.range(0, width).mapToObj(column -> column(rows, column)).toList()::iterator);
  }

  private static Row column(List<Row> rows, int column) {
    return new Row(column + 1, rows.stream().map(row -> row.cell(column)).toList());
  }
}
