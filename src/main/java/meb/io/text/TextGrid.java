package meb.io.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import meb.model.InputException;

/** Text as rows, without its comments and empty rows. */
public record TextGrid(Text text, Separator separator) implements Grid {
  /** With the separator that gives a header, if one does, and else with the most numbers. */
  public static Grid detect(Text text, Predicate<Row> isHeader) {
    return Stream.of(Separator.values())
        .map(separator -> new TextGrid(text, separator))
        .max(Comparator.comparingLong(grid -> grid.merit(isHeader)))
        .orElseThrow();
  }

  private long merit(Predicate<Row> isHeader) {
    List<Row> sample = new ArrayList<>();
    try {
      rows().limit(SAMPLE).forEach(sample::add);
    } catch (InputException unbalancedQuote) {
      // The rows above it still count.
    }
    // A lone "1,5" is more likely two cells than one, so it does not count as a number.
    long numbers =
        sample.stream()
            .filter(row -> row.numberCount() > 1 || row.cells().size() > 2)
            .mapToInt(Row::numberCount)
            .sum();
    int lastWidth = sample.isEmpty() ? 0 : sample.get(sample.size() - 1).cells().size();
    long even =
        sample.stream()
            .filter(row -> row.cells().size() > 1 && row.cells().size() == lastWidth)
            .count();
    boolean headed =
        sample.stream()
            .anyMatch(row -> isHeader.test(row) && Math.abs(row.cells().size() - lastWidth) <= 1);
    // Text in the cells is full of spaces, and may be full of numbers; so an even width counts
    // more.
    return (headed ? 1L << 50 : 0) + ((numbers > 0 || headed ? even : 0) << 30) + numbers;
  }

  @Override
  public Iterator<Row> iterator() {
    Iterator<Row> lines = text.lines().iterator();
    return Stream.generate(() -> next(lines))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .iterator();
  }

  private Optional<Row> next(Iterator<Row> lines) {
    while (lines.hasNext()) {
      Row line = lines.next();
      if (!Text.isComment(line.cell(0))) {
        Row row = separator.split(line, lines);
        boolean ruling =
            row.cells().stream()
                .allMatch(cell -> cell.isEmpty() || (cell.length() > 2 && cell.matches("[-=:]+")));
        if (!ruling && !Text.isComment(row.cell(0) + "x")) {
          return Optional.of(row);
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public List<Row> comments() {
    return text.lines()
        .takeWhile(line -> Text.isComment(line.cell(0)))
        .limit(1_000)
        .map(
            line ->
                separator.split(
                    new Row(
                        line.line(),
                        List.of(
                            line.cell(0)
                                .replace("\"", "")
                                .replaceFirst("^\\s*[#%/]+(?=\\s*[,;])", "id")
                                .replaceFirst("^[\\s#%/]+", "")))))
        .toList();
  }
}
