package meb.io;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import meb.model.Network;
import org.apache.commons.csv.CSVFormat;

/** Splits text into rows by the separator that finds the most numbers in it. */
final class RowSplitter {
  private static final int SAMPLE_LINES = 50;
  private static final int MAX_LINE_LENGTH = 100_000;

  /** In order of preference: "1,5 2,5" is two numbers with decimal commas. */
  private enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    SPACES(' '),
    COMMA(',');

    private final char symbol;

    Separator(char symbol) {
      this.symbol = symbol;
    }
  }

  private RowSplitter() {}

  /** The rows that are neither empty nor a comment. */
  static List<Row> split(String text) {
    List<Row> lines = contentLines(text);
    List<Row> sample = lines.subList(0, Math.min(SAMPLE_LINES, lines.size()));
    Separator best = Separator.SPACES;
    int mostNumbers = 0;
    for (Separator separator : Separator.values()) {
      // A lone "1,5" is more likely two cells than one, so only rows with two numbers count.
      int numbers =
          split(sample, separator).stream().mapToInt(Row::numberCount).filter(n -> n > 1).sum();
      if (numbers > mostNumbers) {
        best = separator;
        mostNumbers = numbers;
      }
    }
    return split(lines, best);
  }

  /** The lines that are neither empty nor a comment, each as one cell. */
  static List<Row> contentLines(String text) {
    List<Row> lines = new ArrayList<>();
    Iterator<String> source = text.lines().iterator();
    // One row too many is enough for the network to refuse its size.
    for (int number = 1;
        source.hasNext() && lines.size() <= Network.MAX_NODES + SAMPLE_LINES;
        number++) {
      String line = source.next().replace('\u00A0', ' ');
      Row row = new Row(number, List.of(line));
      if (line.length() > MAX_LINE_LENGTH) {
        throw row.error("the line is too long for a table of nodes");
      }
      String start = line.strip();
      if (!start.isEmpty()
          && !start.startsWith("#")
          && !start.startsWith("%")
          && !start.startsWith("//")) {
        lines.add(row);
      }
    }
    return lines;
  }

  private static List<Row> split(List<Row> lines, Separator separator) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator.symbol)
            .setTrim(true)
            .setIgnoreSurroundingSpaces(separator != Separator.SPACES)
            .setLenientEof(true)
            .setTrailingData(true)
            .get();
    List<Row> rows = new ArrayList<>();
    for (Row line : lines) {
      String text = line.cells().get(0).replaceFirst("\\s#\\s.*", "");
      List<String> cells =
          new ArrayList<>(
              Csv.cells(
                  separator == Separator.SPACES ? text.strip().replaceAll("\\s+", " ") : text,
                  format));
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      if (!cells.isEmpty()) {
        rows.add(new Row(line.line(), cells));
      }
    }
    return rows;
  }
}
