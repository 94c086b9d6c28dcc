package meb.io.reader;

import java.util.List;
import meb.io.format.Extract;
import meb.io.format.Sheets;
import meb.io.text.Grid;
import meb.io.text.Row;
import meb.io.text.Separator;
import meb.io.text.Text;
import meb.model.LinkTable;

/** Reads TOSSIM's lines of "gain sender receiver dB". A "noise" line names a node, but no link. */
final class Tossim {
  private Tossim() {}

  static boolean recognises(List<Row> lines) {
    long marked =
        lines.stream().filter(line -> isLine(line, "gain") || isLine(line, "noise")).count();
    return marked > 1 ? 2 * marked > lines.size() : marked == 1 && lines.size() == 1;
  }

  private static boolean isLine(Row line, String word) {
    String text = line.cell(0).stripLeading();
    return text.regionMatches(true, 0, word, 0, word.length())
        && text.length() > word.length()
        && text.charAt(word.length()) <= ' ';
  }

  static Extract read(Text text) {
    // The node that the file names first is the source.
    int first = text.contentLines().findFirst().orElseThrow().line();
    List<String> ids =
        text.contentLines()
            .filter(line -> isLine(line, "noise") || line.line() == first)
            .map(line -> Separator.SPACES.split(line).cell(1))
            .distinct()
            .limit(LinkTable.MAX_NODES + 1)
            .toList();
    Grid gains =
        () ->
            text.contentLines().filter(line -> !isLine(line, "noise")).map(Tossim::link).iterator();
    return Extract.of(
        new Extract.Links(Sheets.named(List.of("from", "to", "gain"), gains), false, ids));
  }

  private static Row link(Row line) {
    Row row = Separator.SPACES.split(line);
    if (!isLine(line, "gain") || row.width() != 4) {
      throw line.error("expected TOSSIM's 'gain sender receiver dB', or a line of noise");
    }
    return new Row(row.line(), row.cells().subList(1, 4));
  }
}
