package meb.io.interpret;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.io.format.CoordinateParser;
import meb.io.format.Extract;
import meb.io.format.Heading;
import meb.io.format.ReferenceSystem;
import meb.io.format.Role;
import meb.io.format.Sheet;
import meb.io.format.Sheets;
import meb.io.text.Row;

/** Finds the column that tells a table's nodes apart: by its heading, and else by its values. */
final class IdColumn {
  private static final int MOST_TRIED = 12;
  private static final Pattern NAMES =
      Pattern.compile(
          "key|id|nom|nome|nombre|naam|navn|namn|nimi|nazwa|název|knoten|nummer|bezeichnung|kennung|n[oœ]e?ud|nodo|nó|knoop|węzeł"
              + "|n[uú]m[eé]ro|num|estaci[oó]n|código|title|hostname|longname|имя|название|номер|узел|名称|名前|节点|编号|番号|이름");

  /** What is measured or said about a node, and may differ from node to node by chance. */
  private static final Pattern PROPERTIES =
      Pattern.compile(
          "t|time\\w*|zeit|date\\w*|year|batter\\w*|charge|energ\\w*|power|demand|weight|cost|load|value|size|radius|range|speed|temp\\w*|alt\\w*|ele\\w*|height|z|floor|level"
              + "|rssi|snr|count|pop\\w*|type|kind|role|status|state|class|group|cluster|colou?r|notes?|remarks?|comments?|desc\\w*|parent|srid");

  private static final Pattern DATE =
      Pattern.compile(
          "\\d{4}-\\d\\d-\\d\\d|\\d\\d?[./]\\d\\d?[./]\\d{4}|\\d\\d?:\\d\\d(:\\d\\d)?$");

  private final Sheet sheet;
  private final List<Heading> headings;
  private final Map<Role, Integer> roles;

  private IdColumn(Sheet sheet, List<Heading> headings, Map<Role, Integer> roles) {
    this.sheet = sheet;
    this.headings = headings;
    this.roles = roles;
  }

  /** The column, and after it those that stand in where it is empty. Empty if there is none. */
  static List<Integer> find(Extract.Nodes nodes, List<Heading> headings, Map<Role, Integer> roles) {
    return new IdColumn(nodes.sheet(), headings, roles)
        .find(
            !nodes.stated().isEmpty() || nodes.system().kind() == ReferenceSystem.Kind.DRAWING,
            nodes.stated().isEmpty());
  }

  /** Whether a user would expect the column to give the ids. */
  static boolean isLikely(Heading heading) {
    return Role.ID.fits(heading) || heading.words().stream().anyMatch(NAMES.asMatchPredicate());
  }

  /** On a map or in records, nothing promises that a point has an id, or one of its own. */
  private List<Integer> find(boolean records, boolean byValues) {
    List<Integer> named =
        free(
            column ->
                Role.ID.isNamedBy(
                    records ? headings.get(column).lastPart() : headings.get(column)));
    if (named.size() == 1 && !records) {
      return named;
    }
    List<Integer> hinted =
        free(
            column ->
                sheet.heading(column).matches("(?i).*[ _]id")
                    || Role.ID.isHintedBy(headings.get(column)));
    List<Integer> likely = free(column -> isLikely(headings.get(column)));
    List<Integer> leading =
        free(
            column ->
                column == 0
                    && (sheet.heading(0).matches("|Unnamed: 0")
                        || sheet.first().stream()
                            .noneMatch(row -> CoordinateParser.isMeasure(row.cell(0)))));
    List<Integer> others =
        free(
            column ->
                headings.get(column).words().stream().noneMatch(PROPERTIES.asMatchPredicate()));
    List<Integer> tried =
        Stream.of(named, hinted, leading, likely, others)
            .flatMap(List::stream)
            .distinct()
            .filter(column -> !Sheets.isSplit(sheet, column))
            .limit(MOST_TRIED)
            .toList();
    List<Row> rows = rows(tried);
    if (records) {
      List<Integer> merged =
          IntStream.range(0, tried.size())
              .filter(
                  place ->
                      named.contains(tried.get(place))
                          || Role.ID.isHintedBy(headings.get(tried.get(place))))
              .filter(place -> rows.stream().anyMatch(row -> !row.cell(place).isEmpty()))
              .boxed()
              .toList();
      if (areDistinct(
          rows.stream()
              .map(
                  row ->
                      merged.stream()
                          .map(row::cell)
                          .filter(cell -> !cell.isEmpty())
                          .findFirst()
                          .orElse(""))
              .toList())) {
        return merged.stream().map(tried::get).toList();
      }
    }
    boolean expected = !named.isEmpty() || !likely.isEmpty();
    for (int place = 0; place < tried.size(); place++) {
      int column = tried.get(place);
      int at = place;
      List<String> cells = rows.stream().map(row -> row.cell(at)).toList();
      boolean headed =
          Stream.of(named, hinted, leading, likely).anyMatch(found -> found.contains(column));
      if (areDistinct(cells)
          && (headed
              || (!expected && byValues && lookLikeIds(cells, column == 0, others.size() == 1)))) {
        return List.of(column);
      }
    }
    return records ? List.of() : named.stream().limit(1).toList();
  }

  /** These columns of the rows that have a position. */
  private List<Row> rows(List<Integer> columns) {
    List<Integer> axes =
        Stream.of(Role.X, Role.Y, Role.LAT, Role.LON)
            .filter(roles::containsKey)
            .map(roles::get)
            .toList();
    return columns.isEmpty()
        ? List.of()
        : Sheets.body(sheet)
            .limit(NodeTable.MOST_ROWS)
            .filter(
                row -> axes.stream().noneMatch(axis -> CoordinateParser.isMissing(row.cell(axis))))
            .map(
                row ->
                    new Row(
                        row.line(),
                        columns.stream()
                            .map(row::cell)
                            .map(cell -> cell.substring(0, Math.min(200, cell.length())))
                            .toList()))
            .toList();
  }

  private static boolean areDistinct(List<String> cells) {
    return !cells.isEmpty() && !cells.contains("") && Set.copyOf(cells).size() == cells.size();
  }

  /** Under an unknown heading: whole numbers that count or lead the row, or the only text. */
  private static boolean lookLikeIds(List<String> cells, boolean leading, boolean alone) {
    if (cells.stream().allMatch(cell -> cell.matches("\\d{1,18}"))) {
      LongSummaryStatistics range = cells.stream().mapToLong(Long::parseLong).summaryStatistics();
      return leading || (range.getMax() - range.getMin() == cells.size() - 1 && cells.size() > 2);
    }
    return alone
        && cells.stream()
            .noneMatch(cell -> CoordinateParser.isMeasure(cell) || DATE.matcher(cell).lookingAt());
  }

  private List<Integer> free(IntPredicate test) {
    return IntStream.range(0, headings.size())
        .filter(column -> !roles.containsValue(column))
        .filter(test)
        .boxed()
        .toList();
  }
}
