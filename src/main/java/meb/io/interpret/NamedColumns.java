package meb.io.interpret;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import meb.io.format.CoordinateParser;
import meb.io.format.Extract;
import meb.io.format.Heading;
import meb.io.format.ReferenceSystem;
import meb.io.format.Role;
import meb.io.format.Sheet;
import meb.io.format.Sheets;
import meb.model.InputException;
import meb.model.Network;
import meb.text.Decimals;

/** Tells the roles of a node's columns from their headings. */
final class NamedColumns {
  private final Extract.Nodes nodes;
  private final Sheet sheet;
  private final List<Heading> headings;
  private final Map<Role, Integer> roles = new EnumMap<>(Role.class);
  private final Map<Integer, String> firstValues = new HashMap<>();
  private Columns.Order order = Columns.Order.NAMED;

  private NamedColumns(Extract.Nodes nodes) {
    this.nodes = nodes;
    sheet = nodes.sheet();
    headings = Sheets.headings(sheet);
    roles.putAll(nodes.stated());
  }

  /** Whether the header has words for a position. */
  static boolean namesPositions(Extract.Nodes nodes) {
    return nodes
        .sheet()
        .header()
        .filter(
            header ->
                Sheet.namesCoordinates(header)
                    || header.cells().stream()
                        .anyMatch(cell -> cell.endsWith("." + Heading.SECOND)))
        .isPresent();
  }

  static Columns of(Extract.Nodes nodes) {
    NamedColumns columns = new NamedColumns(nodes);
    if (!nodes.stated().containsKey(Role.X) && !nodes.stated().containsKey(Role.LAT)) {
      columns.takePosition();
      columns.takeIfSingle(Role.Z);
      columns.takeIfSingle(Role.RANGE);
    }
    List<Integer> ids =
        columns.roles.containsKey(Role.ID)
            ? List.of()
            : IdColumn.find(nodes, columns.headings, columns.roles);
    ids.stream().findFirst().ifPresent(column -> columns.roles.put(Role.ID, column));
    return new Columns(columns.roles, columns.order, ids.stream().skip(1).toList());
  }

  private void takePosition() {
    // Lengths need no projection, so they win over degrees.
    if ((degreesWin() && takePair(Role.LON, Role.LAT))
        || takePair(Role.X, Role.Y)
        || takePair(Role.LON, Role.LAT)) {
      return;
    }
    List<Integer> second =
        free(column -> sheet.heading(column).endsWith("." + Heading.SECOND) && column > 0);
    if (second.isEmpty()) {
      throw unclear("no two columns are clearly the coordinates", "x=COLUMN,y=COLUMN");
    }
    roles.putAll(Map.of(Role.X, second.get(0) - 1, Role.Y, second.get(0)));
    order = Columns.Order.IN_ONE_CELL;
  }

  /** They do if x and y are a layout, or Web Mercator, or the very same columns, as "x_lon" is. */
  private boolean degreesWin() {
    List<Integer> longitudes = candidates(Role.LON);
    List<Integer> latitudes = candidates(Role.LAT);
    if (longitudes.size() != 1 || latitudes.size() != 1) {
      return false;
    }
    int lon = longitudes.get(0);
    List<Integer> across = candidates(Role.X);
    if (across.contains(lon) || across.contains(latitudes.get(0))) {
      return sheet.first().stream()
          .noneMatch(row -> Math.abs(Decimals.parse(row.cell(latitudes.get(0))).orElse(0)) > 90);
    }
    boolean mercator =
        across.size() == 1
            && sheet.first().stream()
                .anyMatch(
                    row -> {
                      double x = Decimals.parse(row.cell(across.get(0))).orElse(0);
                      return Math.abs(x) > 1e3
                          && Math.abs(
                                  Projection.longitudeOfMercator(x)
                                      - Decimals.parse(row.cell(lon)).orElse(0))
                              < 1e-4;
                    });
    return mercator || nodes.system().kind() == ReferenceSystem.Kind.DRAWING;
  }

  private boolean takePair(Role one, Role other) {
    List<Integer> ones = candidates(one);
    List<Integer> others = candidates(other);
    if (ones.isEmpty() || others.isEmpty() || ones.equals(others)) {
      return false;
    }
    if (ones.size() > 1 || others.size() > 1) {
      throw unclear(
          "several columns could be " + one.word() + " and " + other.word(),
          "%s=%d,%s=%d".formatted(one.word(), ones.get(0) + 1, other.word(), others.get(0) + 1));
    }
    roles.put(one, ones.get(0));
    roles.put(other, others.get(0));
    return true;
  }

  private void takeIfSingle(Role role) {
    // In a drawing, a height is that of a node's box, and a z goes with the layout.
    boolean drawing = nodes.system().kind() == ReferenceSystem.Kind.DRAWING && role == Role.Z;
    boolean besideLayout = drawing && roles.containsKey(Role.LAT) && !candidates(Role.X).isEmpty();
    List<Integer> found =
        candidates(role).stream()
            .filter(
                column ->
                    !drawing || (!besideLayout && !headings.get(column).words().contains("height")))
            .filter(this::holdsNumbers)
            .toList();
    if (found.size() == 1) {
      roles.put(role, found.get(0));
    }
  }

  /** The columns with the role's own name or, failing that, those of numbers that hint at it. */
  private List<Integer> candidates(Role role) {
    List<Integer> named =
        free(
            column ->
                role.isNamedBy(headings.get(column)) && holds(column, cell -> !cell.isEmpty()));
    if (!named.isEmpty()) {
      return named;
    }
    List<Integer> hinted =
        free(column -> role.isHintedBy(headings.get(column)) && holdsNumbers(column));
    List<Integer> nested =
        hinted.stream().filter(column -> role.isNamedBy(headings.get(column).lastPart())).toList();
    int least = nested.stream().mapToInt(this::depth).min().orElse(0);
    return nested.isEmpty()
        ? hinted
        : nested.stream().filter(column -> depth(column) == least).toList();
  }

  private int depth(int column) {
    return sheet.heading(column).split("\\.", -1).length;
  }

  private boolean holdsNumbers(int column) {
    return holds(column, CoordinateParser::isMeasure);
  }

  /** If the first rows have nothing in the column, the others are looked at. */
  private boolean holds(int column, Predicate<String> test) {
    if (sheet.first().stream().anyMatch(row -> !CoordinateParser.isMissing(row.cell(column)))) {
      return sheet.first().stream().anyMatch(row -> test.test(row.cell(column)));
    }
    return test.test(firstValues().getOrDefault(column, ""));
  }

  private Map<Integer, String> firstValues() {
    if (firstValues.isEmpty()) {
      Sheets.body(sheet)
          .limit(Network.MAX_NODES)
          .forEach(
              row -> {
                for (int column = 0;
                    column < Math.min(headings.size(), row.cells().size());
                    column++) {
                  if (!row.cell(column).isEmpty()
                      && !firstValues.containsKey(column)
                      && !CoordinateParser.isMissing(row.cell(column))) {
                    firstValues.put(column, row.cell(column));
                  }
                }
              });
    }
    return firstValues;
  }

  private List<Integer> free(IntPredicate test) {
    return IntStream.range(0, headings.size())
        .filter(column -> !roles.containsValue(column))
        .filter(test)
        .boxed()
        .toList();
  }

  private InputException unclear(String doubt, String example) {
    int line = sheet.header().orElseThrow().line();
    return new UnclearColumnsException(
        (line == 0 ? "" : "line " + line + ": ") + doubt, sheet, example, "");
  }
}
