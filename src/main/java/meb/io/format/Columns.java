package meb.io.format;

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
import meb.io.text.Row;
import meb.model.InputException;
import meb.text.Decimals;
import meb.text.Figures;

/** Which column of a table has which role, counted from 0. */
public record Columns(Map<Role, Integer> byRole) {
  /** What the user has chosen, or else what the table shows. */
  public static Columns of(Sheet sheet, String choice) {
    if (!choice.isBlank()) {
      return chosen(sheet, List.of(choice.split(",", -1)).stream().map(String::strip).toList());
    }
    return sheet.header().filter(Sheet::namesCoordinates).isPresent()
        ? NamedColumns.of(sheet)
        : byPosition(sheet);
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
            .collect(Collectors.toMap(column -> roles[column], column -> column)));
  }

  private static Columns byPosition(Sheet sheet) {
    List<Row> rows = sheet.first();
    if (sheet.width() == 2) {
      return inOrder(Role.X, Role.Y);
    }
    boolean labelledFirst =
        !Measures.isMeasure(rows.get(0).cell(0)) && !Sheet.isNumberLike(rows.get(0).cell(0));
    if (sheet.width() > 3) {
      throw new UnclearColumnsException(
          "line "
              + rows.get(0).line()
              + ": nothing says which of the "
              + sheet.width()
              + " columns are the coordinates",
          sheet,
          "id=1,x=2,y=3");
    }
    if (!labelledFirst && rows.stream().noneMatch(row -> Measures.isMeasure(row.cell(2)))) {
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
        "x=1,y=2,z=3");
  }

  private static Columns chosen(Sheet sheet, List<String> parts) {
    Map<Role, Integer> roles = new EnumMap<>(Role.class);
    List<Role> usual =
        parts.size() == 2 ? List.of(Role.X, Role.Y) : List.of(Role.ID, Role.X, Role.Y, Role.Z);
    boolean allNamed =
        parts.size() <= usual.size()
            && parts.stream().allMatch(part -> find(sheet, part).isPresent());
    for (int place = 0; place < parts.size(); place++) {
      String[] sides = parts.get(place).split("=", 2);
      String name = sides[sides.length - 1].strip();
      if (sides.length == 2) {
        roles.put(
            role(sides[0].strip(), sheet),
            find(sheet, name).orElseThrow(() -> unknown(name, sheet)));
      } else if (allNamed) {
        roles.put(
            Stream.of(Role.values())
                .filter(role -> role.isNamedBy(name))
                .findFirst()
                .orElse(usual.get(place)),
            find(sheet, name).orElseThrow());
      } else if (!name.matches("[-_]?")) {
        roles.put(role(name, sheet), place);
      }
    }
    boolean plane =
        roles.containsKey(Role.X) && roles.containsKey(Role.Y) && !roles.containsKey(Role.LAT);
    boolean globe = roles.containsKey(Role.LAT) && roles.containsKey(Role.LON);
    if (plane == globe || Set.copyOf(roles.values()).size() < roles.size()) {
      throw new InputException(
          "choose different columns for either x and y, or lat and lon; the columns are: "
              + sheet.listing());
    }
    return new Columns(roles);
  }

  private static Role role(String word, Sheet sheet) {
    return Stream.of(Role.values())
        .filter(role -> role.isNamedBy(word))
        .findFirst()
        .orElseThrow(() -> unknown(word, sheet));
  }

  private static InputException unknown(String word, Sheet sheet) {
    return new InputException(
        "--columns: '"
            + Figures.shortened(word, 30)
            + "' is not understood; the roles are id, x, y, z, lat, lon and range, and the columns"
            + " are: "
            + sheet.listing());
  }

  private static OptionalInt find(Sheet sheet, String name) {
    return IntStream.range(0, sheet.width())
        .filter(
            column ->
                name.equals(Integer.toString(column + 1))
                    || (!name.isEmpty() && name.equalsIgnoreCase(sheet.heading(column))))
        .findFirst();
  }
}
