package meb.io.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.model.InputException;
import meb.text.Decimals;
import meb.text.Figures;

/** Collects the cells of a workbook's sheets, one sheet after the other, up to a limit for all. */
final class CellCollector {
  private static final int MOST_CELLS = 1_500_000;
  private static final int MOST_ROWS = 300_000;
  private static final int MOST_COLUMNS = 16_384;

  private final List<String> cells = new ArrayList<>();
  private List<Row> rows = new ArrayList<>();
  private int widest;
  private long cellsOfEarlierSheets;

  /** The rows that start like a comment are kept apart. */
  private record SheetGrid(List<Row> all) implements Grid {
    @Override
    public Iterator<Row> iterator() {
      return all.stream().filter(row -> !row.startsLikeAComment()).iterator();
    }

    @Override
    public Stream<Row> commentedOut() {
      return all.stream().filter(Row::startsLikeAComment);
    }
  }

  static InputException tooLarge() {
    return new InputException("the workbook is too large; save the sheet with the nodes as CSV");
  }

  /** A spreadsheet stores 0.1 as 0.10000000000000001. */
  static String number(String stored) {
    OptionalDouble value = Decimals.parse(stored);
    return stored.length() > 15 || stored.contains("E") || stored.endsWith(".0")
        ? value.isPresent() ? Figures.plain(value.getAsDouble()) : stored
        : stored;
  }

  void put(long column, long repeats, String text) {
    if (text.isBlank()) {
      return;
    }
    if (column + repeats > MOST_COLUMNS) {
      throw tooLarge();
    }
    while (cells.size() < column + repeats) {
      cells.add("");
    }
    Collections.fill(cells.subList((int) column, (int) (column + repeats)), text.strip());
  }

  void endRow(long number, long repeats) {
    widest = Math.max(widest, cells.size());
    List<String> row = List.copyOf(cells);
    for (long copy = 0; copy < repeats && !row.isEmpty(); copy++) {
      rows.add(new Row((int) Math.min(Integer.MAX_VALUE, number + copy), row));
      if (rows.size() > MOST_ROWS
          || cellsOfEarlierSheets + (long) widest * rows.size() > MOST_CELLS) {
        throw tooLarge();
      }
    }
    cells.clear();
  }

  /** All rows get one width, without the empty columns to the left of the table. */
  Grid endSheet() {
    int first =
        rows.stream()
            .filter(row -> !row.startsLikeAComment() && row.numberCount() > 1)
            .mapToInt(CellCollector::indent)
            .min()
            .orElseGet(() -> rows.stream().mapToInt(CellCollector::indent).min().orElse(0));
    Grid grid =
        new SheetGrid(
            rows.stream()
                .map(
                    row ->
                        new Row(
                            row.line(),
                            IntStream.range(first, widest).mapToObj(row::cell).toList()))
                .filter(row -> row.width() > 0)
                .toList());
    cellsOfEarlierSheets += (long) widest * rows.size();
    rows = new ArrayList<>();
    widest = 0;
    return grid;
  }

  private static int indent(Row row) {
    return (int) row.cells().stream().takeWhile(String::isEmpty).count();
  }
}
