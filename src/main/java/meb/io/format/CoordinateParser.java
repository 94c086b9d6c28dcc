package meb.io.format;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import meb.io.text.Row;
import meb.text.Decimals;
import meb.text.Figures;

/** Reads the lengths or angles of one table, which must agree on what a comma and a point mean. */
public final class CoordinateParser {
  private static final Pattern WITH_UNIT = Pattern.compile("(?i)(.*\\d) ?(mm|cm|km|m|ft|°)");
  private static final Pattern UNIT_IN_HEADING =
      Pattern.compile("(?i)(?:[(\\[]|[ _/])(mm|cm|km|m|ft)[)\\]]?$");
  private static final Pattern BY_COMMAS =
      Pattern.compile("[+\\-−]?[1-9]\\d{0,2}(,\\d{3}){1,9}(\\.\\d+)?");
  private static final Pattern BY_POINTS =
      Pattern.compile("[+\\-−]?[1-9]\\d{0,2}(\\.\\d{3}){1,9}(,\\d+)?");
  private static final Pattern BY_GAPS =
      Pattern.compile("[+\\-−]?[1-9]\\d{0,2}([ '’\\u202F]\\d{3}){1,9}([.,]\\d+)?");
  private static final Pattern ANGLE =
      Pattern.compile(
          "([NSEW+−-]?) ?(\\d{1,3}(?:[.,]\\d+)?)(?:(?: ?(?:[°º˚:]|deg|d) ?|"
              + " )(?:(\\d\\d?(?:[.,]\\d+)?)(?:(?: ?['′’´:m] ?| )(?:(\\d\\d?(?:[.,]\\d+)?)"
              + " ?(?:[\"″”s]|''|′′|’’)?)?)?)?)? ?([NSEW]?)");
  private static final Pattern NUMBER_LIKE =
      Pattern.compile("(?i)[+-]?(nan|inf|infinity|\\d[\\d.e+]*)");
  private static final Pattern MISSING =
      Pattern.compile("(?i)|[-–—?]|--|#?n/?a|<na>|null|none|nil|unknown|\\\\N");
  private static final Pattern DEGREE_MARK =
      Pattern.compile("[°º˚]|^[NSEW] ?\\d+\\.|\\.\\d+ ?[NSEW]$");

  /** Whether some number can only be read with a decimal point, or with a decimal comma. */
  private final boolean pointIsDecimal;

  private final boolean commaIsDecimal;

  /** Whether "1,200" stands among numbers like "950", so that it may well mean 1200. */
  private final boolean commaIsDoubtful;

  public CoordinateParser(List<String> cells) {
    List<String> bare = cells.stream().map(CoordinateParser::withoutUnit).toList();
    pointIsDecimal =
        bare.stream()
            .anyMatch(
                cell ->
                    cell.lastIndexOf('.') > cell.lastIndexOf(',')
                        && !BY_POINTS.matcher(cell).matches());
    commaIsDecimal =
        bare.stream()
            .anyMatch(
                cell ->
                    cell.lastIndexOf(',') > cell.lastIndexOf('.')
                        && !BY_COMMAS.matcher(cell).matches());
    commaIsDoubtful =
        !commaIsDecimal
            && bare.stream().anyMatch(cell -> cell.length() <= 4 && cell.matches("-?[1-9]\\d\\d"));
  }

  /** Whether the cell says that there is no value. */
  public static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  /** Whether the cell is meant as a number, though it may be none. */
  public static boolean isNumberLike(String cell) {
    return NUMBER_LIKE.matcher(cell).matches();
  }

  /** Whether the cell has a degree sign or a point of the compass. */
  public static boolean isMarkedAsDegrees(String cell) {
    return DEGREE_MARK.matcher(cell).find() && angle(cell).isPresent();
  }

  public static boolean isMeasure(String cell) {
    String bare = withoutUnit(cell);
    return Decimals.parse(bare).isPresent()
        || Stream.of(BY_COMMAS, BY_POINTS, BY_GAPS).anyMatch(form -> form.matcher(bare).matches())
        || isMarkedAsDegrees(cell);
  }

  private static String withoutUnit(String cell) {
    if (cell.isEmpty() || Character.isDigit(cell.charAt(cell.length() - 1))) {
      return cell;
    }
    Matcher parts = WITH_UNIT.matcher(cell);
    return parts.matches() ? parts.group(1) : cell;
  }

  /** How many metres the unit is that a cell or else its heading gives. */
  public static OptionalDouble metresPerUnit(String cell, String heading) {
    Matcher inCell = WITH_UNIT.matcher(cell);
    Matcher inHeading = UNIT_IN_HEADING.matcher(heading);
    String unit = inCell.matches() ? inCell.group(2) : inHeading.find() ? inHeading.group(1) : "";
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "mm" -> OptionalDouble.of(0.001);
      case "cm" -> OptionalDouble.of(0.01);
      case "ft" -> OptionalDouble.of(0.3048);
      case "m" -> OptionalDouble.of(1);
      case "km" -> OptionalDouble.of(1000);
      default -> OptionalDouble.empty();
    };
  }

  public double read(Row row, int column, Role role) {
    String cell = withoutUnit(row.cell(column));
    boolean plain = Decimals.parse(cell).isPresent();
    if (BY_COMMAS.matcher(cell).matches() && (!plain || (pointIsDecimal && !commaIsDecimal))) {
      cell = cell.replace(",", "");
    } else if (BY_POINTS.matcher(cell).matches()
        && (!plain
            || (commaIsDecimal && !pointIsDecimal && role != Role.LAT && role != Role.LON))) {
      cell = cell.replace(".", "");
    } else if (BY_GAPS.matcher(cell).matches()) {
      cell = cell.replaceAll("[ '’\\u202F]", "");
    } else if (cell.contains(",") && commaIsDoubtful) {
      throw row.error(
          "the comma in '"
              + Figures.shortened(cell, 30)
              + "' could mark decimals or thousands; write numbers as 1234.5");
    }
    OptionalDouble value = Decimals.parse(cell);
    return (value.isEmpty()
                && (role == Role.LAT || role == Role.LON || isMarkedAsDegrees(row.cell(column)))
            ? angle(row.cell(column))
            : value)
        .orElseThrow(() -> row.notANumber(column, role.word()));
  }

  /** Such as 40°25'26"N or 3.71 W. */
  private static OptionalDouble angle(String cell) {
    Matcher parts = ANGLE.matcher(cell);
    if (!parts.matches()) {
      return OptionalDouble.empty();
    }
    double degrees = 0;
    for (int group = 4; group >= 2; group--) {
      degrees =
          degrees / 60
              + Decimals.parse(Objects.requireNonNullElse(parts.group(group), "0")).orElse(0);
    }
    return OptionalDouble.of(
        (parts.group(1) + parts.group(5)).matches(".*[SW−-].*") ? -degrees : degrees);
  }
}
