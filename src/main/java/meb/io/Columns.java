package meb.io;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import meb.text.Decimals;

/** Which cells of a table hold a node's id and coordinates; {@code id} is -1 if none does. */
record Columns(int id, int x, int y) {
  private static final Set<String> ID = Set.of("id", "node", "nodeid", "moteid", "name", "label");
  private static final Set<String> X = Set.of("x", "posx", "xpos", "xcoord", "easting");
  private static final Set<String> Y = Set.of("y", "posy", "ypos", "ycoord", "northing");
  private static final Set<String> HEIGHT = Set.of("z", "posz", "zpos", "zcoord");
  private static final Set<String> DEGREES =
      Set.of("lat", "lon", "lng", "long", "latitude", "longitude", "latitud", "longitud");

  /** The columns that a header names; empty if it does not name both x and y. */
  static Optional<Columns> named(Row header) {
    List<String> names = header.cells().stream().map(Columns::bareName).toList();
    Columns columns = new Columns(find(names, ID), find(names, X), find(names, Y));
    boolean complete = columns.x >= 0 && columns.y >= 0;
    if (complete && find(names, HEIGHT) >= 0) {
      throw header.error("heights are not supported; remove the z column to use x and y alone");
    }
    if (!complete && find(names, DEGREES) >= 0) {
      throw header.error("latitude and longitude are not supported; project them to x and y first");
    }
    return complete ? Optional.of(columns) : Optional.empty();
  }

  /** The columns of {@code x y} or {@code id x y} rows. */
  static Columns byPosition(List<Row> rows) {
    Row first = rows.get(0);
    if (first.cells().size() == 2) {
      return new Columns(-1, 0, 1);
    }
    if (first.cells().size() > 3) {
      throw first.error(
          "expected 'x y' or 'id x y' but found "
              + first.cells().size()
              + " values; a header line can name the columns id, x and y");
    }
    if (rows.stream().allMatch(row -> Decimals.parse(row.cells().get(0)).isPresent())) {
      for (Row row : rows) {
        if (Decimals.parse(row.cells().get(0)).orElseThrow() % 1 != 0) {
          throw row.error(
              "'"
                  + row.cells().get(0)
                  + "' looks like a coordinate, not an id, and 'x y z' is not supported; if it is"
                  + " an id, add the header line 'id x y'");
        }
      }
    }
    return new Columns(0, 1, 2);
  }

  /** "Pos_X (m)" becomes "posx". */
  private static String bareName(String cell) {
    return cell.toLowerCase(Locale.ROOT)
        .replaceAll("[(\\[].*|[ _](m|km|cm|mm|ft)$", "")
        .replaceAll("[^a-z]", "");
  }

  private static int find(List<String> names, Set<String> wanted) {
    return IntStream.range(0, names.size())
        .filter(i -> wanted.contains(names.get(i)))
        .findFirst()
        .orElse(-1);
  }
}
