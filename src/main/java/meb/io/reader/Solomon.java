package meb.io.reader;

import java.util.List;
import java.util.regex.Pattern;
import meb.io.format.Extract;
import meb.io.format.Records;
import meb.io.format.ReferenceSystem;
import meb.io.text.Row;
import meb.io.text.Separator;
import meb.io.text.Text;
import meb.model.Network;

/** Reads the depot and the customers of Solomon's routing problems. */
final class Solomon {
  private static final Pattern HEADER =
      Pattern.compile("(?m)^\\h*+(CUSTOMER\\h++)?CUST\\h*+NO\\.?\\h++XCOORD\\.?\\h++YCOORD");

  private Solomon() {}

  static boolean recognises(String head) {
    return HEADER.matcher(head).find();
  }

  static Extract read(Text text) {
    Records customers = new Records("id", "x", "y");
    List<Row> rows =
        text.contentLines()
            .dropWhile(line -> !recognises(line.cell(0)))
            .skip(1)
            .limit(Network.MAX_NODES + 2)
            .map(
                line ->
                    new Row(
                        line.line(),
                        Separator.SPACES.split(line).cells().stream().limit(10).toList()))
            .toList();
    // The original files end with a customer 999 of all zeros.
    boolean endMark =
        rows.size() > 1
            && rows.size() < 999
            && String.join(" ", rows.get(rows.size() - 1).cells()).matches("999[ 0.]*");
    for (Row row : rows.subList(0, rows.size() - (endMark ? 1 : 0))) {
      if (row.width() != rows.get(0).width() || row.width() < 3) {
        throw row.error(
            "expected %d values like the depot, but found %d"
                .formatted(Math.max(3, rows.get(0).width()), row.width()));
      }
      customers.add(row.line(), row.cell(0), row.cell(1), row.cell(2));
    }
    return Extract.of(new Extract.Nodes(customers.toSheet(), ReferenceSystem.PLANE))
        .noting(
            "The depot and the customers are the nodes; vehicles, demands and times play no part.")
        .notingIf(endMark, "The last line, 999, only marks the end.");
  }
}
