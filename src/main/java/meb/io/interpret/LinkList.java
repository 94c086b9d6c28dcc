package meb.io.interpret;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import meb.io.format.CoordinateParser;
import meb.io.format.Extract;
import meb.io.format.Heading;
import meb.io.format.Names;
import meb.io.format.Reading;
import meb.io.format.Role;
import meb.io.format.Sheet;
import meb.io.format.Sheets;
import meb.io.text.Row;
import meb.model.LinkTable;
import meb.text.Decimals;
import meb.text.Figures;

/**
 * Makes a matrix of a table with a link in each row, in one pass. Rows of one link are averaged.
 */
final class LinkList {
  private static final int MOST_ROWS = LinkTable.MAX_NODES * LinkTable.MAX_NODES;

  private final Sheet sheet;
  private final int from;
  private final int to;
  private final int value;
  private final OptionalInt delivery;
  private final Reading.Table holds;
  private final int width;
  private final Map<String, Integer> indices = new LinkedHashMap<>();
  private final List<Integer> lines = new ArrayList<>();
  private final List<double[]> sums = new ArrayList<>();
  private final List<int[]> counts = new ArrayList<>();
  private int rowCount;
  private int repeated;
  private int silent;
  private int loops;
  private int endless;

  private LinkList(Sheet sheet, Columns columns, Reading reading) {
    this.sheet = sheet;
    from = columns.of(Role.FROM).orElseThrow();
    to = columns.of(Role.TO).orElseThrow();
    Role role =
        Role.LINK_VALUES.stream().filter(columns.byRole()::containsKey).findFirst().orElseThrow();
    value = columns.of(role).orElseThrow();
    delivery = columns.of(Role.PDR);
    holds =
        reading.table().isLinks()
            ? reading.table()
            : role == Role.COST ? Reading.Table.AUTO : LinkColumns.meaning(role);
    width = Collections.max(columns.byRole().values()) + 1;
  }

  static Extract.Matrix read(Extract.Links links, Reading reading, Notes notes) {
    Sheet sheet = links.sheet();
    Columns columns = LinkColumns.of(sheet, reading);
    LinkList list = new LinkList(sheet, columns, reading);
    int top = sheet.first().get(0).line();
    links.ids().stream().filter(id -> !id.isEmpty()).forEach(id -> list.indexOf(id, top));
    sheet.top().stream().filter(list::isDamagedLink).forEach(list::take);
    Sheets.body(sheet).forEach(list::take);

    if (list.counts.stream().allMatch(row -> row.length == 0)) {
      throw sheet
          .first()
          .get(0)
          .error(
              "found no link: in every row a node or the value is missing, or nothing was"
                  + " delivered");
    }
    list.report(columns, notes);
    Extract.Matrix matrix = list.toMatrix();
    // Headings that name no sender, such as node1 and node2, give no direction; Gephi says so.
    if (links.bothWays()
        || sheet.first().stream().allMatch(row -> row.cells().contains("Undirected"))
        || Heading.of(sheet.heading(list.from)).joined().matches("node[1a]|u")) {
      LinkValues.mirror(matrix.values());
      notes.remark("The links have no direction, so each holds both ways.");
    }
    return matrix;
  }

  /** A damaged first link must not pass for a title. */
  private boolean isDamagedLink(Row row) {
    return sheet.header().isEmpty() && row.cells().size() == sheet.width() && row.numberCount() > 1;
  }

  /** With or without its unit. */
  static OptionalDouble number(String cell) {
    OptionalDouble plain = Decimals.parse(cell);
    return plain.isPresent() ? plain : Decimals.parse(cell.replaceFirst("(?i)(dBm?|mW?|%)$", ""));
  }

  private void take(Row row) {
    if (++rowCount > MOST_ROWS) {
      throw row.error("a list can hold at most 4 million links");
    }
    if (row.cells().size() < width
        || row.width() > sheet.header().orElse(sheet.first().get(0)).cells().size()) {
      throw row.error(
          "expected %s like the other links, but found %d"
              .formatted(Figures.count(sheet.width(), "value"), row.width()));
    }
    if (isNobody(row.cell(from)) || isNobody(row.cell(to))) {
      endless++;
      return;
    }
    int sender = indexOf(row.cell(from), row.line());
    int receiver = indexOf(row.cell(to), row.line());
    OptionalDouble measured = number(row.cell(value));
    if (measured.isEmpty()
        && !CoordinateParser.isMissing(row.cell(value))
        && !row.cell(value).matches("(?i)nan|-?inf(inity)?")) {
      throw row.notANumber(value, "the link's value");
    }
    if (sender == receiver) {
      loops++;
    } else if (measured.isEmpty()
        || (delivery.isPresent() && number(row.cell(delivery.getAsInt())).orElse(1) == 0)
        || (holds == Reading.Table.RSSI && measured.getAsDouble() == 0)) {
      silent++;
    } else {
      add(sender, receiver, measured.getAsDouble(), row.line());
    }
  }

  private static boolean isNobody(String id) {
    return id.isEmpty() || id.equals("-");
  }

  private void add(int sender, int receiver, double measured, int line) {
    if (counts.get(sender).length <= receiver) {
      int length = Math.min(LinkTable.MAX_NODES, 2 * indices.size());
      sums.set(sender, Arrays.copyOf(sums.get(sender), length));
      counts.set(sender, Arrays.copyOf(counts.get(sender), length));
    }
    sums.get(sender)[receiver] += measured;
    if (counts.get(sender)[receiver]++ > 0) {
      repeated++;
    }
    if (measured < 0) {
      // Where a complaint about the sign will point.
      lines.set(sender, line);
    }
  }

  private int indexOf(String id, int line) {
    Integer known = indices.get(id);
    if (known != null) {
      return known;
    }
    LinkTable.requireWithinLimit(indices.size() + 1);
    indices.put(id, indices.size());
    lines.add(line);
    sums.add(new double[0]);
    counts.add(new int[0]);
    return indices.size() - 1;
  }

  private Extract.Matrix toMatrix() {
    int size = indices.size();
    double[][] values = new double[size][0];
    for (int sender = 0; sender < size; sender++) {
      double[] sum = sums.set(sender, new double[0]);
      int[] count = counts.set(sender, new int[0]);
      values[sender] = new double[size];
      Arrays.setAll(
          values[sender],
          receiver ->
              receiver < count.length && count[receiver] > 0
                  ? sum[receiver] / count[receiver]
                  : LinkTable.NO_LINK);
    }
    return new Extract.Matrix(
        indices.keySet().stream().map(NodeCollector::unguarded).toList(),
        true,
        values,
        lines,
        holds,
        Reading.Zeros.FREE);
  }

  private void report(Columns columns, Notes notes) {
    if (sheet.header().isEmpty()) {
      notes.warn(
          "Each row was read as a link: sender, receiver, value (--table nodes reads it as a"
              + " node).");
    } else if (sheet.width() > 3 || sheet.header().filter(Sheets::namesLinks).isEmpty()) {
      List<String> unused =
          IntStream.range(0, sheet.width())
              .filter(column -> !columns.byRole().containsValue(column))
              .mapToObj(sheet::label)
              .toList();
      notes.remark(
          "Columns used: "
              + columns.describe(sheet)
              + (unused.isEmpty() ? "." : "; not used: " + Names.some(unused) + "."));
    }
    if (endless > 0) {
      notes.warn("Left out " + Figures.count(endless, "row") + " without a sender or a receiver.");
    }
    if (silent > 0) {
      notes.warn(
          "Left out "
              + Figures.count(silent, "row")
              + " with no value, or in which nothing was delivered.");
    }
    if (loops > 0) {
      notes.remark("Left out " + Figures.count(loops, "row") + " from a node to itself.");
    }
    if (repeated > 0) {
      notes.remark(
          "Several rows for one link count as their mean" + (holds.isDecibels() ? " in dB." : "."));
    }
  }
}
