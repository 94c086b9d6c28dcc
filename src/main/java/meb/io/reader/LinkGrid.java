package meb.io.reader;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.io.format.CoordinateParser;
import meb.io.format.Sheet;
import meb.io.format.Sheets;
import meb.io.text.Grid;
import meb.io.text.PointCell;
import meb.io.text.Row;
import meb.text.Decimals;

/** Tells a table with a link in each row, by its header or by its values. */
final class LinkGrid {
  private static final int ROWS_LOOKED_AT = 50_000;

  private LinkGrid() {}

  /** Where links are {@code expected}, any table of three columns or more will do. */
  static Optional<Sheet> in(Grid grid, List<Row> sample, boolean expected) {
    int start = (int) sample.stream().takeWhile(row -> row.width() < 3 || !hasValue(row)).count();
    if (start == sample.size()) {
      // Pairs without a value are links too, and are refused as such.
      return sample.size() > 1 && Sheets.namesLinks(sample.get(0))
          ? Optional.of(Sheets.below(sample.get(0), List.of(), grid))
          : Optional.empty();
    }
    Row first = sample.get(start);
    for (int index = 0; index < Math.min(sample.size() - 1, start + 3); index++) {
      Row row = sample.get(index);
      if (Sheets.namesLinks(row)
          && Math.abs(row.cells().size() - sample.get(index + 1).cells().size()) <= 1
          && (Sheet.namesCoordinates(row)
              || sample.stream().limit(start).noneMatch(Sheet::namesCoordinates))) {
        return Optional.of(Sheets.below(row, sample.subList(0, index), grid));
      }
    }
    List<Row> top = sample.subList(0, start);
    List<Row> rows = sample.subList(start, sample.size());
    Optional<Row> header =
        Stream.concat(
                top.stream(),
                grid.comments().stream()
                    .filter(row -> Sheets.namesLinks(row) || Sheet.namesCoordinates(row)))
            .filter(row -> row.width() == first.width())
            .reduce((earlier, later) -> later);
    boolean links =
        header.filter(Sheets::namesLinks).isPresent()
            || (header.filter(Sheet::namesCoordinates).isEmpty()
                && top.stream().noneMatch(Sheet::namesCoordinates)
                && (expected
                    || ((first.width() == 3 || header.isEmpty()) && areLinks(grid, rows))));
    return links
        ? Optional.of(
            new Sheet(
                grid,
                header,
                top.stream().filter(row -> !header.equals(Optional.of(row))).toList(),
                rows))
        : Optional.empty();
  }

  private static boolean hasValue(Row row) {
    return row.cells().stream().skip(2).anyMatch(cell -> Decimals.parse(cell).isPresent());
  }

  /** Whether the first two columns hold ids, of which some stand in both. */
  static boolean couldBeLinks(List<Row> rows) {
    return rows.stream().allMatch(row -> isId(row.cell(0)) && isId(row.cell(1)))
        && rows.stream().filter(row -> row.cell(0).equals(row.cell(1))).count() <= rows.size() / 3
        && !Collections.disjoint(column(rows, 0), column(rows, 1));
  }

  private static boolean isId(String cell) {
    return !cell.isEmpty() && (cell.chars().allMatch(Character::isDigit) || isName(cell));
  }

  private static boolean isName(String cell) {
    return !CoordinateParser.isMeasure(cell)
        && !CoordinateParser.isNumberLike(cell)
        && PointCell.parse(cell).isEmpty();
  }

  private static boolean areLinks(Grid grid, List<Row> sample) {
    if (!sample.stream().allMatch(row -> isId(row.cell(0)) && isId(row.cell(1)))) {
      return false;
    }
    List<Row> rows =
        grid.rows()
            .filter(row -> row.line() >= sample.get(0).line())
            .limit(ROWS_LOOKED_AT)
            .toList();
    Set<String> senders = column(rows, 0);
    Set<String> ids = new HashSet<>(column(rows, 1));
    ids.addAll(senders);
    if (sample.stream().allMatch(row -> isName(row.cell(0)) && isName(row.cell(1)))) {
      return rows.size() > 1 && ids.size() < 2 * rows.size();
    }
    // Whole numbers may be coordinates too, so they must count nodes without many gaps.
    double highest =
        ids.stream().mapToDouble(id -> Decimals.parse(id).orElse(Double.NaN)).max().orElse(0);
    List<Row> between = rows.stream().filter(row -> !row.cell(0).equals(row.cell(1))).toList();
    boolean decibels =
        between.stream()
            .mapToDouble(row -> Decimals.parse(row.cell(2)).orElse(0))
            .allMatch(value -> value <= -10 && value >= -200);
    boolean repeated = senders.size() < rows.size() - 1;
    boolean shared = ids.size() < senders.size() + column(rows, 1).size();
    return !between.isEmpty()
        && (decibels
            ? (senders.size() < rows.size() && (shared || ids.size() >= 0.8 * highest))
                || senders.equals(column(rows, 1))
            : repeated && shared && between.size() == rows.size() && ids.size() >= 0.8 * highest);
  }

  private static Set<String> column(List<Row> rows, int column) {
    return rows.stream().map(row -> row.cell(column)).collect(Collectors.toSet());
  }
}
