package meb.io.interpret;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.io.format.ColumnChoice;
import meb.io.format.CoordinateParser;
import meb.io.format.Extract;
import meb.io.format.Role;
import meb.io.format.Sheet;
import meb.io.format.Sheets;
import meb.io.text.Row;
import meb.model.InputException;
import meb.text.Decimals;

/**
 * Which column of a table has which role, counted from 0.
 *
 * @param spareIds columns that stand in for an empty id
 */
public record Columns(Map<Role, Integer> byRole, Order order, List<Integer> spareIds) {
  /** How it is known which coordinate is which. */
  public enum Order {
    NAMED,
    BY_POSITION,
    IN_ONE_CELL
  }

  public Columns(Map<Role, Integer> byRole) {
    this(byRole, Order.NAMED, List.of());
  }

  /** What the user has chosen and, if that leaves the coordinates open, what the table shows. */
  static Columns of(Extract.Nodes nodes, ColumnChoice choice) {
    Sheet sheet = nodes.sheet();
    Map<Role, Integer> chosen = ChosenColumns.in(sheet, choice);
    if (Stream.of(Role.X, Role.Y, Role.LAT, Role.LON).anyMatch(chosen::containsKey)) {
      return checked(new Columns(chosen), sheet);
    }
    Columns shown =
        NamedColumns.namesPositions(nodes)
                || sheet.header().filter(header -> header.line() == 0).isPresent()
            ? NamedColumns.of(nodes)
            : byPosition(sheet);
    Map<Role, Integer> roles = new EnumMap<>(shown.byRole);
    roles.values().removeAll(chosen.values());
    roles.putAll(chosen);
    return checked(
        new Columns(roles, shown.order, chosen.containsKey(Role.ID) ? List.of() : shown.spareIds),
        sheet);
  }

  private static Columns checked(Columns columns, Sheet sheet) {
    Map<Role, Integer> roles = columns.byRole;
    boolean plane =
        roles.containsKey(Role.X) && roles.containsKey(Role.Y) && !roles.containsKey(Role.LAT);
    boolean globe = roles.containsKey(Role.LAT) && roles.containsKey(Role.LON);
    if (plane == globe
        || Set.copyOf(roles.values()).size() < roles.size()
        || roles.keySet().stream().anyMatch(Role::isOfLinks)) {
      throw new InputException(
          "choose different columns for either x and y, or lat and lon; the columns are: "
              + Sheets.listing(sheet));
    }
    return columns;
  }

  /** The same columns, with these two as the longitude and the latitude. */
  Columns asDegrees(int longitude, int latitude) {
    Map<Role, Integer> roles = new EnumMap<>(byRole);
    roles.keySet().removeAll(Set.of(Role.X, Role.Y));
    roles.putAll(Map.of(Role.LON, longitude, Role.LAT, latitude));
    return new Columns(roles, order, spareIds);
  }

  public OptionalInt of(Role role) {
    Integer column = byRole.get(role);
    return column == null ? OptionalInt.empty() : OptionalInt.of(column);
  }

  boolean inDegrees() {
    return byRole.containsKey(Role.LAT);
  }

  Role across() {
    return inDegrees() ? Role.LON : Role.X;
  }

  Role up() {
    return inDegrees() ? Role.LAT : Role.Y;
  }

  /** "id = mac, x = column 2". */
  String describe(Sheet sheet) {
    return new TreeMap<>(byRole)
        .entrySet().stream()
            .map(entry -> entry.getKey().word() + " = " + sheet.label(entry.getValue()))
            .collect(Collectors.joining(", "));
  }

  private static Columns inOrder(Role... roles) {
    return new Columns(
        IntStream.range(0, roles.length)
            .boxed()
            .collect(Collectors.toMap(column -> roles[column], column -> column)),
        Order.BY_POSITION,
        List.of());
  }

  private static Columns byPosition(Sheet sheet) {
    List<Row> rows = sheet.first();
    if (sheet.width() == 2) {
      return inOrder(Role.X, Role.Y);
    }
    boolean labelledFirst =
        !CoordinateParser.isMeasure(rows.get(0).cell(0))
            && !CoordinateParser.isNumberLike(rows.get(0).cell(0));
    if (sheet.width() > 3) {
      throw new UnclearColumnsException(
          "line "
              + rows.get(0).line()
              + ": nothing says which of the "
              + sheet.width()
              + " columns are the coordinates",
          sheet,
          "x=COLUMN,y=COLUMN",
          linkHint(rows));
    }
    if (!labelledFirst && rows.stream().noneMatch(row -> CoordinateParser.isMeasure(row.cell(2)))) {
      return inOrder(Role.X, Role.Y, Role.ID);
    }
    if (labelledFirst || couldBeIds(sheet)) {
      return inOrder(Role.ID, Role.X, Role.Y);
    }
    return inOrder(Role.X, Role.Y, Role.Z);
  }

  /** Whole numbers in the first of three columns could be ids, or else x beside y and z. */
  private static boolean couldBeIds(Sheet sheet) {
    List<Row> rows = sheet.first();
    double[] values =
        rows.stream().mapToDouble(row -> Decimals.parse(row.cell(0)).orElse(Double.NaN)).toArray();
    if (Arrays.stream(values).anyMatch(Double::isNaN)) {
      return true;
    }
    if (rows.stream().anyMatch(row -> row.cell(0).matches(".*[.,]\\d*[1-9].*"))) {
      return false;
    }
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    boolean rising = IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
    boolean distinct =
        Arrays.stream(values).distinct().count()
            >= Math.max(values.length - 1, Math.min(2, values.length));
    boolean onlyTheyAreWhole = rows.stream().anyMatch(row -> row.cell(1).matches(".*[.,].*"));
    if (range.getMin() >= 0
        && distinct
        && (rising || onlyTheyAreWhole || range.getMax() <= 2.0 * values.length)) {
      return true;
    }
    throw new UnclearColumnsException(
        "line "
            + rows.get(0).line()
            + ": the columns could be 'x y z', or 'id x y' with ids out of order or used twice",
        sheet,
        linkHint(rows).isEmpty() && Arrays.stream(values).distinct().count() > 1
            ? "x=1,y=2,z=3"
            : "x=COLUMN,y=COLUMN",
        linkHint(rows));
  }

  /** Whole numbers that stand in both of the first columns may be senders and receivers. */
  private static String linkHint(List<Row> rows) {
    Set<String> senders = rows.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
    boolean possible =
        senders.size() < rows.size()
            && rows.stream().allMatch(row -> (row.cell(0) + row.cell(1)).matches("\\d++"));
    return possible
        ? "If each row is a link, say so with --table costs, distances, gains, losses or rssi. "
        : "";
  }
}
