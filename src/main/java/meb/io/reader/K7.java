package meb.io.reader;

import java.util.List;
import java.util.regex.Pattern;
import meb.io.format.Extract;
import meb.io.format.Sheets;
import meb.io.text.Row;
import meb.io.text.Separator;
import meb.io.text.Text;
import meb.io.text.TextGrid;

/** Reads a k7 trace: a line of JSON about the experiment, and then a table of links. */
final class K7 {
  private static final Pattern START =
      Pattern.compile("\\{[^\\r\\n]*\\}[ \\t,;]*+[\\r\\n]\\s*+[\\w\"][^{\\r\\n]*src");

  private K7() {}

  static boolean recognises(String head) {
    return START.matcher(head).lookingAt();
  }

  static Extract read(Text text) {
    List<Row> top = text.lines().limit(2).toList();
    Separator separator =
        top.get(1).cell(0).contains(";")
            ? Separator.SEMICOLON
            : top.get(1).cell(0).contains("\t") ? Separator.TAB : Separator.COMMA;
    Row header = separator.split(top.get(1));
    return Extract.of(
        new Extract.Links(
            Sheets.below(header, List.of(), new TextGrid(text, separator, header.line()))));
  }
}
