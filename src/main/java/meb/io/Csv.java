package meb.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import meb.text.Figures;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Lines of CSV in which users' text stays text. */
public final class Csv {
  private static final String FORMULA_STARTS = "=+-@'";
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

  private Csv() {}

  /** With its line ending. */
  public static String line(List<String> cells) {
    return CSVFormat.DEFAULT.format(cells.toArray()) + "\n";
  }

  /**
   * A user's text on one line, behind an apostrophe if a spreadsheet would run it as a formula. A
   * negative number is none.
   */
  public static String text(String text) {
    String line = Figures.shortened(text, Integer.MAX_VALUE);
    return startsLikeAFormula(line) && !NEGATIVE_NUMBER.matcher(line).matches() ? "'" + line : line;
  }

  /** Takes that apostrophe off again. */
  public static String untext(String cell) {
    return cell.startsWith("'") && startsLikeAFormula(cell.substring(1)) ? cell.substring(1) : cell;
  }

  private static boolean startsLikeAFormula(String text) {
    return !text.isBlank() && FORMULA_STARTS.indexOf(text.stripLeading().charAt(0)) >= 0;
  }

  public static List<String> cells(String line, char separator) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setLenientEof(true)
            .setTrailingData(true)
            .get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.stream().flatMap(CSVRecord::stream).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
