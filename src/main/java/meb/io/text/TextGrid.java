package meb.io.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import meb.model.InputException;
import org.jspecify.annotations.Nullable;

/** Text as rows, without its comments, its empty rows and the lines of a box around it. */
public record TextGrid(Text text, Separator separator, int firstLine) implements Grid {
  private static final int SAMPLED_CHARACTERS = 400_000;
  private static final Pattern RULING =
      Pattern.compile(
          "(?=.*([-=]{3}|[\\u2500-\\u257F]|:-|-:|\\+-|^\\|-))[-=+:|\\s\\u2500-\\u257F]++|```\\w*+");

  /** What databases and pandas print below a table. */
  private static final Pattern ROW_COUNT =
      Pattern.compile("[(\\[]\\d++ rows?( x \\d++ columns)?[)\\]]|\\d++ rows? in set.*");

  public TextGrid(Text text, Separator separator) {
    this(text, separator, 1);
  }

  /** With the separator that gives a header, if one does, and else with the most numbers. */
  public static Grid detect(Text text, Predicate<Row> isHeader) {
    record Rated(TextGrid grid, long merit) {}
    int sampled = sampledRows(text);
    return Stream.of(Separator.values())
        .map(separator -> new TextGrid(text, separator))
        .map(grid -> new Rated(grid, merit(grid.sampleOrComments(sampled), isHeader)))
        .max(Comparator.comparingLong(Rated::merit))
        .orElseThrow()
        .grid();
  }

  /** A few very long rows tell as much as many short ones. */
  private static int sampledRows(Text text) {
    int longest =
        text.lines().limit(SAMPLE).mapToInt(line -> line.cell(0).length()).max().orElse(1);
    return Math.max(2, Math.min(SAMPLE, SAMPLED_CHARACTERS / longest));
  }

  private List<Row> sampleOrComments(int size) {
    List<Row> sample = new ArrayList<>();
    try {
      rows().limit(size).forEach(sample::add);
    } catch (InputException unbalancedQuote) {
      return sample;
    }
    return sample.isEmpty() ? commentedOut().limit(size).toList() : sample;
  }

  private static long merit(List<Row> sample, Predicate<Row> isHeader) {
    long numbers = sample.stream().mapToInt(TextGrid::weightOfNumbers).sum();
    int lastWidth = sample.isEmpty() ? 0 : sample.get(sample.size() - 1).cells().size();
    long even =
        sample.stream()
            .filter(row -> row.cells().size() > 1 && row.cells().size() == lastWidth)
            .count();
    boolean headed =
        sample.stream()
            .anyMatch(row -> Math.abs(row.cells().size() - lastWidth) <= 1 && isHeader.test(row));
    long tidy =
        sample.stream()
            .filter(
                row ->
                    row.cells().stream()
                        .noneMatch(cell -> cell.endsWith(",") || cell.startsWith(",")))
            .count();
    // Text in the cells is full of spaces, and may be full of numbers; so an even width counts
    // more.
    return (headed ? 1L << 50 : 0)
        + ((numbers > 0 || headed ? even : 0) << 42)
        + (numbers << 14)
        + (even << 7)
        + tidy;
  }

  /** A point in one cell counts a little less than its two numbers would in cells of their own. */
  private static int weightOfNumbers(Row row) {
    int numbers = row.numberCount();
    boolean alone = row.cells().size() == 1;
    boolean point =
        numbers < row.cells().size()
            && row.cells().stream()
                .limit(SAMPLE)
                // The "1,30,40" of "Room 1,30,40" is no point.
                .flatMap(
                    cell ->
                        PointCell.parse(cell)
                            .filter(
                                found ->
                                    found.third().isEmpty()
                                        || !Character.isDigit(cell.charAt(cell.length() - 1)))
                            .stream())
                .anyMatch(found -> !alone || found.order() != PointCell.Order.UNKNOWN);
    // A lone "1,5" is more likely two cells than one, so it does not count as a number.
    return (numbers > 1 || row.cells().size() > 2 ? 2 * numbers : 0) + (point ? 3 : 0);
  }

  @Override
  public Iterator<Row> iterator() {
    return rows().iterator();
  }

  @Override
  public Stream<Row> rows() {
    Supplier<@Nullable Row> lines = text.lineSupplier();
    return Rows.stream(
        new Supplier<@Nullable Row>() {
          private int width;

          @Override
          public @Nullable Row get() {
            for (Row line = lines.get(); line != null; line = lines.get()) {
              if (line.line() >= firstLine && !isDecoration(line.cell(0).strip())) {
                Row row = separator.split(line, lines, width);
                // A spreadsheet puts quotes around a comment; but "#1" beside numbers is an id.
                if (!isBlank(row) && (!row.startsLikeAComment() || row.numberCount() > 1)) {
                  width = row.cells().size();
                  return row;
                }
              }
            }
            return null;
          }
        });
  }

  private static boolean isDecoration(String line) {
    if (Text.isComment(line)) {
      return true;
    }
    char last = line.charAt(line.length() - 1);
    return ((!Character.isDigit(last) && !Character.isLetterOrDigit(line.charAt(0)))
            && RULING.matcher(line).matches())
        || (line.contains(" row") && ROW_COUNT.matcher(line).matches());
  }

  private static boolean isBlank(Row row) {
    for (String cell : row.cells()) {
      if (!cell.isEmpty() && !(cell.length() > 2 && cell.chars().allMatch(TextGrid::isDash))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isDash(int character) {
    return character == '-' || character == '=' || character == ':';
  }

  @Override
  public Stream<Row> commentedOut() {
    return text.contains("#", "%", "//")
        ? text.lines()
            .filter(Row::startsLikeAComment)
            .map(line -> split(line, line.cell(0).strip()))
        : Stream.empty();
  }

  @Override
  public List<Row> comments() {
    return text.lines()
        .takeWhile(line -> Text.isComment(line.cell(0)))
        .limit(1_000)
        .map(
            line ->
                split(
                    line,
                    line.cell(0)
                        .replace("\"", "")
                        .replaceFirst("^\\s*[#%/]+(?=\\s*[,;])", "id")
                        .replaceFirst("^[\\s#%/]+", "")))
        .toList();
  }

  private Row split(Row line, String comment) {
    try {
      return separator.split(new Row(line.line(), List.of(comment)));
    } catch (InputException unbalancedQuote) {
      return line;
    }
  }
}
