package meb.io.interpret;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.io.format.Extract;
import meb.io.format.Heading;
import meb.io.format.Names;
import meb.io.format.ReferenceSystem;
import meb.io.format.Role;
import meb.io.format.Sheet;
import meb.io.format.Sheets;
import meb.text.Decimals;

/** Tells the user which columns were used, and which likely ones were not. */
final class ColumnNotes {
  private ColumnNotes() {}

  /** {@code marks} are further columns that played a part. */
  static void write(Extract.Nodes table, Columns columns, List<Integer> marks, Notes notes) {
    Sheet sheet = table.sheet();
    if ((sheet.header().isEmpty()
            && columns.byRole().size() == sheet.width()
            && isObvious(sheet, columns, List.of()))
        || table.system().equals(ReferenceSystem.PLANE)) {
      return;
    }
    if (sheet.header().filter(Sheets::isOwnExport).isPresent()) {
      notes.remark(
          "An export keeps the nodes, but not alpha, ranges or a table of links; a saved document"
              + " keeps all.");
      return;
    }
    List<Heading> headings = Sheets.headings(sheet);
    List<Integer> unused =
        IntStream.range(0, headings.size())
            .filter(
                column ->
                    !columns.byRole().containsValue(column)
                        && !columns.spareIds().contains(column)
                        && !marks.contains(column))
            .filter(
                column ->
                    !Sheets.isSplit(sheet, column)
                        && sheet.first().stream().anyMatch(row -> !row.cell(column).isEmpty()))
            .boxed()
            .toList();
    List<Integer> likelyIds =
        unused.stream().filter(column -> IdColumn.isLikely(headings.get(column))).toList();
    boolean numbered = columns.of(Role.ID).isEmpty() && !likelyIds.isEmpty();
    if (numbered) {
      notes.warn(
          "The nodes are numbered from 0, and not by "
              + labels(sheet, likelyIds)
              + ", where an id may repeat or be missing.");
    }
    List<Integer> rest =
        Stream.concat(
                numbered ? Stream.empty() : likelyIds.stream(),
                unused.stream().filter(column -> !likelyIds.contains(column)))
            .toList();
    if (!unused.isEmpty() || !isObvious(sheet, columns, headings)) {
      notes.remark("Columns used: " + columns.describe(sheet) + ".");
    }
    if (!rest.isEmpty()) {
      notes.remark("Not used: " + labels(sheet, rest) + ".");
    }
    unused.stream()
        .filter(
            column ->
                columns.of(Role.Z).isEmpty()
                    && headings
                        .get(column)
                        .lastPart()
                        .text()
                        .matches("(?i)(alt|elev?)(itud|ation|\\b|_).*"))
        .filter(
            column ->
                sheet.first().stream()
                    .anyMatch(row -> Decimals.parse(row.cell(column)).orElse(0) != 0))
        .findFirst()
        .ifPresent(
            column ->
                notes.remark(
                    "The column %s is not used as a height unless you choose it (--columns z=%d)."
                        .formatted(sheet.label(column), column + 1)));
  }

  private static boolean isObvious(Sheet sheet, Columns columns, List<Heading> headings) {
    return !columns.inDegrees()
        && columns.of(Role.RANGE).isEmpty()
        && (sheet.header().isEmpty()
            ? columns.of(Role.Z).isEmpty()
            : Sheet.namesCoordinates(sheet.header().get())
                && columns.of(Role.ID).stream()
                    .allMatch(
                        column ->
                            column >= headings.size()
                                || sheet.heading(column).isEmpty()
                                || Role.ID.fits(headings.get(column))));
  }

  private static String labels(Sheet sheet, List<Integer> columns) {
    return Names.some(columns.stream().map(sheet::label).toList());
  }
}
