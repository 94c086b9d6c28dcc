package meb.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.experiment.RunRecord;
import meb.io.Csv;
import meb.text.Figures;
import meb.text.Latex;
import org.apache.commons.csv.CSVFormat;

/**
 * A table, which can also be had as CSV and as LaTeX.
 *
 * @param rows not copied, so that a long list may make its rows on demand
 */
public record Table(String title, String caption, List<String> headings, List<Row> rows)
    implements Report.Block {

  private static final int ROWS_ON_A_PAGE = 40;
  private static final int LETTERS_IN_A_LINE = 66;

  /** A row, and the run whose tree a click on it opens. */
  public record Row(List<Cell> cells, Optional<RunRecord> run) {
    public Row(List<Cell> cells) {
      this(cells, Optional.empty());
    }
  }

  /** The mark is in the first heading too, since CSV and LaTeX have no title. */
  @Override
  public Table markedPartial() {
    List<String> marked = new ArrayList<>(headings);
    marked.set(0, marked.get(0) + Report.PARTIAL);
    return new Table(title + Report.PARTIAL, caption, marked, rows);
  }

  /**
   * Whether a column holds numbers, if only beside a word such as "none", and so is set to the
   * right.
   */
  public boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.cells.get(column).value().isPresent())
        || rows.stream().allMatch(row -> row.cells.get(column).text().isEmpty());
  }

  /** With exact numbers. */
  public String csv() {
    return spreadsheetRows().map(Csv::line).collect(Collectors.joining());
  }

  /** With exact numbers, as a spreadsheet takes it from the clipboard. */
  public String tabSeparated() {
    return spreadsheetRows()
        .map(cells -> CSVFormat.TDF.format(cells.toArray()) + "\n")
        .collect(Collectors.joining());
  }

  private Stream<List<String>> spreadsheetRows() {
    return Stream.concat(
        Stream.of(headings.stream().map(Csv::text).toList()),
        rows.stream().map(row -> row.cells.stream().map(Table::spreadsheetCell).toList()));
  }

  private static String spreadsheetCell(Cell cell) {
    return cell.value().isPresent() ? cell.exact() : Csv.text(cell.text());
  }

  /** In columns, for a terminal. */
  public String plainText() {
    List<List<String>> lines =
        Stream.concat(
                Stream.of(headings),
                rows.stream()
                    .map(
                        row ->
                            row.cells.stream()
                                .map(cell -> Figures.shortened(cell.text(), 40))
                                .toList()))
            .toList();
    String format =
        IntStream.range(0, headings.size())
            .mapToObj(
                column ->
                    (isNumeric(column) ? "%" : "%-")
                        + lines.stream()
                            .mapToInt(line -> line.get(column).length())
                            .reduce(1, Math::max)
                        + "s")
            .collect(Collectors.joining("  "));
    return lines.stream()
        .map(line -> format.formatted(line.toArray()).stripTrailing() + System.lineSeparator())
        .collect(Collectors.joining());
  }

  /**
   * Tabulars that need no package, and fit the page of a plain article: a long table is several.
   */
  public String latex() {
    String alignment =
        IntStream.range(0, headings.size())
            .mapToObj(column -> isNumeric(column) ? "r" : "l")
            .collect(Collectors.joining());
    List<String> parts = new ArrayList<>();
    for (int first = 0; first == 0 || first < rows.size(); first += ROWS_ON_A_PAGE) {
      parts.add(
          "\\begin{tabular}{"
              + alignment
              + "}\n\\hline\n"
              + latex(headings.stream().map(Cell::text).toList())
              + "\\hline\n"
              + rows.subList(first, Math.min(rows.size(), first + ROWS_ON_A_PAGE)).stream()
                  .map(row -> latex(row.cells))
                  .collect(Collectors.joining())
              + "\\hline\n\\end{tabular}\n");
    }
    String body = String.join("\\par\\medskip\\noindent\n", parts);
    int letters =
        IntStream.range(0, headings.size()).map(this::longestIn).sum() + 2 * headings.size();
    return Latex.withDefinitions(
        letters <= LETTERS_IN_A_LINE
            ? body
            : "{"
                + (letters <= 1.3 * LETTERS_IN_A_LINE ? "\\footnotesize" : "\\scriptsize")
                + "\\setlength{\\tabcolsep}{3pt}\\noindent\n"
                + body
                + "}\n");
  }

  private int longestIn(int column) {
    return rows.stream()
        .mapToInt(row -> row.cells.get(column).text().length())
        .reduce(headings.get(column).length(), Math::max);
  }

  private static String latex(List<Cell> cells) {
    return cells.stream()
        .map(
            cell ->
                cell.strong()
                    ? "\\textbf{" + Latex.escape(cell.text()) + "}"
                    : Latex.escape(cell.text()))
        .collect(Collectors.joining(" & ", "", " \\\\\n"));
  }
}
