package meb.io.format;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.io.text.Grid;
import meb.io.text.Row;
import meb.text.Figures;

/** What readers and the interpreter need of a {@link Sheet}, beyond its public face. */
public final class Sheets {
  private static final int MOST_LISTED = 30;
  private static final int MOST_HEADINGS = 500;

  private Sheets() {}

  /** A table whose headings come from its format, and so stand on no line. */
  public static Sheet named(List<String> headings, Grid rows) {
    return below(new Row(0, headings), List.of(), rows);
  }

  /** The rows of the grid that come after this header. */
  public static Sheet below(Row header, List<Row> top, Grid grid) {
    List<Row> first =
        grid.rows().filter(row -> row.line() > header.line()).limit(Grid.SAMPLE).toList();
    if (first.isEmpty()) {
      throw new NoNodesException("found no nodes");
    }
    return new Sheet(grid, Optional.of(header), top, first);
  }

  /** All rows of values. Files that were joined together repeat their header, which is skipped. */
  public static Stream<Row> body(Sheet sheet) {
    // Records that a reader has collected need not be in the order of their lines.
    int firstLine =
        sheet.header().filter(row -> row.line() == 0).isPresent() ? 0 : sheet.first().get(0).line();
    List<String> header = sheet.header().map(Row::cells).orElse(List.of());
    return sheet
        .grid()
        .rows()
        .filter(row -> row.line() >= firstLine && !row.cells().equals(header));
  }

  public static List<Heading> headings(Sheet sheet) {
    return IntStream.range(0, Math.min(20 * MOST_HEADINGS, sheet.width()))
        .mapToObj(column -> Heading.of(sheet.heading(column)))
        .toList();
  }

  /** Whether a row has a heading for each of two roles. */
  static boolean names(Row row, Role one, Role other) {
    List<Heading> fitting =
        row.cells().stream()
            .limit(MOST_HEADINGS)
            .map(Heading::of)
            .filter(heading -> one.fits(heading) || other.fits(heading))
            .toList();
    return fitting.size() > 1
        && fitting.stream().anyMatch(one::fits)
        && fitting.stream().anyMatch(other::fits);
  }

  /**
   * Whether a row names the two ends of a link, and is no header of nodes that merely has such
   * words.
   */
  public static boolean namesLinks(Row row) {
    if (row.numberCount() > 0 || !names(row, Role.FROM, Role.TO)) {
      return false;
    }
    List<Heading> headings = row.cells().stream().limit(MOST_HEADINGS).map(Heading::of).toList();
    boolean valued =
        headings.stream()
            .anyMatch(heading -> Role.LINK_VALUES.stream().anyMatch(role -> role.fits(heading)));
    // Short names may as well be coordinates or times.
    boolean plain =
        headings.stream().noneMatch(heading -> heading.joined().matches("[uvij]|start|end"));
    return Sheet.namesCoordinates(row)
        ? valued && plain && headings.stream().noneMatch(Role.ID::isNamedBy)
        : valued || plain;
  }

  /** "1 name, 2 east, 3 north". */
  public static String listing(Sheet sheet) {
    return IntStream.range(0, Math.min(MOST_LISTED, sheet.width()))
            .mapToObj(
                column ->
                    (column + 1)
                        + (sheet.heading(column).isEmpty()
                            ? " ("
                                + Figures.shortened(sheet.first().get(0).cell(column), 16)
                                + ", ...)"
                            : " " + sheet.label(column)))
            .collect(Collectors.joining(", "))
        + (sheet.width() > MOST_LISTED ? ", ..." : "");
  }

  /** Whether the header is that of the nodes that we export, which open exactly as they were. */
  public static boolean isOwnExport(Row header) {
    return header.cells().containsAll(List.of("id", "x", "y", "power", "alive"));
  }

  /** Whether the column holds whole positions, whose numbers have columns of their own. */
  public static boolean isSplit(Sheet sheet, int column) {
    String stem = Heading.stem(sheet.heading(column)) + ".";
    return IntStream.range(Math.max(0, sheet.width() - 4), sheet.width())
        .anyMatch(part -> sheet.heading(part).startsWith(stem));
  }
}
