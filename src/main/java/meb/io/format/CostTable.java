package meb.io.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import meb.io.text.Grid;
import meb.io.text.Row;
import meb.model.LinkTable;
import meb.text.Decimals;

/** Reads a square table of link costs, with or without the nodes' names along its edges. */
record CostTable(Grid grid, Optional<Row> header, int firstLine, int size, boolean labelled) {
  private static final Pattern GAP = Pattern.compile("(?i)|[-–—.x∞]|inf(inity)?|n/?a|null|none");

  /** Empty unless the table has the shape of one. */
  static Optional<CostTable> in(Grid grid) {
    List<Row> sample = grid.sample();
    for (int start = 0; start < Math.min(8, sample.size()); start++) {
      List<Row> rows = sample.subList(start, sample.size());
      Optional<Row> header = start == 0 ? Optional.empty() : Optional.of(sample.get(start - 1));
      int width =
          Math.max(
              rows.get(0).width(),
              Math.min(
                  rows.get(0).cells().size(),
                  rows.stream().mapToInt(Row::width).max().orElse(0) + 1));
      if (header.isPresent() && namesAgree(header.get(), rows)) {
        return Optional.of(
            new CostTable(
                grid, header, rows.get(0).line(), names(header.get(), rows).size(), true));
      }
      if (rows.get(0).numberCount() > 1
          || rows.get(0).cells().stream().anyMatch(cell -> cell.equals("-"))) {
        boolean square =
            rows.size() == Math.min(width, Grid.SAMPLE - start)
                && header.filter(Sheet::namesCoordinates).isEmpty();
        if (square && hasEmptyDiagonal(rows)) {
          return Optional.of(
              new CostTable(
                  grid,
                  header.filter(row -> row.width() == width),
                  rows.get(0).line(),
                  width,
                  false));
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
    if (size > 1
        && IntStream.range(0, size).allMatch(i -> GAP.matcher(rows.get(i).cell(i)).matches())) {
      return true;
    }
    boolean zeros =
        IntStream.range(0, size).allMatch(i -> Decimals.parse(rows.get(i).cell(i)).orElse(1) == 0);
    return zeros
        && (size > 3
            || (size == 3
                && IntStream.range(0, 3)
                    .allMatch(
                        i ->
                            rows.get(i).cell((i + 1) % 3).equals(rows.get((i + 1) % 3).cell(i))
                                && !rows.get(i).cell((i + 1) % 3).equals("0"))));
  }

  void read(Sites sites) {
    LinkTable.requireWithinLimit(size);
    List<String> ids =
        header
            .map(row -> row.cells().subList(row.width() - size, row.width()))
            .orElseGet(() -> IntStream.range(0, size).mapToObj(Integer::toString).toList());
    double[][] values = new double[size][0];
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
        values[from] = costs(row);
        count++;
        last = row;
      }
    }
    if (count < size) {
      throw last.error("the table of costs ends after " + count + " of its " + size + " rows");
    }
    LinkTable table = new LinkTable(LinkTable.Meaning.COSTS, values);
    sites.note(
        "This is a table of link costs, from each row to each column. They stand as they are, so"
            + " alpha plays no part.");
    Embedding.place(table, ids, header.map(Row::line).orElse(firstLine), sites);
  }

  private double[] costs(Row row) {
    int skip = labelled ? 1 : 0;
    if (row.cells().size() < size + skip || row.width() > size + skip) {
      throw row.error("expected " + size + " costs, but found " + (row.width() - skip));
    }
    double[] costs = new double[size];
    for (int to = 0; to < size; to++) {
      costs[to] =
          GAP.matcher(row.cell(to + skip)).matches()
              ? LinkTable.NO_LINK
              : row.number(to + skip, "a cost");
      if (costs[to] < 0) {
        throw row.error(
            "the cost " + row.cell(to + skip) + " is below 0; write - where there is no link");
      }
    }
    return costs;
  }
}
