package meb.io.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import meb.model.Network;

/** Rows of cells, from text or from a spreadsheet. They can be gone through more than once. */
public interface Grid extends Iterable<Row> {
  /** How many rows are looked at to tell a table's shape. */
  int SAMPLE = 60;

  default Stream<Row> rows() {
    return StreamSupport.stream(spliterator(), false);
  }

  default List<Row> sample() {
    List<Row> sample = new ArrayList<>();
    int cells = 0;
    for (Iterator<Row> rows = iterator(); sample.size() < SAMPLE && rows.hasNext(); ) {
      Row row = rows.next();
      sample.add(row);
      cells += row.cells().size();
      // A dozen rows of a node a column fit.
      if (cells > 15 * Network.MAX_NODES) {
        throw row.error("the rows hold too many values for a network");
      }
    }
    return List.copyOf(sample);
  }

  /** The comments above the first row, split like rows: one of them may name the columns. */
  default List<Row> comments() {
    return List.of();
  }

  /** The rows that were skipped as comments, wherever they stand, with their marks. */
  default Stream<Row> commentedOut() {
    return Stream.empty();
  }
}
