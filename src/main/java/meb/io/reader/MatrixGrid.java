package meb.io.reader;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import meb.io.format.Extract;
import meb.io.format.Reading;
import meb.io.format.Sheet;
import meb.io.format.Sheets;
import meb.io.text.Grid;
import meb.io.text.Row;
import meb.model.LinkTable;
import meb.text.Decimals;

/** Reads a square table of links, with or without the nodes' names along its edges. */
record MatrixGrid(Grid grid, Optional<Row> header, int firstLine, int size, boolean labelled) {
  private static final Pattern GAP =
      Pattern.compile("(?i)|[-–—.x∞]|inf(inity)?|n/?a|nan|null|none");

  /** Empty unless the table has the shape of one; if it is {@code expected}, any square will do. */
  static Optional<MatrixGrid> in(Grid grid, List<Row> sample, boolean expected) {
    for (int start = 0; start < Math.min(8, sample.size()); start++) {
      List<Row> rows = sample.subList(start, sample.size());
      Optional<Row> header = start == 0 ? Optional.empty() : Optional.of(sample.get(start - 1));
      int widest = rows.stream().mapToInt(Row::width).max().orElse(0);
      // An empty last column is the last node's gap on the diagonal, or else a separator too many.
      boolean spare = rows.size() == widest;
      int width =
          Math.max(
              rows.get(0).width(),
              Math.min(rows.get(0).cells().size(), spare ? widest : widest + 1));
      if (header.isPresent() && namesAgree(header.get(), rows)) {
        return Optional.of(
            new MatrixGrid(
                grid, header, rows.get(0).line(), names(header.get(), rows).size(), true));
      }
      if (rows.get(0).numberCount() > 1
          || rows.get(0).cells().stream().anyMatch(cell -> cell.equals("-"))) {
        boolean square =
            rows.size() == Math.min(width, Grid.SAMPLE - start)
                && header
                    .filter(row -> Sheet.namesCoordinates(row) || Sheets.namesLinks(row))
                    .isEmpty();
        if (square && (hasEmptyDiagonal(rows) || (expected && !isLinkList(rows)))) {
          return Optional.of(
              new MatrixGrid(
                  grid,
                  header.filter(row -> row.width() == width),
                  rows.get(0).line(),
                  width,
                  false));
        }
        if (rows.size() == Math.min(width - 1, Grid.SAMPLE - start) && hasNamedRows(header, rows)) {
          return Optional.of(
              new MatrixGrid(grid, Optional.empty(), rows.get(0).line(), width - 1, true));
        }
      }
    }
    return Optional.empty();
  }

  /** The header's cells, less the corner if it has one. */
  private static List<String> names(Row header, List<Row> rows) {
    boolean cornerless = rows.stream().anyMatch(row -> row.width() > header.width());
    return header.cells().subList(cornerless ? 0 : 1, header.width());
  }

  private static boolean namesAgree(Row header, List<Row> rows) {
    List<String> names = names(header, rows);
    return names.size() > 1
        && rows.size() > 1
        && rows.stream()
                .limit(names.size())
                .map(row -> row.cell(0))
                .distinct()
                .filter(names::contains)
                .count()
            == Math.min(names.size(), rows.size())
        && (header.numberCount() < header.width()
            || (names.size() == header.width()
                && rows.size() == Math.min(names.size(), Grid.SAMPLE - 1)));
  }

  /** Three rows of three may just be three nodes, so they must be symmetric or have gaps too. */
  private static boolean hasEmptyDiagonal(List<Row> rows) {
    int size = rows.size();
    if (size > 1 && IntStream.range(0, size).allMatch(i -> isGap(rows.get(i).cell(i)))) {
      return true;
    }
    double corner = Decimals.parse(rows.get(0).cell(0)).orElse(1);
    boolean alike =
        IntStream.range(0, size)
            .allMatch(i -> Decimals.parse(rows.get(i).cell(i)).orElse(1) == corner);
    return alike
        && (corner == 0 || corner == -1)
        && (size > 3
            || (size == 3
                && IntStream.range(0, 3)
                    .allMatch(
                        i ->
                            rows.get(i).cell((i + 1) % 3).equals(rows.get((i + 1) % 3).cell(i))
                                && !rows.get(i).cell((i + 1) % 3).equals("0"))));
  }

  private static boolean isLinkList(List<Row> rows) {
    return rows.size() == 3
        && IntStream.range(0, 3).anyMatch(i -> Decimals.parse(rows.get(i).cell(i)).orElse(0) != 0)
        && LinkGrid.couldBeLinks(rows);
  }

  /** Names down the side only, or others than on top. Four rows are too many for chance. */
  private static boolean hasNamedRows(Optional<Row> header, List<Row> rows) {
    return rows.size() > 3
        && header.filter(Sheet::namesCoordinates).isEmpty()
        && rows.stream().allMatch(row -> !row.cell(0).isEmpty())
        && hasEmptyDiagonal(
            rows.stream()
                .map(row -> new Row(row.line(), row.cells().subList(1, row.cells().size())))
                .toList());
  }

  private static boolean isGap(String cell) {
    return GAP.matcher(cell).matches();
  }

  Extract.Matrix read() {
    LinkTable.requireWithinLimit(size);
    List<String> ids =
        header
            .map(row -> row.cells().subList(row.width() - size, row.width()))
            .orElseGet(
                () ->
                    labelled
                        ? grid.rows()
                            .filter(row -> row.line() >= firstLine)
                            .limit(size)
                            .map(row -> row.cell(0))
                            .toList()
                        : IntStream.range(0, size).mapToObj(Integer::toString).toList());
    double[][] values = new double[size][0];
    List<Integer> lines = new ArrayList<>(Collections.nCopies(size, firstLine));
    int count = 0;
    Row last = new Row(firstLine, List.of());
    for (Row row : grid) {
      if (row.line() >= firstLine) {
        int from = labelled ? ids.indexOf(row.cell(0)) : count;
        if (from < 0 || from >= size || values[from].length > 0) {
          throw row.error(
              "a table of costs needs one row for each of its "
                  + size
                  + " columns, and this is one too many");
        }
        values[from] = values(row);
        lines.set(from, row.line());
        count++;
        last = row;
      }
    }
    if (count < size) {
      throw last.error("the table of costs ends after " + count + " of its " + size + " rows");
    }
    return new Extract.Matrix(
        ids, labelled || header.isPresent(), values, lines, Reading.Table.AUTO, Reading.Zeros.AUTO);
  }

  private double[] values(Row row) {
    int skip = labelled ? 1 : 0;
    if (row.cells().size() < size + skip || row.width() > size + skip) {
      throw row.error("expected " + size + " costs, but found " + (row.width() - skip));
    }
    double[] values = new double[size];
    for (int to = 0; to < size; to++) {
      String cell = row.cell(to + skip);
      OptionalDouble value = Decimals.parse(cell);
      if (value.isEmpty() && !cell.isEmpty() && !cell.equals("-") && !isGap(cell)) {
        throw row.notANumber(to + skip, "a cost");
      }
      values[to] = value.orElse(LinkTable.NO_LINK);
    }
    return values;
  }
}
