package meb.io.reader;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import meb.io.format.CoordinateParser;
import meb.io.format.Heading;
import meb.io.format.Sheet;
import meb.io.format.Sheets;
import meb.io.text.Grid;
import meb.io.text.PointCell;
import meb.io.text.Row;
import meb.model.Network;
import meb.text.Figures;

/**
 * A column with a whole position in each cell. Its numbers get columns of their own, at the end.
 */
record PointColumn(int column, int width, boolean heights, boolean system) {
  private static final int MOST_COLUMNS = 500;

  /** Empty if there is no such column, or if a header names other coordinates. */
  static Optional<Sheet> in(Grid grid, List<Row> sample) {
    if (sample.stream().anyMatch(Sheet::namesCoordinates)) {
      return Optional.empty();
    }
    int width = sample.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    Optional<Row> top = sample.stream().findFirst();
    return best(sample, width, column -> top.map(row -> row.cell(column)).orElse(""))
        .map(
            column -> {
              List<Row> above =
                  sample.stream()
                      .takeWhile(
                          row ->
                              parse(row.cell(column), true).isEmpty() && !isShape(row.cell(column)))
                      .toList();
              Optional<Row> header =
                  above.stream()
                      .filter(
                          row ->
                              !CoordinateParser.isMissing(row.cell(column))
                                  && row.numberCount() == 0)
                      // Titles are narrower; a row as wide below the header is a node with a faulty
                      // cell.
                      .reduce(
                          (earlier, later) ->
                              width > 1 && later.width() <= earlier.width() ? earlier : later);
              Row named = header.orElse(new Row(0, Collections.nCopies(width, "")));
              return split(
                  Sheets.below(named, List.of(), grid),
                  column,
                  Math.max(column + 1, named.cells().size()));
            });
  }

  /** For a table that has its header. */
  static Sheet splitIfAny(Sheet sheet) {
    return sheet.header().filter(Sheet::namesCoordinates).isPresent()
        ? sheet
        : best(sheet.first(), sheet.width(), sheet::heading)
            .map(column -> split(sheet, column, sheet.width()))
            .orElse(sheet);
  }

  private static Optional<Integer> best(List<Row> sample, int width, IntFunction<String> headings) {
    boolean crowded = width == 3 && sample.stream().anyMatch(row -> row.numberCount() > 1);
    return IntStream.range(0, Math.min(MOST_COLUMNS, width))
        .boxed()
        .filter(
            column -> {
              boolean titled = isTitled(headings.apply(column));
              List<String> cells =
                  sample.stream()
                      .map(row -> row.cell(column))
                      .filter(cell -> !CoordinateParser.isMissing(cell) && !isShape(cell))
                      .toList();
              List<PointCell> points =
                  cells.stream().flatMap(cell -> parse(cell, titled && !crowded).stream()).toList();
              return !points.isEmpty()
                  && 2 * points.size() >= cells.size() - 1
                  && (titled || !crowded || points.get(0).order() != PointCell.Order.UNKNOWN);
            })
        .min(Comparator.comparing(column -> !isTitled(headings.apply(column))));
  }

  private static boolean isTitled(String heading) {
    return heading
        .toLowerCase(Locale.ROOT)
        .matches(".*(pos|loc|[ck]oord|geo|wkt|point|gps|lat.*lo?ng?|x.?y).*");
  }

  private static boolean isShape(String cell) {
    return cell.regionMatches(true, Math.max(0, cell.length() - 5), "EMPTY", 0, 5)
        || cell.substring(0, Math.min(40, cell.length()))
            .matches("(?i)(SRID=\\d+;)?((MULTI)?(LINESTRING|POLYGON)|GEOMETRYCOLLECTION).*");
  }

  /** Under a heading like "position", even "230,283" is a pair. */
  private static Optional<PointCell> parse(String cell, boolean surely) {
    if (surely && cell.matches("-?\\d+,\\d+")) {
      return PointCell.parse(cell.replace(",", ", "));
    }
    return PointCell.parse(cell).filter(point -> surely || !CoordinateParser.isMeasure(cell));
  }

  private static Sheet split(Sheet sheet, int column, int width) {
    List<PointCell> points =
        Sheets.body(sheet)
            .limit(Network.MAX_NODES)
            .flatMap(row -> parse(row.cell(column), true).stream())
            .toList();
    PointColumn place =
        new PointColumn(
            column,
            width,
            points.stream().anyMatch(point -> !point.third().isEmpty()),
            points.stream().anyMatch(point -> !point.system().isEmpty()));
    Row header = sheet.header().orElseThrow();
    List<String> headings =
        new ArrayList<>(IntStream.range(0, width).mapToObj(header::cell).toList());
    String heading = header.cell(column).isEmpty() ? "point" : header.cell(column);
    headings.set(column, heading);
    // An array called coordinates follows GeoJSON.
    boolean geoJson =
        heading.endsWith("coordinates")
            && sheet.first().stream().anyMatch(row -> row.cell(column).startsWith("["));
    headings.addAll(
        place.headings(
            heading,
            geoJson
                ? PointCell.Order.X_FIRST
                : points.isEmpty() ? PointCell.Order.UNKNOWN : points.get(0).order()));
    return Sheets.below(
        new Row(header.line(), headings),
        List.of(),
        () -> Sheets.body(sheet).map(place::widened).iterator());
  }

  private List<String> headings(String heading, PointCell.Order order) {
    String word = heading.toLowerCase(Locale.ROOT);
    List<String> pair;
    if (order == PointCell.Order.LATITUDE_FIRST
        || (order == PointCell.Order.UNKNOWN && word.matches(".*lat.*(lon|lng).*"))) {
      pair = List.of("lat", "lon");
    } else if (word.matches(".*(lon|lng).*lat.*")) {
      pair = List.of("lon", "lat");
    } else if (order == PointCell.Order.X_FIRST || word.matches(".*\\bx\\W*y\\b.*")) {
      pair = List.of("x", "y");
    } else {
      pair = List.of(Heading.FIRST, Heading.SECOND);
    }
    String stem = Heading.stem(heading);
    List<String> headings = new ArrayList<>(pair.stream().map(part -> stem + "." + part).toList());
    if (heights) {
      headings.add(stem + ".z");
    }
    if (system) {
      headings.add("srid");
    }
    return headings;
  }

  private Row widened(Row row) {
    if (row.width() > width) {
      throw row.error(
          "expected %s like the header, but found %d"
              .formatted(Figures.count(width, "value"), row.width()));
    }
    String cell = row.cell(column);
    // What is no point stays in the first coordinate, where it is refused.
    String rest =
        isShape(cell) || cell.matches("(?i)[(\\[]?(nan|none|null|[,\\s])*+[)\\]]?") ? "" : cell;
    PointCell point =
        parse(cell, true).orElse(new PointCell(rest, rest, "", PointCell.Order.UNKNOWN, ""));
    List<String> cells = new ArrayList<>(IntStream.range(0, width).mapToObj(row::cell).toList());
    cells.addAll(List.of(point.first(), point.second()));
    if (heights) {
      cells.add(point.third());
    }
    if (system) {
      cells.add(point.system());
    }
    return new Row(row.line(), cells);
  }
}
