package meb.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import meb.model.InputException;
import meb.model.Network;
import meb.model.Node;
import meb.text.Decimals;
import meb.text.Figures;

/** Reads {@code x y} or {@code id x y} lines, below an optional title, node count and header. */
final class NodeTable {
  private NodeTable() {}

  static Network parse(String name, String text) {
    List<Row> rows = RowSplitter.split(text);
    List<Row> top = rows.stream().takeWhile(row -> row.numberCount() < 2).toList();
    List<Row> body = rows.subList(top.size(), rows.size());
    if (body.isEmpty()) {
      String cause = "found no nodes; expected lines of 'x y' or 'id x y'";
      throw rows.isEmpty() ? new InputException(cause) : rows.get(0).error(cause);
    }
    Network.requireWithinLimit(body.size());
    Optional<Columns> named = top.stream().flatMap(row -> Columns.named(row).stream()).findFirst();
    Columns columns = named.orElseGet(() -> Columns.byPosition(body));
    if (named.isEmpty()) {
      body.forEach(row -> requireWidth(row, columns));
    }
    top.forEach(row -> requireNotANode(row, columns, body.size()));
    requirePlainDecimals(body, columns);
    return Network.of(name, nodes(body, columns));
  }

  private static void requireWidth(Row row, Columns columns) {
    if (row.cells().size() != columns.y() + 1) {
      throw row.error(
          "expected '%s' like the first node, but found %s"
              .formatted(
                  columns.id() < 0 ? "x y" : "id x y", Figures.count(row.cells().size(), "value")));
    }
  }

  /** A damaged first node must not pass for a title. */
  private static void requireNotANode(Row row, Columns columns, int nodeCount) {
    List<String> cells = row.cells();
    if (cells.size() == 1 && row.numberCount() == 1) {
      if (Decimals.parse(cells.get(0)).orElseThrow() != nodeCount) {
        throw row.error(
            "the lone value %s is neither a node nor the number of nodes, which is %d"
                .formatted(cells.get(0), nodeCount));
      }
      return;
    }
    boolean numberLike =
        row.numberCount() > 0
            || cells.stream()
                .anyMatch(cell -> cell.matches("(?i)[+-]?(nan|inf|infinity|\\d[\\d.e+]*)"));
    if (numberLike && cells.size() == Math.max(columns.x(), columns.y()) + 1) {
      coordinate(row, columns.x(), "x");
      coordinate(row, columns.y(), "y");
    }
  }

  /** Refuses a comma that may just as well separate thousands. */
  private static void requirePlainDecimals(List<Row> body, Columns columns) {
    List<String> all = body.stream().flatMap(row -> coordinateCells(row, columns)).toList();
    boolean points = all.stream().anyMatch(cell -> cell.contains("."));
    boolean likeThousands =
        all.stream().allMatch(cell -> cell.matches("-?(\\d{1,3}|[1-9]\\d{0,2},\\d{3})"))
            && all.stream().anyMatch(cell -> cell.matches("-?[1-9]\\d\\d"));
    if (!points && !likeThousands) {
      return;
    }
    for (Row row : body) {
      Optional<String> doubtful =
          coordinateCells(row, columns).filter(cell -> cell.contains(",")).findFirst();
      if (doubtful.isPresent()) {
        throw row.error(
            "the comma in '"
                + Figures.shortened(doubtful.get(), 30)
                + "' could mark decimals or thousands; write numbers as 1234.5");
      }
    }
  }

  private static Stream<String> coordinateCells(Row row, Columns columns) {
    return Stream.of(cell(row, columns.x(), "x"), cell(row, columns.y(), "y"));
  }

  private static List<Node> nodes(List<Row> body, Columns columns) {
    List<Node> nodes = new ArrayList<>();
    Map<String, Row> firstUse = new HashMap<>();
    for (Row row : body) {
      String id = columns.id() < 0 ? Integer.toString(nodes.size()) : cell(row, columns.id(), "id");
      Row earlier = firstUse.putIfAbsent(id, row);
      if (earlier != null) {
        throw row.error("the id " + id + " is already used on line " + earlier.line());
      }
      nodes.add(new Node(id, coordinate(row, columns.x(), "x"), coordinate(row, columns.y(), "y")));
    }
    return nodes;
  }

  private static double coordinate(Row row, int column, String what) {
    String cell = cell(row, column, what);
    return Decimals.parse(cell)
        .orElseThrow(
            () ->
                row.error(
                    what
                        + " is '"
                        + Figures.shortened(cell, 30)
                        + "', which is not a finite number"));
  }

  private static String cell(Row row, int column, String what) {
    if (column >= row.cells().size() || row.cells().get(column).isBlank()) {
      throw row.error(what + " is missing");
    }
    return row.cells().get(column);
  }
}
