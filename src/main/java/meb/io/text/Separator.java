package meb.io.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** What stands between the cells of a line. In order of preference: "1,5 2,5" is two numbers. */
public enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  SPACES(' '),
  COMMA(',');

  private static final Pattern REMARK = Pattern.compile("\\s#\\s");
  private static final Pattern UPRIGHT = Pattern.compile("[│┃║┆┊]");
  private static final Pattern EMPHASIS = Pattern.compile("(\\*\\*|`)(.+)\\1");
  private static final Pattern WORD =
      Pattern.compile("\"([^\"]*+)\"|\\S++(?:\\s++[(\\[][^\\s)\\]]*+[)\\]])?");
  private static final int MOST_LINES_IN_A_CELL = 50;

  private final char symbol;

  Separator(char symbol) {
    this.symbol = symbol;
  }

  /**
   * Splits a row that holds a whole line. A quoted cell that is left open draws on {@code more}.
   *
   * @param usualWidth a # within a row of so many cells is text, and starts no remark
   */
  Row split(Row line, Supplier<@Nullable Row> more, int usualWidth) {
    String text = line.cell(0);
    for (int lines = 0; lines < MOST_LINES_IN_A_CELL; lines++) {
      try {
        return new Row(line.line(), withoutRemark(text, usualWidth));
      } catch (UncheckedIOException quoteLeftOpen) {
        Row next = more.get();
        if (next == null) {
          break;
        }
        text = String.join(" ", text, next.cell(0));
      }
    }
    throw line.error("a quote is opened here and never closed");
  }

  public Row split(Row line) {
    return split(line, () -> null, 0);
  }

  private List<String> withoutRemark(String line, int usualWidth) {
    if (line.indexOf('#') < 0) {
      return cells(line);
    }
    // A remark has no quote in it.
    int tail = line.lastIndexOf('"') + 1;
    Matcher remark = REMARK.matcher(line).region(tail, line.length());
    List<String> cut = cells(remark.find() ? line.substring(0, remark.start()) : line);
    return this != SPACES && cut.size() < usualWidth && cells(line).size() == usualWidth
        ? cells(line)
        : cut;
  }

  private List<String> cells(String line) {
    String text = this == BAR ? withoutFrame(line) : line;
    boolean quoted = text.indexOf('"') >= 0;
    if (this == SPACES && (quoted || text.indexOf('(') >= 0 || text.indexOf('[') >= 0)) {
      return WORD.matcher(text)
          .results()
          .map(word -> word.group(1) == null ? word.group() : word.group(1).strip())
          .toList();
    }
    if (this == SPACES) {
      return words(text);
    }
    List<String> cells = quoted ? quotedCells(text) : plainCells(text);
    return this == BAR ? cells.stream().map(Separator::withoutEmphasis).toList() : cells;
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (int from = 0, to = 0; to <= text.length(); to++) {
      if (to == text.length() || text.charAt(to) <= ' ') {
        if (to > from) {
          words.add(text.substring(from, to));
        }
        from = to + 1;
      }
    }
    return words;
  }

  private List<String> plainCells(String text) {
    List<String> cells = new ArrayList<>();
    int from = 0;
    for (int to = text.indexOf(symbol); to >= 0; to = text.indexOf(symbol, from)) {
      cells.add(text.substring(from, to).strip());
      from = to + 1;
    }
    cells.add(text.substring(from).strip());
    return cells;
  }

  /** A table in a box, or in Markdown, has a bar at each end of a row too. */
  private static String withoutFrame(String line) {
    String text = UPRIGHT.matcher(line).replaceAll("|").strip();
    return text.length() > 1 && text.startsWith("|") && text.endsWith("|")
        ? text.substring(1, text.length() - 1)
        : text;
  }

  private static String withoutEmphasis(String cell) {
    Matcher marked = EMPHASIS.matcher(cell);
    return marked.matches() ? marked.group(2) : cell;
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
      return parser.stream().flatMap(CSVRecord::stream).map(String::strip).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
