package meb.io.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import meb.text.Decimals;

/**
 * A whole position in one cell: a point in WKT or GeoJSON, or a pair such as "47.37, 8.54".
 *
 * @param third empty without a height
 * @param system the EPSG code that extended WKT puts in front, or empty
 */
public record PointCell(String first, String second, String third, Order order, String system) {
  private static final int LONGEST = 160;
  private static final String NUMBER = "([+\\-−]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?°?)";
  private static final String GAP = "(?:\\s*+[,;/]\\s*+|\\s++)";
  private static final String NUMBERS = NUMBER + GAP + NUMBER + "(?:" + GAP + NUMBER + ")?";
  private static final Pattern PAIR =
      Pattern.compile("(?:geo:|@|c?[(\\[{])?\\s*+" + NUMBERS + "\\s*+[)\\]}]?");
  private static final Pattern WKT =
      Pattern.compile(
          "(?i)(?:SRID=(\\d++);\\s*+)?(?:MULTI)?POINT\\s*+(ZM|Z|M)?[\\s(]++"
              + NUMBERS
              + "(?:\\s++[-\\d.eE]++)?[\\s)]++");
  private static final Pattern GEOJSON =
      Pattern.compile(
          "\\{(?=.*Point).*coordinates['\"]\\s*+:\\s*+[\\[(]\\s*+" + NUMBERS + "\\s*+[\\])].*");
  private static final Pattern COMPASS =
      Pattern.compile(
          "(\\d[^A-Za-z]*+[NS]|[NS] ?\\d[^A-Za-z]*?)[,;\\s]++(\\d[^A-Za-z]*+[EW]|[EW]"
              + " ?\\d[^A-Za-z]*+)");

  /** What the cell itself says about its two numbers. */
  public enum Order {
    X_FIRST,
    LATITUDE_FIRST,
    UNKNOWN
  }

  /** Empty for a single number too, such as "1,5". */
  public static Optional<PointCell> parse(String cell) {
    if (cell.length() < 3 || cell.length() > LONGEST || Decimals.parse(cell).isPresent()) {
      return Optional.empty();
    }
    Matcher pair = PAIR.matcher(cell);
    if (pair.matches()) {
      return Optional.of(of(pair, 1, true, Order.UNKNOWN, ""));
    }
    Matcher wkt = WKT.matcher(cell);
    if (wkt.matches()) {
      return Optional.of(
          of(wkt, 3, !"M".equalsIgnoreCase(wkt.group(2)), Order.X_FIRST, group(wkt, 1)));
    }
    Matcher json = GEOJSON.matcher(cell);
    if (json.matches()) {
      return Optional.of(of(json, 1, true, Order.X_FIRST, ""));
    }
    Matcher compass = COMPASS.matcher(cell);
    return compass.matches()
        ? Optional.of(of(compass, 1, false, Order.LATITUDE_FIRST, ""))
        : Optional.empty();
  }

  private static PointCell of(
      Matcher parts, int first, boolean height, Order order, String system) {
    return new PointCell(
        group(parts, first),
        group(parts, first + 1),
        height ? group(parts, first + 2) : "",
        order,
        system);
  }

  private static String group(Matcher parts, int group) {
    return parts.group(group) == null ? "" : parts.group(group);
  }
}
