package meb.io.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.PrimitiveIterator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import meb.io.format.Extract;
import meb.io.format.Reading;
import meb.io.format.Records;
import meb.io.format.ReferenceSystem;
import meb.io.text.Row;
import meb.io.text.Separator;
import meb.io.text.Text;
import meb.model.InputException;
import meb.model.LinkTable;
import meb.model.Network;
import meb.text.Figures;

/** Reads TSPLIB: coordinates, with their true distances, or an explicit matrix of distances. */
final class Tsplib {
  private static final Pattern SECTION =
      Pattern.compile("(?im)^[ \\t]*(NODE_COORD|EDGE_WEIGHT)_SECTION");

  private final List<Row> places = new ArrayList<>();
  private final DoubleStream.Builder weights = DoubleStream.builder();
  private long weightCount;
  private String section = "";
  private String type = "";
  private String format = "FULL_MATRIX";
  private Row dimension = new Row(1, List.of("0"));

  private Tsplib() {}

  static boolean recognises(Text text) {
    return text.lines().anyMatch(line -> SECTION.matcher(line.cell(0)).lookingAt());
  }

  static Extract read(Text text) {
    Tsplib file = new Tsplib();
    text.contentLines()
        .takeWhile(line -> !line.cell(0).strip().equalsIgnoreCase("EOF"))
        .forEach(file::take);
    if (!file.type.equals("EXPLICIT") && file.weightCount == 0) {
      return file.withRemark(Extract.of(file.places(file.type.startsWith("GEO"))));
    }
    Extract matrix = Extract.of(file.matrix());
    return file.places.isEmpty() ? matrix : matrix.with(file.places(false));
  }

  private void take(Row line) {
    String[] sides = line.cell(0).strip().toUpperCase(Locale.ROOT).split("\\s*:\\s*|\\s+", 2);
    String value = sides.length > 1 ? sides[1] : "";
    if (sides[0].endsWith("_SECTION")) {
      section = sides[0];
    } else if (sides[0].equals("DIMENSION")) {
      dimension = new Row(line.line(), List.of(value));
      Network.requireWithinLimit(size());
    } else if (sides[0].equals("EDGE_WEIGHT_TYPE")) {
      type = value;
    } else if (sides[0].equals("EDGE_WEIGHT_FORMAT")) {
      format = value;
    } else if (section.equals("NODE_COORD_SECTION")
        || (section.equals("DISPLAY_DATA_SECTION") && weightCount > 0)) {
      places.add(Separator.SPACES.split(line));
      Network.requireWithinLimit(places.size());
    } else if (section.equals("EDGE_WEIGHT_SECTION")) {
      takeWeights(Separator.SPACES.split(line));
    }
  }

  private int size() {
    return (int) dimension.number(0, "DIMENSION");
  }

  private void takeWeights(Row row) {
    LinkTable.requireWithinLimit(size());
    for (int column = 0; column < row.width(); column++) {
      weights.add(row.number(column, "a weight"));
      if (++weightCount > (long) size() * size()) {
        throw row.error("there are more weights than DIMENSION allows");
      }
    }
  }

  private Extract withRemark(Extract extract) {
    return extract
        .notingIf(
            type.equals("GEO"), "TSPLIB's GEO gives latitude, then longitude, in degrees.minutes.")
        .notingIf(
            type.matches("(MAN|MAX|XRAY|ATT).*"),
            "Straight-line distances are used, not TSPLIB's " + Figures.shortened(type, 12) + ".");
  }

  private Extract.Nodes places(boolean geographic) {
    if (size() != 0 && size() != places.size()) {
      throw dimension.error(
          "DIMENSION is " + size() + ", but there are " + Figures.count(places.size(), "node"));
    }
    Records records = geographic ? new Records("id", "lat", "lon") : new Records("id", "x", "y");
    for (Row row : places) {
      int width = Math.max(3, Math.min(4, places.get(0).width()));
      if (row.width() != width) {
        throw row.error("expected " + width + " values, but found " + row.width());
      }
      if (geographic) {
        records.add(
            row.line(),
            row.cell(0),
            Double.toString(degrees(row.number(1, "the latitude"))),
            Double.toString(degrees(row.number(2, "the longitude"))));
      } else {
        records.add(row.line(), row.cell(0), row.cell(1), row.cell(2));
        if (width > 3) {
          records.put("z", row.cell(3));
        }
      }
    }
    return new Extract.Nodes(records.toSheet(), ReferenceSystem.PLANE);
  }

  private double degrees(double value) {
    double minutes = value % 1;
    return type.equals("GEO") ? value - minutes + minutes * 100 / 60 : value;
  }

  private Extract.Matrix matrix() {
    int size = Math.max(0, size());
    LinkTable.requireWithinLimit(size);
    double[][] values = new double[size][size];
    PrimitiveIterator.OfDouble next = weights.build().iterator();
    boolean full = format.equals("FULL_MATRIX");
    if (!full && !format.matches("(UPPER|LOWER)(_DIAG)?_(ROW|COL)")) {
      throw new InputException(
          "the EDGE_WEIGHT_FORMAT " + Figures.shortened(format, 30) + " is not known");
    }
    // An upper triangle by columns lists the same values as a lower one by rows.
    boolean lower = format.startsWith("LOWER") == format.endsWith("ROW");
    int diagonal = format.contains("DIAG") ? 1 : 0;
    long expected = full ? (long) size * size : (long) size * (size - 1 + 2 * diagonal) / 2;
    if (weightCount != expected) {
      throw dimension.error(
          "DIMENSION %d as %s needs %d weights, but there are %d"
              .formatted(size, format, expected, weightCount));
    }
    for (int from = 0; from < size; from++) {
      for (int to = full || lower ? 0 : from + 1 - diagonal;
          to < (full || !lower ? size : from + diagonal);
          to++) {
        values[from][to] = next.nextDouble();
        values[to][from] = full ? values[to][from] : values[from][to];
      }
    }
    return Extract.Matrix.numbered(
        values, dimension.line(), Reading.Table.DISTANCES, Reading.Zeros.FREE);
  }
}
