package meb.io.format;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.io.text.Row;
import meb.model.Network;
import meb.text.Figures;

/** Reads a table with a node in each row. */
final class NodeTable {
  private static final List<Role> ROLES = List.of(Role.values());
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt):?");
  private static final Pattern MEAN = Pattern.compile("(?i)(average|mean|mittelwert):?");

  private final Sheet sheet;
  private final Sites sites;
  private final Columns columns;
  private final int across;
  private final int up;

  private NodeTable(Sheet sheet, Sites sites) {
    this.sheet = sheet;
    this.sites = sites;
    columns = Columns.of(sheet, sites.reading().columns());
    across = columns.of(columns.across()).orElseThrow();
    up = columns.of(columns.up()).orElseThrow();
  }

  static void read(Sheet sheet, Sites sites) {
    new NodeTable(sheet, sites).read();
  }

  private void read() {
    List<Row> body = sheet.body().limit(Network.MAX_NODES + 1).map(this::neededCells).toList();
    Network.requireWithinLimit(body.size());
    sheet.top().forEach(row -> requireNotANode(row, body.size()));
    boolean inDegrees = sites.reading().inDegrees(columns.inDegrees());
    if (inDegrees) {
      sites.expectDegrees();
    }
    Measures measures =
        new Measures(
            body.stream()
                .flatMap(
                    row ->
                        Stream.of(Role.X, Role.Y, Role.Z, Role.LAT, Role.LON)
                            .map(role -> row.cell(place(role))))
                .filter(cell -> !cell.isEmpty())
                .toList());
    // Lengths are in the unit of the first x; beside degrees they are in metres.
    OptionalDouble unit = inDegrees ? OptionalDouble.of(1) : unitOf(body.get(0), Role.X);
    for (Row row : withoutSummary(body, measures)) {
      String id =
          columns.of(Role.ID).isEmpty()
              ? Integer.toString(sites.count())
              : row.cell(place(Role.ID));
      ToDoubleFunction<Role> value =
          role ->
              measures.read(row, place(role), role)
                  * (unit.isPresent()
                      ? unitOf(row, role).orElse(unit.getAsDouble()) / unit.getAsDouble()
                      : 1);
      sites.add(
          row.line(),
          id,
          value.applyAsDouble(columns.across()),
          value.applyAsDouble(columns.up()),
          columns.of(Role.Z).isEmpty() || sites.reading().flat() ? 0 : value.applyAsDouble(Role.Z),
          row.cell(place(Role.RANGE)).isEmpty()
              ? OptionalDouble.empty()
              : OptionalDouble.of(value.applyAsDouble(Role.RANGE)));
    }
    noteTheColumns(inDegrees);
  }

  /** Drops a spreadsheet's last row of totals. The name is not enough: a node may bear it too. */
  private List<Row> withoutSummary(List<Row> body, Measures measures) {
    List<Row> nodes = body.subList(0, body.size() - 1);
    Row last = body.get(nodes.size());
    String label = last.cell(place(Role.ID));
    boolean mean = MEAN.matcher(label).matches();
    if (nodes.size() < 2 || !(mean || TOTAL.matcher(label).matches())) {
      return body;
    }
    for (Role role : List.of(columns.across(), columns.up())) {
      ToDoubleFunction<Row> value = row -> measures.read(row, place(role), role);
      double exact = nodes.stream().mapToDouble(value).sum() / (mean ? nodes.size() : 1);
      if (!isRounded(value.applyAsDouble(last), exact)) {
        return body;
      }
    }
    sites.note("Line %d (%s) sums up the others, and is no node.".formatted(last.line(), label));
    return nodes;
  }

  private static boolean isRounded(double stated, double exact) {
    return Math.abs(stated - exact) <= 0.005 + 1e-3 * Math.abs(exact);
  }

  private OptionalDouble unitOf(Row row, Role role) {
    return Measures.metresPerUnit(
        row.cell(place(role)),
        columns.of(role).stream().mapToObj(sheet::heading).findFirst().orElse(""));
  }

  /** The row with a cell for each role, in their order; a wide table is never held whole. */
  private Row neededCells(Row row) {
    int room = sheet.header().orElse(sheet.first().get(0)).cells().size();
    // A row of another length has lost or gained a separator, and its cells may have slipped.
    if (row.cells().size() < sheet.width() || row.width() > room) {
      throw row.error(
          "expected %s like %s, but found %d"
              .formatted(
                  Figures.count(sheet.width(), "value"),
                  sheet.header().isPresent() ? "the header" : "the first node",
                  row.width()));
    }
    return new Row(
        row.line(),
        ROLES.stream()
            .map(role -> columns.of(role).stream().mapToObj(row::cell).findFirst().orElse(""))
            .toList());
  }

  /** A damaged first node must not pass for a title. */
  private void requireNotANode(Row row, int nodeCount) {
    boolean belowHeader = sheet.header().filter(header -> header.line() < row.line()).isPresent();
    if (row.width() == 1 && row.numberCount() == 1) {
      if (row.number(0, "the count") != nodeCount) {
        throw row.error(
            "the lone value %s is neither a node nor the number of nodes, which is %d"
                .formatted(row.cell(0), nodeCount));
      }
    } else if (belowHeader
        ? !isUnits(row)
        : sheet.header().isEmpty()
            && row.cells().size() >= sheet.width() - 1
            && row.width() <= sheet.width()
            && looksLikeANode(row)) {
      throw Measures.isMeasure(row.cell(across))
          ? row.notANumber(up, columns.up().word())
          : row.notANumber(across, columns.across().word());
    }
  }

  private boolean isUnits(Row row) {
    return Stream.of(across, up)
            .map(row::cell)
            .allMatch(cell -> cell.matches("(?i)[(\\[]?(|[kcm]?m|ft|°|deg\\w*|met[er]+s?)[)\\]]?"))
        && row.numberCount() == 0
        && (row.width() == 1 || !row.cell(across).isEmpty());
  }

  private boolean looksLikeANode(Row row) {
    return Sheet.isNumberLike(row.cell(across))
        || Sheet.isNumberLike(row.cell(0))
        || (row.width() == sheet.width() && row.cell(up).matches("(?i)nan|.*\\d[.,]\\d.*"));
  }

  private void noteTheColumns(boolean inDegrees) {
    boolean obvious =
        sheet.width() == columns.byRole().size()
            && !inDegrees
            && columns.of(Role.RANGE).isEmpty()
            && (sheet.header().isEmpty()
                ? columns.of(Role.Z).isEmpty()
                : Sheet.namesCoordinates(sheet.header().get()));
    if (!obvious) {
      sites.note("Columns used: " + columns.describe(sheet) + ".");
    }
    IntStream.range(0, sheet.width())
        .filter(
            column ->
                columns.of(Role.Z).isEmpty()
                    && sheet.heading(column).matches("(?i)(alt|elev)(itud|ation|\\b|_).*"))
        .findFirst()
        .ifPresent(
            column ->
                sites.note(
                    sheet.label(column) + " is not used as a height unless you choose it as z."));
  }

  /** Where {@link #neededCells} puts a role. */
  private static int place(Role role) {
    return ROLES.indexOf(role);
  }
}
