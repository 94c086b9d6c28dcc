package meb.io.reader;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import meb.io.format.Extract;
import meb.io.format.Sheets;
import meb.io.text.Grid;
import meb.io.text.Row;
import meb.io.text.Text;
import meb.model.InputException;
import meb.model.LinkTable;

/** Reads Castalia's map of path losses, whose lines are "sender>receiver:dB,receiver:dB". */
final class Castalia {
  private static final Pattern LINE = Pattern.compile("\\s*+\\w++\\s*+>\\s*+\\w++\\s*+:");

  private Castalia() {}

  static boolean recognises(List<Row> lines) {
    return lines.stream().limit(3).anyMatch(line -> LINE.matcher(line.cell(0)).lookingAt());
  }

  static Extract read(Text text) {
    List<String> senders =
        text.contentLines()
            .map(line -> line.cell(0).split(">", 2)[0].strip())
            .distinct()
            .limit(LinkTable.MAX_NODES + 1)
            .toList();
    Grid losses = () -> text.contentLines().flatMap(Castalia::links).iterator();
    return Extract.of(
        new Extract.Links(Sheets.named(List.of("from", "to", "loss"), losses), false, senders));
  }

  private static Stream<Row> links(Row line) {
    String[] sides = line.cell(0).split("#", 2)[0].split(">", 2);
    if (sides.length < 2) {
      throw malformed(line);
    }
    return Stream.of(sides[1].split(",", -1))
        .filter(entry -> !entry.isBlank())
        .map(
            entry -> {
              int colon = entry.indexOf(':');
              if (colon < 0) {
                throw malformed(line);
              }
              return new Row(
                  line.line(),
                  List.of(
                      sides[0].strip(),
                      entry.substring(0, colon).strip(),
                      entry.substring(colon + 1).strip()));
            });
  }

  private static InputException malformed(Row line) {
    return line.error("expected Castalia's 'sender>receiver:dB,receiver:dB'");
  }
}
