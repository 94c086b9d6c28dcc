package meb.io.interpret;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.io.format.ColumnChoice;
import meb.io.format.CoordinateParser;
import meb.io.format.Heading;
import meb.io.format.Reading;
import meb.io.format.Role;
import meb.io.format.Sheet;
import meb.io.format.Sheets;
import meb.model.InputException;
import meb.text.Decimals;

/** Tells the roles of a link's columns: its two ends, its value, and whether it delivered. */
final class LinkColumns {
  private final Sheet sheet;
  private final List<Heading> headings;
  private final Map<Role, Integer> roles = new EnumMap<>(Role.class);

  private LinkColumns(Sheet sheet) {
    this.sheet = sheet;
    headings = Sheets.headings(sheet);
  }

  static boolean hasValue(Sheet sheet) {
    return new LinkColumns(sheet).namedValue(Reading.Table.AUTO).isPresent();
  }

  /** A value of which nothing is known has the role of a cost. */
  static Columns of(Sheet sheet, Reading reading) {
    LinkColumns columns = new LinkColumns(sheet);
    ColumnChoice choice = new ColumnChoice(reading.columns());
    if (choice.isOfLinks()) {
      columns.roles.putAll(ChosenColumns.in(sheet, choice));
    }
    if (Set.copyOf(columns.roles.values()).size() < columns.roles.size()
        || !columns.roles.keySet().stream().allMatch(Role::isOfLinks)
        || Role.LINK_VALUES.stream().filter(columns.roles::containsKey).count() > 1) {
      throw new InputException(
          "choose different columns for from, to and one value; the columns are: "
              + Sheets.listing(sheet));
    }
    if (columns.roles.isEmpty()
        && sheet.header().isEmpty()
        && sheet.width() > 3
        && columns.startsLikeTossim()) {
      columns.roles.putAll(Map.of(Role.FROM, 0, Role.TO, 1, Role.COST, 2));
    }
    columns.takeEnd(Role.FROM);
    columns.takeEnd(Role.TO);
    if (!columns.roles.containsKey(Role.PDR)) {
      columns.find(Role.PDR).ifPresent(column -> columns.roles.put(Role.PDR, column));
    }
    if (Role.LINK_VALUES.stream().noneMatch(columns.roles::containsKey)) {
      columns.takeValue(reading.table());
    }
    return new Columns(columns.roles);
  }

  static Reading.Table meaning(Role value) {
    return Map.of(
            Role.COST,
            Reading.Table.COSTS,
            Role.DISTANCE,
            Reading.Table.DISTANCES,
            Role.GAIN,
            Reading.Table.GAINS,
            Role.LOSS,
            Reading.Table.LOSSES,
            Role.RSSI,
            Reading.Table.RSSI)
        .getOrDefault(value, Reading.Table.AUTO);
  }

  /** Two ids and negative dB, whatever follows. */
  private boolean startsLikeTossim() {
    return sheet.first().stream().allMatch(row -> LinkList.number(row.cell(2)).orElse(0) <= -10);
  }

  private void takeEnd(Role end) {
    if (!roles.containsKey(end)) {
      boolean headed = sheet.header().filter(Sheets::namesLinks).isPresent();
      if (!headed && sheet.width() > 3) {
        throw unclear("nothing says which columns are the sender, the receiver and the value");
      }
      roles.put(
          end,
          (headed ? find(end) : free().findFirst())
              .orElseThrow(() -> unclear("no column is clearly '" + end.word() + "'")));
    }
  }

  private void takeValue(Reading.Table asked) {
    Optional<Role> named = namedValue(asked);
    if (named.isPresent()) {
      roles.put(named.get(), find(named.get()).orElseThrow());
      return;
    }
    int[] numbers =
        free()
            .filter(this::holdsNumbers)
            .filter(
                column ->
                    headings.get(column).words().stream()
                        .noneMatch(
                            word ->
                                word.matches(
                                    "id|key|time\\w*|channel|lqi|snr|count|packets?|loss|quality")))
            .toArray();
    if (numbers.length > 1) {
      throw unclear("nothing says which column is the links' value");
    }
    if (numbers.length == 0) {
      throw new InputException(
          "these links have no cost, distance, gain, loss or signal strength, and their nodes no"
              + " positions; the columns are: "
              + Sheets.listing(sheet));
    }
    roles.put(Role.COST, numbers[0]);
  }

  private Optional<Role> namedValue(Reading.Table asked) {
    return Stream.concat(
            Role.LINK_VALUES.stream().filter(role -> meaning(role) == asked),
            Role.LINK_VALUES.stream())
        .filter(role -> find(role).isPresent())
        .findFirst();
  }

  /**
   * By its own name; or by a hint, where an id or a mean goes before the other columns about it.
   */
  private OptionalInt find(Role role) {
    boolean end = role == Role.FROM || role == Role.TO;
    return free()
        .filter(
            column ->
                role.fits(headings.get(column)) || role.isNamedBy(headings.get(column).lastPart()))
        .filter(
            column ->
                end
                    ? !describesAnEnd(headings.get(column))
                    : mayHoldNumbers(column) || (sheet.width() == 3 && role != Role.PDR))
        .filter(column -> role != Role.LOSS || !isShare(column))
        .boxed()
        .min(
            Comparator.comparing((Integer column) -> !role.isNamedBy(headings.get(column)))
                .thenComparing(
                    column ->
                        headings.get(column).words().stream()
                            .noneMatch(word -> word.matches("id|mean|avg|average"))))
        .map(OptionalInt::of)
        .orElseGet(OptionalInt::empty);
  }

  /** Such as "tx_power" or "src_lat". */
  private static boolean describesAnEnd(Heading heading) {
    return heading.words().stream()
        .anyMatch(
            word ->
                word.matches(
                    "[xyz]|lat\\w*|lon\\w*|lng|power|count|time\\w*|gain|rssi|height|length"));
  }

  /** A "loss" may be of packets. */
  private boolean isShare(int column) {
    return sheet.heading(column).contains("%")
        || sheet.first().stream()
            .allMatch(row -> Math.abs(Decimals.parse(row.cell(column)).orElse(0)) <= 1);
  }

  private boolean holdsNumbers(int column) {
    return sheet.first().stream().anyMatch(row -> LinkList.number(row.cell(column)).isPresent());
  }

  private boolean mayHoldNumbers(int column) {
    return holdsNumbers(column)
        || sheet.first().stream().allMatch(row -> CoordinateParser.isMissing(row.cell(column)));
  }

  private IntStream free() {
    return IntStream.range(0, headings.size()).filter(column -> !roles.containsValue(column));
  }

  private InputException unclear(String doubt) {
    return new UnclearColumnsException(
        "in this list of links, " + doubt, sheet, "from=COLUMN,to=COLUMN,cost=COLUMN", "");
  }
}
