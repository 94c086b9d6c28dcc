package meb.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import meb.draw.Exports;
import meb.draw.Theme;
import meb.io.Outputs;
import meb.text.Markup;

/** A report as one HTML file that needs nothing else. */
public final class HtmlReport {
  private static final double FIGURE_WIDTH = 880;

  private final StringBuilder html = new StringBuilder();

  private HtmlReport() {}

  public static void write(Report report, Path file) {
    HtmlReport page = new HtmlReport();
    report.sections().forEach(page::section);
    Outputs.write(file, template().replace("<!-- sections -->", page.html).getBytes(UTF_8));
  }

  private static String template() {
    try (InputStream stream =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.html"))) {
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void section(Report.Section section) {
    html.append("<section>\n");
    element("h2", "", section.title());
    if (!section.warning().isEmpty()) {
      element("p", "warning", section.warning());
    }
    element("p", "", section.note());
    for (Report.Block block : section.blocks()) {
      html.append("<article>\n");
      element("h3", "", block.title());
      element("p", "", block.caption());
      if (block instanceof Table table) {
        copyButton("CSV", table.csv());
        copyButton("LaTeX", table.latex());
        table(table);
      } else if (block instanceof Report.Figure figure) {
        html.append(Exports.svg(figure.drawing(), Theme.LIGHT, FIGURE_WIDTH, figure.height()));
      }
      html.append("</article>\n");
    }
    html.append("</section>\n");
  }

  private void copyButton(String format, String text) {
    String lines = text.lines().map(Markup::escape).collect(Collectors.joining("\n", "", "\n"));
    html.append("<button>Copy as ")
        .append(format)
        .append("</button><textarea hidden readonly>")
        .append(lines)
        .append("</textarea>\n");
  }

  private void table(Table table) {
    List<String> alignments =
        IntStream.range(0, table.headings().size())
            .mapToObj(column -> table.isNumeric(column) ? "number" : "")
            .toList();
    html.append("<div class=\"rows\"><table>\n<thead><tr>");
    for (int column = 0; column < alignments.size(); column++) {
      element("th", alignments.get(column), table.headings().get(column));
    }
    html.append("</tr></thead>\n<tbody>\n");
    for (Table.Row row : table.rows()) {
      html.append("<tr>");
      for (int column = 0; column < alignments.size(); column++) {
        Cell cell = row.cells().get(column);
        element("td", alignments.get(column) + (cell.strong() ? " best" : ""), cell.text());
      }
      html.append("</tr>\n");
    }
    html.append("</tbody></table></div>\n");
  }

  private void element(String tag, String classes, String text) {
    html.append('<')
        .append(tag)
        .append(classes.isEmpty() ? "" : " class=\"" + classes + "\"")
        .append('>')
        .append(Markup.escape(text))
        .append("</")
        .append(tag)
        .append('>');
  }
}
