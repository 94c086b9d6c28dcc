package meb.io.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What stands between the cells of a line. In order of preference: "1,5 2,5" is two numbers. */
public enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  SPACES(' '),
  COMMA(',');

  private static final Pattern REMARK = Pattern.compile("\\s#\\s[^\"]*+$");
  private static final Pattern WORD =
      Pattern.compile("\"([^\"]*+)\"|\\S++(?:\\s++[(\\[][^\\s)\\]]*+[)\\]])?");
  private static final int MOST_LINES_IN_A_CELL = 50;

  private final char symbol;

  Separator(char symbol) {
    this.symbol = symbol;
  }

  /**
   * Splits a row that holds a whole line. A quoted cell that is left open draws on {@code more}.
   */
  Row split(Row line, Iterator<Row> more) {
    StringBuilder text = new StringBuilder(line.cell(0));
    for (int lines = 0; lines < MOST_LINES_IN_A_CELL; lines++) {
      try {
        return new Row(line.line(), cells(text.toString()));
      } catch (UncheckedIOException quoteLeftOpen) {
        if (!more.hasNext()) {
          break;
        }
        text.append(' ').append(more.next().cell(0));
      }
    }
    throw line.error("a quote is opened here and never closed");
  }

  public Row split(Row line) {
    return split(line, Collections.emptyIterator());
  }

  private List<String> cells(String line) {
    String text = line.indexOf('#') < 0 ? line : REMARK.matcher(line).replaceFirst("");
    if (this == SPACES) {
      return WORD.matcher(text)
          .results()
          .map(word -> word.group(1) == null ? word.group() : word.group(1).strip())
          .toList();
    }
    List<String> cells =
        text.indexOf('"') < 0
            ? List.of(text.split(this == BAR ? "\\|" : String.valueOf(symbol), -1))
            : quotedCells(text);
    return cells.stream().map(String::strip).toList();
  }

  private List<String> quotedCells(String text) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(symbol)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      return parser.stream().flatMap(CSVRecord::stream).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
