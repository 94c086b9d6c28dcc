package meb.io.reader;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import meb.io.format.CoordinateParser;
import meb.io.format.Extract;
import meb.io.format.Names;
import meb.io.format.Sheets;
import meb.io.text.Grid;
import meb.io.text.PointCell;
import meb.io.text.Row;
import meb.model.Network;

/**
 * The rows of a table that start like a comment, but are shaped like the others.
 *
 * @param grid the table, with those rows if their "#1" is an id
 * @param lines where they stand, if they were taken for ids
 */
record CommentedRows(Grid grid, List<Integer> lines) {
  private static final int MOST_SCANNED = 200_000;
  private static final int WIDEST = 40;

  static CommentedRows in(Grid grid) {
    if (grid.commentedOut().findAny().isEmpty()) {
      return new CommentedRows(grid, List.of());
    }
    boolean own = grid.rows().limit(1).anyMatch(Sheets::isOwnExport);
    boolean allMarked = grid.rows().limit(Grid.SAMPLE).noneMatch(row -> weight(row) > 0);
    Pattern id = Pattern.compile(own ? ".*" : allMarked ? "#\\w+" : "#\\d+");
    List<Row> numbered =
        grid.commentedOut()
            .limit(Network.MAX_NODES + Grid.SAMPLE)
            .filter(
                row ->
                    row.width() <= WIDEST
                        && id.matcher(row.cell(0)).matches()
                        && measures(row, 1) > 1)
            .toList();
    if (numbered.isEmpty()) {
      return new CommentedRows(grid, List.of());
    }
    // Among ids like 1 and 2, or without a column of ids, "#3" is a row that was switched off.
    int width = numbered.get(0).cells().size();
    if (grid.rows()
        .limit(Network.MAX_NODES)
        .anyMatch(
            row ->
                row.width() > WIDEST
                    || (measures(row, 0) > 1
                        && ((!own && CoordinateParser.isMeasure(row.cell(0)))
                            || row.cells().size() != width)))) {
      return new CommentedRows(grid, List.of());
    }
    List<Row> all =
        Stream.concat(grid.rows().limit(Network.MAX_NODES + Grid.SAMPLE), numbered.stream())
            .sorted(Comparator.comparingInt(Row::line))
            .toList();
    List<Integer> lines = numbered.stream().map(Row::line).toList();
    Set<Integer> taken = Set.copyOf(lines);
    Grid merged =
        new Grid() {
          @Override
          public Iterator<Row> iterator() {
            return all.iterator();
          }

          @Override
          public List<Row> comments() {
            return grid.comments().stream().filter(row -> row.line() < lines.get(0)).toList();
          }

          @Override
          public Stream<Row> commentedOut() {
            return grid.commentedOut().filter(row -> !taken.contains(row.line()));
          }
        };
    return new CommentedRows(merged, lines);
  }

  private static long measures(Row row, int from) {
    return row.cells().stream().skip(from).filter(CoordinateParser::isMeasure).count();
  }

  Extract noteOn(Extract extract) {
    if (lines.isEmpty() && grid.commentedOut().findAny().isEmpty()) {
      return extract;
    }
    List<Integer> skipped = skipped();
    return extract
        .notingIf(
            !lines.isEmpty(),
            "The # on %s was read as part of an id; put a space after it to leave a row out."
                .formatted(Names.lines(lines)))
        .notingIf(
            !skipped.isEmpty(),
            "Left out %s, commented out with # or the like; an id that starts so needs quotes."
                .formatted(Names.lines(skipped)));
  }

  private List<Integer> skipped() {
    List<Row> sample = grid.sample();
    Row model = sample.get(sample.size() - 1);
    return grid.commentedOut()
        .limit(MOST_SCANNED)
        .filter(row -> isShapedLike(model, row) || isShapedLike(model, withoutMark(row)))
        .map(Row::line)
        .toList();
  }

  private static Row withoutMark(Row row) {
    String first = row.cell(0).replaceFirst("^[#%/\\s]+", "");
    return new Row(
        row.line(),
        Stream.concat(
                Stream.of(first).filter(cell -> !cell.isEmpty()), row.cells().stream().skip(1))
            .toList());
  }

  private static boolean isShapedLike(Row model, Row row) {
    return row.cells().size() == model.cells().size()
        && weight(row)
            >= (row.cell(0).matches("#\\w+") && row.cells().size() > 2
                ? 1
                : Math.max(1, Math.min(2, weight(model))));
  }

  private static long weight(Row row) {
    return measures(row, 0)
        + 2 * row.cells().stream().filter(cell -> PointCell.parse(cell).isPresent()).count();
  }
}
