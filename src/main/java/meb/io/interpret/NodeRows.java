package meb.io.interpret;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import meb.io.format.CoordinateParser;
import meb.io.format.Role;
import meb.io.format.Sheet;
import meb.io.format.Sheets;
import meb.io.text.Row;
import meb.model.Network;
import meb.text.Figures;

/** The rows of a table of nodes, checked for their shape and cut down to the columns in use. */
final class NodeRows {
  private static final Pattern UNIT =
      Pattern.compile("(?i)[(\\[]?(|[kcm]?m|ft|°|deg\\w*|met[er]+s?)[)\\]]?");

  private final Sheet sheet;
  private final Columns columns;
  private final List<Integer> kept;
  private final int across;
  private final int up;
  private final List<Row> rows = new ArrayList<>();

  /** A wide table is never held whole; {@code more} are further columns to keep. */
  NodeRows(Sheet sheet, Columns columns, List<Integer> more) {
    this.sheet = sheet;
    this.columns = columns;
    kept =
        Stream.of(columns.byRole().values(), columns.spareIds(), more, List.of(0))
            .flatMap(Collection::stream)
            .distinct()
            .toList();
    across = columns.of(columns.across()).orElseThrow();
    up = columns.of(columns.up()).orElseThrow();
    // The first nodes may have no position, and so were not taken for nodes.
    List<Row> unplaced =
        sheet.top().stream()
            .filter(row -> isBelowHeader(row) && !isUnits(row) && !isCount(row))
            .toList();
    Stream.concat(unplaced.stream(), Sheets.body(sheet))
        .limit(NodeTable.MOST_ROWS + 1)
        .map(this::neededCells)
        .forEach(rows::add);
    if (rows.size() > NodeTable.MOST_ROWS) {
      Network.requireWithinLimit(rows.size());
    }
    sheet.top().forEach(this::requireNotANode);
  }

  List<Row> all() {
    return rows;
  }

  /** Where a role's cell stands in these rows; beyond their end if no column has the role. */
  int place(Role role) {
    OptionalInt column = columns.of(role);
    return column.isPresent() ? kept.indexOf(column.getAsInt()) : kept.size();
  }

  String cell(Row row, Role role) {
    return row.cell(place(role));
  }

  String cell(Row row, int column) {
    return row.cell(kept.indexOf(column));
  }

  private Row neededCells(Row row) {
    int room = sheet.header().orElse(sheet.first().get(0)).cells().size();
    boolean idAlone =
        row.width() == 1
            && columns.of(Role.ID).equals(OptionalInt.of(0))
            && !CoordinateParser.isNumberLike(row.cell(0))
            && row.cell(0).matches("[^\\s,;]++");
    // A row of another length has lost or gained a separator, and its cells may have slipped.
    if ((row.cells().size() < sheet.width() && !idAlone) || row.width() > room) {
      throw row.error(
          "expected %s like %s, but found %d"
              .formatted(
                  Figures.count(sheet.width(), "value"),
                  sheet.header().isPresent() ? "the header" : "the first node",
                  row.width()));
    }
    return new Row(row.line(), kept.stream().map(row::cell).toList());
  }

  private boolean isBelowHeader(Row row) {
    return sheet.header().isPresent()
        ? sheet.header().get().line() < row.line()
        : row.cells().size() == sheet.width()
            && columns.of(Role.ID).isPresent()
            && row.cells().size() > row.width()
            && row.cell(across).isEmpty()
            && row.cell(up).isEmpty()
            && !row.cell(0).contains(" ");
  }

  private static boolean isCount(Row row) {
    return row.cells().size() == 1 && row.numberCount() == 1;
  }

  /** A damaged first node must not pass for a title. */
  private void requireNotANode(Row row) {
    if (isBelowHeader(row) && !isCount(row)) {
      return;
    }
    if (row.width() == 1 && row.numberCount() == 1) {
      if (row.number(0, "the count") != rows.size()) {
        throw row.error(
            "the lone value %s is neither a node nor the number of nodes, which is %d"
                .formatted(row.cell(0), rows.size()));
      }
    } else if (sheet.header().isEmpty()
        && row.cells().size() >= sheet.width() - 1
        && row.width() <= sheet.width()
        && looksLikeANode(row)) {
      throw CoordinateParser.isMeasure(row.cell(across))
          ? row.notANumber(up, columns.up().word())
          : row.notANumber(across, columns.across().word());
    }
  }

  private boolean isUnits(Row row) {
    return Stream.of(across, up).map(row::cell).allMatch(UNIT.asMatchPredicate())
        && row.numberCount() == 0
        && (!row.cell(across).isEmpty()
            || (row.width() == 1 && !columns.of(Role.ID).equals(OptionalInt.of(0)))
            || (row.cell(0).contains(" ") && row.cells().size() == 1));
  }

  private boolean looksLikeANode(Row row) {
    return CoordinateParser.isNumberLike(row.cell(across))
        || CoordinateParser.isNumberLike(row.cell(0))
        || (row.width() == sheet.width() && row.cell(up).matches("(?i)nan|.*\\d[.,]\\d.*"));
  }
}
