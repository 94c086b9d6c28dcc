package meb.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import meb.experiment.RunRecord;
import meb.io.Csv;
import meb.text.Figures;
import meb.text.Markup;

/** A table, which can also be had as CSV and as LaTeX. */
public record Table(String title, String caption, List<String> headings, List<Row> rows)
    implements Report.Block {

  /** A row, and the run whose tree a click on it opens. */
  public record Row(List<Cell> cells, Optional<RunRecord> run) {
    Row(List<Cell> cells) {
      this(cells, Optional.empty());
    }
  }

  /** Whether a column holds numbers, and so is set to the right. */
  public boolean isNumeric(int column) {
    return rows.stream()
        .map(row -> row.cells.get(column))
        .allMatch(cell -> cell.value().isPresent() || cell.text().isEmpty());
  }

  /** With exact numbers. */
  public String csv() {
    StringBuilder csv = new StringBuilder(Csv.line(headings.stream().map(Csv::text).toList()));
    for (Row row : rows) {
      csv.append(
          Csv.line(
              row.cells.stream()
                  .map(
                      cell ->
                          cell.value().isPresent()
                              ? Figures.plain(cell.value().getAsDouble())
                              : Csv.text(cell.text()))
                  .toList()));
    }
    return csv.toString();
  }

  /** A tabular that needs no package. */
  public String latex() {
    String alignment =
        IntStream.range(0, headings.size())
            .mapToObj(column -> isNumeric(column) ? "r" : "l")
            .collect(Collectors.joining());
    return "\\begin{tabular}{"
        + alignment
        + "}\n\\hline\n"
        + latex(headings.stream().map(Cell::text).toList())
        + "\\hline\n"
        + rows.stream().map(row -> latex(row.cells)).collect(Collectors.joining())
        + "\\hline\n\\end{tabular}\n";
  }

  private static String latex(List<Cell> cells) {
    return cells.stream()
        .map(
            cell ->
                cell.strong()
                    ? "\\textbf{" + Markup.latex(cell.text()) + "}"
                    : Markup.latex(cell.text()))
        .collect(Collectors.joining(" & ", "", " \\\\\n"));
  }
}
