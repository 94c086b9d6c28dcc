package meb.io.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import meb.io.text.Row;
import meb.model.InputException;
import meb.model.Network;

/** Builds a {@link Sheet} from records whose fields have names. A new name adds a column. */
public final class Records {
  private static final int MOST_COLUMNS = 250;
  private static final int MOST_CELLS = 5_000_000;
  private static final int MOST_LINKS = 400_000;
  private static final int MOST_CHARACTERS = 30_000_000;
  private static final int MOST_VALUES = 1_200_000;
  private static final int LONGEST_CELL = 200;

  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<Row> rows = new ArrayList<>();

  /** Some of the nodes may have no position. */
  private int mostRows = 2 * Network.MAX_NODES;

  private int cellCount;
  private int valueCount;
  private int characterCount;

  /** With these columns in front. */
  public Records(String... headings) {
    for (String heading : headings) {
      columns.put(heading, columns.size());
    }
  }

  /** Makes room for more records than there could be nodes. */
  public Records ofLinks() {
    mostRows = MOST_LINKS;
    return this;
  }

  /** Starts a record, with its first values. */
  public void add(int line, String... values) {
    rows.add(new Row(line, new ArrayList<>(columns.size())));
    cellCount += columns.size();
    for (int column = 0; column < values.length; column++) {
      set(column, values[column]);
    }
    requireRoom();
  }

  /** Sets a field of the latest record, unless that has a value. */
  public void put(String heading, String value) {
    // However many columns come first, those that may hold a position are kept.
    if (columns.size() < MOST_COLUMNS
        || columns.containsKey(heading)
        || (columns.size() < 2 * MOST_COLUMNS && isVital(heading))) {
      set(columns.computeIfAbsent(heading, unused -> columns.size()), value);
    }
  }

  private static boolean isVital(String heading) {
    return heading.length() <= 9
        && Set.of("id", "name", "x", "y", "z", "lat", "lon", "lng", "latitude", "longitude")
            .contains(heading.toLowerCase(Locale.ROOT));
  }

  private void set(int column, String value) {
    List<String> cells = rows.get(rows.size() - 1).cells();
    while (cells.size() <= column) {
      cells.add("");
    }
    if (cells.get(column).isEmpty()) {
      cells.set(column, value.substring(0, Math.min(LONGEST_CELL, value.length())).strip());
      characterCount += cells.get(column).length();
      valueCount++;
      requireRoom();
    }
  }

  private void requireRoom() {
    if (rows.size() > mostRows
        || cellCount > MOST_CELLS
        || valueCount > MOST_VALUES
        || characterCount > MOST_CHARACTERS) {
      throw new InputException("the file holds more than a network of 20,000 nodes could");
    }
  }

  public int size() {
    return rows.size();
  }

  public Sheet toSheet() {
    for (Row row : rows) {
      cellCount =
          Math.max(
              cellCount, (int) Math.min(Integer.MAX_VALUE, (long) rows.size() * columns.size()));
      requireRoom();
      row.cells().addAll(Collections.nCopies(columns.size() - row.cells().size(), ""));
    }
    return Sheets.named(List.copyOf(columns.keySet()), rows::iterator);
  }
}
