package meb.io.format;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.model.InputException;
import meb.model.Network;

/** Tells the columns' roles from their headings. */
final class NamedColumns {
  private final Sheet sheet;
  private final Map<Role, Integer> roles = new EnumMap<>(Role.class);

  private NamedColumns(Sheet sheet) {
    this.sheet = sheet;
  }

  static Columns of(Sheet sheet) {
    NamedColumns columns = new NamedColumns(sheet);
    // Lengths need no projection, so they win over degrees.
    if (!columns.takePair(Role.X, Role.Y) && !columns.takePair(Role.LON, Role.LAT)) {
      throw columns.unclear("no two columns are clearly the coordinates", "x=1,y=2");
    }
    List.of(Role.Z, Role.RANGE).forEach(columns::takeIfSingle);
    columns.id().ifPresent(column -> columns.roles.put(Role.ID, column));
    return new Columns(columns.roles);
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
    List<Integer> found =
        candidates(role).stream().filter(column -> role != Role.Z || holdsNumbers(column)).toList();
    if (found.size() == 1 && (role == Role.Z || holdsNumbers(found.get(0)))) {
      roles.put(role, found.get(0));
    }
  }

  /** The columns with the role's own name or, failing that, those of numbers that hint at it. */
  private List<Integer> candidates(Role role) {
    List<Integer> named =
        free(
            column ->
                role.isNamedBy(sheet.heading(column))
                    && sheet.first().stream().anyMatch(row -> !row.cell(column).isEmpty()));
    return named.isEmpty()
        ? free(column -> role.isHintedBy(sheet.heading(column)) && holdsNumbers(column))
        : named;
  }

  private boolean holdsNumbers(int column) {
    return sheet.first().stream().anyMatch(row -> Measures.isMeasure(row.cell(column)));
  }

  private List<Integer> free(IntPredicate test) {
    return IntStream.range(0, sheet.width())
        .filter(column -> !roles.containsValue(column))
        .filter(test)
        .boxed()
        .toList();
  }

  /** Among many columns a name or a code may well repeat, and is then not meant as an id. */
  private Optional<Integer> id() {
    List<Integer> named = free(column -> Role.ID.isNamedBy(sheet.heading(column)));
    List<Integer> others = free(column -> true);
    if (named.size() == 1
        || (named.isEmpty()
            && others.size() == 1
            && Role.ID.isHintedBy(sheet.heading(others.get(0))))) {
      return Optional.of(named.isEmpty() ? others.get(0) : named.get(0));
    }
    return Stream.of(
            named,
            free(
                column ->
                    sheet.heading(column).matches("(?i).*[ _]id")
                        || Role.ID.isHintedBy(sheet.heading(column))),
            free(
                column ->
                    column == 0 && (sheet.heading(0).matches("|Unnamed: 0") || !holdsNumbers(0))))
        .flatMap(List::stream)
        .limit(4)
        .filter(this::tellsAllApart)
        .findFirst()
        .or(() -> named.stream().findFirst());
  }

  private boolean tellsAllApart(int column) {
    Set<String> seen = new HashSet<>();
    return sheet
        .body()
        .limit(Network.MAX_NODES)
        .allMatch(row -> !row.cell(column).isEmpty() && seen.add(row.cell(column)));
  }

  private InputException unclear(String doubt, String example) {
    return new UnclearColumnsException(
        "line " + sheet.header().orElseThrow().line() + ": " + doubt, sheet, example);
  }
}
