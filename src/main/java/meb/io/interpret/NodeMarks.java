package meb.io.interpret;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.io.format.Heading;
import meb.io.format.Sheet;
import meb.io.format.Sheets;
import meb.io.text.Row;

/** The columns of true and false that say which node is the source, and which are dead. */
record NodeMarks(OptionalInt source, OptionalInt alive, OptionalInt parent, OptionalInt reached) {
  static NodeMarks in(Sheet sheet) {
    if (sheet.header().isEmpty()) {
      return new NodeMarks(
          OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty());
    }
    List<Heading> headings = Sheets.headings(sheet);
    boolean own = sheet.header().filter(Sheets::isOwnExport).isPresent();
    return new NodeMarks(
        flags(sheet, headings, "issource|source"),
        own ? flags(sheet, headings, "alive") : OptionalInt.empty(),
        IntStream.range(0, headings.size())
            .filter(column -> own && sheet.heading(column).equals("parent"))
            .findFirst(),
        flags(sheet, headings, "reached"));
  }

  private static OptionalInt flags(Sheet sheet, List<Heading> headings, String names) {
    return IntStream.range(0, headings.size())
        .filter(column -> headings.get(column).joined().matches(names))
        .filter(
            column ->
                sheet.first().stream()
                    .allMatch(row -> row.cell(column).matches("(?i)|true|false|yes|no|[01]")))
        .findFirst();
  }

  List<Integer> columns() {
    return Stream.of(source, alive, parent, reached)
        .flatMapToInt(OptionalInt::stream)
        .boxed()
        .toList();
  }

  boolean isAlive(NodeRows rows, Row row) {
    return alive.isEmpty() || isTrue(rows, row, alive);
  }

  /** In a tree, the source is the node that is reached without a parent. */
  boolean isSource(NodeRows rows, Row row) {
    return source.isPresent()
        ? isTrue(rows, row, source)
        : parent.isPresent()
            && rows.cell(row, parent.getAsInt()).isEmpty()
            && isTrue(rows, row, reached);
  }

  private static boolean isTrue(NodeRows rows, Row row, OptionalInt column) {
    return column.isPresent() && rows.cell(row, column.getAsInt()).matches("(?i)true|yes|1");
  }
}
