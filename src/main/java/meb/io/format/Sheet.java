package meb.io.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.io.text.Grid;
import meb.io.text.Row;
import meb.text.Figures;

/**
 * A table, divided into what is on top and the rows that hold nodes.
 *
 * @param header the row that names the columns, if there is one
 * @param top the other rows above the nodes: titles, a count, units
 * @param first the first few nodes
 */
public record Sheet(Grid grid, Optional<Row> header, List<Row> top, List<Row> first) {
  /** Whether a row names a pair of coordinates. */
  public static boolean namesCoordinates(Row row) {
    return row.numberCount() < row.width() - 1
        && (Sheets.names(row, Role.X, Role.Y) || Sheets.names(row, Role.LAT, Role.LON));
  }

  public static Sheet of(Grid grid) {
    List<Row> sample = grid.sample();
    int start =
        (int) sample.stream().takeWhile(row -> !couldBeANode(row) || namesCoordinates(row)).count();
    // A title may hold numbers too; a header below it settles the matter.
    for (int index = start; index < Math.min(sample.size() - 1, start + 8); index++) {
      if (namesCoordinates(sample.get(index))
          && sample.get(index).numberCount() == 0
          && sample.subList(0, index).stream().noneMatch(Sheet::namesCoordinates)) {
        start = index + 1;
      }
    }
    // With no readable node, the row below the header is read as one, to name its faulty cell.
    if (start == sample.size() && start > 1 && namesCoordinates(sample.get(0))) {
      start = 1;
    }
    if (start == sample.size()) {
      String cause =
          "found no nodes; expected lines of 'x y' or 'id x y', or a table with such columns";
      throw new NoNodesException(
          sample.isEmpty() ? cause : "line " + sample.get(sample.size() - 1).line() + ": " + cause);
    }
    List<Row> top = new ArrayList<>(sample.subList(0, start));
    List<Row> first = sample.subList(start, sample.size());
    int width = first.get(0).width();
    Optional<Row> header =
        last(top.stream().filter(Sheet::namesCoordinates))
            .or(
                () ->
                    last(top.stream())
                        .filter(
                            row ->
                                row.numberCount() == 0
                                    && row.width() == width
                                    && row.cells().stream()
                                        .noneMatch(CoordinateParser::isNumberLike)))
            .or(
                () ->
                    last(
                        grid.comments().stream()
                            .filter(
                                row ->
                                    namesCoordinates(row)
                                        && row.width() == width
                                        && row.cells().stream()
                                            .noneMatch(cell -> cell.matches(".*[:=].*|\\d.*")))));
    header.ifPresent(top::remove);
    return new Sheet(grid, header.map(row -> overIndex(row, first)), top, first);
  }

  private static boolean couldBeANode(Row row) {
    return row.cells().stream().filter(CoordinateParser::isMeasure).limit(2).count() == 2;
  }

  private static Optional<Row> last(Stream<Row> rows) {
    return rows.reduce((earlier, later) -> later);
  }

  /** R, and pandas when it prints, write an index before each row and nothing above it. */
  private static Row overIndex(Row header, List<Row> rows) {
    boolean indexed =
        rows.stream().allMatch(row -> row.width() == header.cells().size() + 1)
            && IntStream.range(0, rows.size())
                .allMatch(
                    i ->
                        rows.get(i)
                            .cell(0)
                            .equals(Integer.toString(rows.get(0).cell(0).equals("0") ? i : i + 1)));
    return indexed
        ? new Row(header.line(), Stream.concat(Stream.of(""), header.cells().stream()).toList())
        : header;
  }

  public int width() {
    return header.orElse(first.get(0)).width();
  }

  /** The column's name, or nothing. */
  public String heading(int column) {
    return header.map(row -> row.cell(column)).orElse("");
  }

  /** What the user would call the column: its name, or its number from 1. */
  public String label(int column) {
    return heading(column).isEmpty()
        ? "column " + (column + 1)
        : Figures.shortened(heading(column), 40);
  }
}
