package meb.io.interpret;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.io.format.ColumnChoice;
import meb.io.format.CoordinateParser;
import meb.io.format.Extract;
import meb.io.format.Names;
import meb.io.format.Reading;
import meb.io.format.ReferenceSystem;
import meb.io.format.Role;
import meb.io.format.Sheet;
import meb.io.format.Sheets;
import meb.io.text.Row;
import meb.model.Network;
import meb.model.Node;
import meb.text.Figures;

/** Makes nodes of a table with one in each row, whatever format that came from. */
final class NodeTable {
  /** Some of them may have no position. */
  static final int MOST_ROWS = 2 * Network.MAX_NODES;

  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt):?");
  private static final Pattern MEAN = Pattern.compile("(?i)(average|mean|mittelwert):?");

  private final Extract.Nodes table;
  private final Sheet sheet;
  private final Reading reading;
  private final Notes notes;
  private final Columns columns;
  private final NodeMarks marks;
  private final NodeRows rows;
  private final CoordinateParser parser;
  private final boolean ownExport;
  private Columns used;

  NodeTable(Extract.Nodes table, Reading reading, Notes notes) {
    this.table = table;
    this.reading = reading;
    this.notes = notes;
    sheet = table.sheet();
    columns = Columns.of(table, new ColumnChoice(reading.columns()));
    used = columns;
    marks = NodeMarks.in(sheet);
    ownExport = sheet.header().filter(Sheets::isOwnExport).isPresent();
    rows = new NodeRows(sheet, columns, marks.columns());
    int[] places =
        Stream.of(columns.across(), columns.up(), Role.Z).mapToInt(rows::place).toArray();
    parser =
        new CoordinateParser(
            rows.all().stream()
                .flatMap(row -> Arrays.stream(places).mapToObj(row::cell))
                .filter(cell -> !cell.isEmpty())
                .toList());
  }

  /** Once it has been read, with the roles that the values gave them. */
  Columns columnsUsed() {
    return used;
  }

  NodeCollector read() {
    List<Row> placed = withoutSummary(withPositions());
    // Lengths are in the unit of the first x; beside degrees they are in metres.
    OptionalDouble ownUnit = unitOf(placed.get(0), Role.X);
    Geography.Places places =
        Geography.of(
            placed.stream()
                .map(
                    row ->
                        new Site(
                            row,
                            value(row, columns.across(), ownUnit),
                            value(row, columns.up(), ownUnit)))
                .toList(),
            columns,
            evidence(placed.get(0), ownUnit.isPresent()),
            reading.coordinates(),
            notes);
    if (places.degrees() && !places.converted()) {
      int across = columns.of(columns.across()).orElseThrow();
      int up = columns.of(columns.up()).orElseThrow();
      used = places.swapped() ? columns.asDegrees(up, across) : columns.asDegrees(across, up);
    }
    List<Site> sites = withFixes(places);
    Network.requireWithinLimit(sites.size());
    NodeCollector nodes = collect(sites, places.degrees());
    findSource(sites, nodes);
    ColumnNotes.write(table, used, marks.columns(), notes);
    if (places.degrees()) {
      nodes.project(notes);
    }
    return nodes;
  }

  private Geography.Evidence evidence(Row first, boolean lengthUnit) {
    String headings = heading(columns.across()) + " " + heading(columns.up());
    return new Geography.Evidence(
        ownExport ? ReferenceSystem.PLANE : StatedSystem.of(table, headings),
        headings,
        rows.cell(first, columns.across()),
        lengthUnit);
  }

  private List<Row> withPositions() {
    Map<Boolean, List<Row>> split =
        rows.all().stream().collect(Collectors.partitioningBy(this::hasPosition));
    List<Row> placed = split.getOrDefault(true, List.of());
    if (placed.isEmpty()) {
      throw rows.all().get(0).error("no node has a position");
    }
    warnOf(split.getOrDefault(false, List.of()), "Left out for want of a position: %s.");
    return placed;
  }

  /**
   * One NaN beside a number is a fault, and is refused later; two are how programs write "none".
   */
  private boolean hasPosition(Row row) {
    String x = rows.cell(row, columns.across());
    String y = rows.cell(row, columns.up());
    return !CoordinateParser.isMissing(x)
        && !CoordinateParser.isMissing(y)
        && !(x.equalsIgnoreCase("nan") && y.equalsIgnoreCase("nan"));
  }

  /** A receiver without a fix reports 0,0. */
  private List<Site> withFixes(Geography.Places places) {
    List<Row> atOrigin = places.sites().stream().filter(Site::isAtOrigin).map(Site::row).toList();
    if (atOrigin.isEmpty()
        || ownExport
        || reading.coordinates() == Reading.Coordinates.LOCAL
        || !new Spread(places.sites()).isFarFromOrigin(places.degrees())) {
      return places.sites();
    }
    warnOf(
        atOrigin,
        "Left out, since 0,0 far from all others stands for no position: %s"
            + (places.degrees() ? "." : " (--coordinates local keeps it)."));
    return places.sites().stream().filter(site -> !site.isAtOrigin()).toList();
  }

  private void warnOf(List<Row> left, String sentence) {
    if (!left.isEmpty()) {
      notes.warn(sentence.formatted(names(left)));
    }
  }

  private String names(List<Row> some) {
    return Names.some(some.stream().map(this::name).toList());
  }

  /** What the user knows the row by. */
  private String name(Row row) {
    String first = columns.byRole().containsValue(0) ? "" : rows.cell(row, 0);
    return id(row).isEmpty()
        ? first.isEmpty()
            ? "line " + row.line()
            : Figures.shortened(first, 24) + " on line " + row.line()
        : id(row);
  }

  private String id(Row row) {
    String id = rows.cell(row, Role.ID);
    for (int spare : columns.spareIds()) {
      id = id.isEmpty() ? rows.cell(row, spare) : id;
    }
    return table.system().equals(ReferenceSystem.UNSTATED) ? NodeCollector.unguarded(id) : id;
  }

  /** Drops a spreadsheet's last row of totals. The name is not enough: a node may bear it too. */
  private List<Row> withoutSummary(List<Row> body) {
    List<Row> nodes = body.subList(0, body.size() - 1);
    Row last = body.get(nodes.size());
    String label = rows.cell(last, Role.ID);
    boolean mean = MEAN.matcher(label).matches();
    if (ownExport || nodes.size() < 2 || !(mean || TOTAL.matcher(label).matches())) {
      return body;
    }
    for (Role role : List.of(columns.across(), columns.up())) {
      ToDoubleFunction<Row> value = row -> parser.read(row, rows.place(role), role);
      double exact = nodes.stream().mapToDouble(value).sum() / (mean ? nodes.size() : 1);
      if (Math.abs(value.applyAsDouble(last) - exact) > 0.005 + 1e-3 * Math.abs(exact)) {
        return body;
      }
    }
    notes.warn("Line %d (%s) sums up the others, and is no node.".formatted(last.line(), label));
    return nodes;
  }

  private NodeCollector collect(List<Site> sites, boolean degrees) {
    OptionalDouble unit = degrees ? OptionalDouble.of(1) : unitOf(sites.get(0).row(), Role.X);
    boolean heights = usesHeights(sites);
    boolean named = columns.of(Role.ID).isPresent();
    NodeCollector nodes = new NodeCollector(named);
    for (Site site : sites) {
      Row row = site.row();
      if (degrees && !Projection.areDegrees(site.x(), site.y())) {
        throw row.error(
            "latitude %s and longitude %s lie outside the globe"
                .formatted(Figures.energy(site.y()), Figures.energy(site.x())));
      }
      String id = named ? id(row) : Integer.toString(nodes.nodes().size());
      double z = heights ? value(row, Role.Z, unit) : 0;
      OptionalDouble range =
          CoordinateParser.isMissing(rows.cell(row, Role.RANGE))
              ? OptionalDouble.empty()
              : OptionalDouble.of(value(row, Role.RANGE, unit));
      nodes.add(
          row.line(),
          () -> new Node(id, site.x(), site.y(), z, marks.isAlive(rows, row), range, true));
    }
    return nodes;
  }

  /** A missing height is not 0, so one that is missing rules out all. */
  private boolean usesHeights(List<Site> sites) {
    if (columns.of(Role.Z).isEmpty() || reading.flat()) {
      return false;
    }
    List<Row> without =
        sites.stream()
            .map(Site::row)
            .filter(
                row ->
                    CoordinateParser.isMissing(rows.cell(row, Role.Z))
                        || rows.cell(row, Role.Z).equalsIgnoreCase("nan"))
            .toList();
    warnOf(without, "Heights are not used, since there is none for %s.");
    return without.isEmpty();
  }

  private void findSource(List<Site> sites, NodeCollector nodes) {
    int[] marked =
        IntStream.range(0, sites.size())
            .filter(index -> marks.isSource(rows, sites.get(index).row()))
            .toArray();
    if (marked.length == 1) {
      nodes.startAt(marked[0]);
    }
    if (marked.length == 1 && marked[0] > 0) {
      notes.remark(
          "The file marks "
              + Figures.shortened(nodes.nodes().get(marked[0]).id(), 40)
              + " as the source.");
    } else if (marked.length != 1 && !sites.get(0).row().equals(rows.all().get(0))) {
      notes.warn(
          "The first node that is left, "
              + Figures.shortened(nodes.nodes().get(0).id(), 40)
              + ", is the source unless you choose another.");
    }
    List<Row> dead =
        sites.stream().map(Site::row).filter(row -> !marks.isAlive(rows, row)).toList();
    warnOf(dead, "The file marks these as dead: %s.");
  }

  private double value(Row row, Role role, OptionalDouble unit) {
    double value = parser.read(row, rows.place(role), role);
    return unit.isEmpty()
        ? value
        : value * (unitOf(row, role).orElse(unit.getAsDouble()) / unit.getAsDouble());
  }

  private OptionalDouble unitOf(Row row, Role role) {
    return CoordinateParser.metresPerUnit(rows.cell(row, role), heading(role));
  }

  private String heading(Role role) {
    OptionalInt column = columns.of(role);
    return column.isPresent() ? sheet.heading(column.getAsInt()) : "";
  }
}
