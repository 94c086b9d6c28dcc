package meb.io.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.PrimitiveIterator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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

  private final Sites sites;
  private final List<Row> places = new ArrayList<>();
  private final DoubleStream.Builder weights = DoubleStream.builder();
  private long weightCount;
  private String section = "";
  private String type = "";
  private String format = "FULL_MATRIX";
  private Row dimension = new Row(1, List.of("0"));

  private Tsplib(Sites sites) {
    this.sites = sites;
  }

  static boolean recognises(String head) {
    return SECTION.matcher(head).find();
  }

  static void read(Text text, Sites sites) {
    Tsplib file = new Tsplib(sites);
    text.contentLines()
        .takeWhile(line -> !line.cell(0).strip().equalsIgnoreCase("EOF"))
        .forEach(file::take);
    if (file.type.equals("EXPLICIT") || file.weightCount > 0) {
      file.addMatrix();
    } else {
      file.addPlaces();
    }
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

  private void addPlaces() {
    if (size() != 0 && size() != places.size()) {
      throw dimension.error(
          "DIMENSION is " + size() + ", but there are " + Figures.count(places.size(), "node"));
    }
    if (type.startsWith("GEO")) {
      sites.expectDegrees();
      sites.note(
          "TSPLIB's "
              + type
              + " gives latitude, then longitude"
              + (type.equals("GEO") ? ", in degrees.minutes." : "."));
    } else if (type.matches("(MAN|MAX|XRAY|ATT).*")) {
      sites.note(
          "Straight-line distances are used, not TSPLIB's " + Figures.shortened(type, 12) + ".");
    }
    for (Row row : places) {
      if (row.width() != places.get(0).width() || row.width() > 4) {
        throw row.error(
            "expected " + Math.min(4, places.get(0).width()) + " values, but found " + row.width());
      }
      if (type.startsWith("GEO")) {
        sites.add(
            row.line(),
            row.cell(0),
            degrees(row.number(2, "the longitude")),
            degrees(row.number(1, "the latitude")),
            0);
      } else {
        sites.add(
            row.line(),
            row.cell(0),
            row.number(1, "x"),
            row.number(2, "y"),
            row.width() > 3 ? row.number(3, "z") : 0);
      }
    }
  }

  private double degrees(double value) {
    double minutes = value % 1;
    return type.equals("GEO") ? value - minutes + minutes * 100 / 60 : value;
  }

  private void addMatrix() {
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
    LinkTable table = new LinkTable(LinkTable.Meaning.DISTANCES, values);
    sites.note("This is a table of distances; a link costs its value to the power alpha.");
    if (places.isEmpty()) {
      Embedding.place(
          table,
          IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList(),
          dimension.line(),
          sites);
    } else {
      type = "";
      addPlaces();
      sites.useTable(table);
    }
  }
}
