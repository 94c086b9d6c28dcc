package meb.io.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import meb.io.text.Row;
import meb.io.text.Text;
import meb.io.text.TextGrid;
import meb.model.InputException;
import meb.radio.Material;
import meb.radio.Wall;
import meb.radio.Walls;
import meb.text.Decimals;
import meb.text.Figures;

/** Walls from a table of {@code x1,y1,x2,y2,loss}, or from GeoJSON's lines. */
public final class WallFile {
  private static final int MOST_MEGABYTES = 10;
  private static final List<String> COLUMNS = List.of("x1", "y1", "x2", "y2", "loss");

  private WallFile() {}

  public static List<Wall> read(String file) {
    return SmallFile.read(file, MOST_MEGABYTES, bytes -> parse(new Text(bytes)));
  }

  public static List<Wall> parse(Text text) {
    List<Wall> walls =
        text.head().stripLeading().startsWith("{") ? GeoJsonWalls.parse(text) : table(text);
    if (walls.isEmpty()) {
      throw new InputException(
          "there are no walls in it; a wall is a row of x1,y1,x2,y2,loss, or a GeoJSON line");
    }
    return walls;
  }

  /** What {@link #parse} reads back exactly. */
  public static String format(List<Wall> walls) {
    return walls.stream()
        .map(
            wall ->
                DoubleStream.of(wall.x1(), wall.y1(), wall.x2(), wall.y2(), wall.loss())
                    .mapToObj(Figures::plain)
                    .collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining("", String.join(",", COLUMNS) + "\n", ""));
  }

  private static List<Wall> table(Text text) {
    List<Wall> walls = new ArrayList<>();
    List<String> header = COLUMNS;
    for (Row row : TextGrid.detect(text, WallFile::isHeader)) {
      try {
        if (isHeader(row)) {
          header = names(row);
        } else if (row.cells().stream().anyMatch(cell -> !cell.isBlank())) {
          Walls.requireWithinLimit(walls.size() + 1);
          walls.add(wall(row, header));
        }
      } catch (InputException e) {
        throw e.at("line " + row.line());
      }
    }
    return walls;
  }

  private static boolean isHeader(Row row) {
    return names(row).containsAll(COLUMNS.subList(0, 4));
  }

  /** "Loss (dB)" is "loss", and "X_1 [m]" is "x1". */
  private static List<String> names(Row row) {
    return row.cells().stream()
        .map(
            cell ->
                cell.toLowerCase(Locale.ROOT)
                    .replaceAll("[(\\[].*|[^a-z0-9]", "")
                    .replaceFirst("^(lossdb|db|attenuation)$", "loss"))
        .toList();
  }

  private static Wall wall(Row row, List<String> header) {
    ToDoubleFunction<String> coordinate =
        name -> {
          String cell = row.cell(header.indexOf(name));
          return Decimals.parse(cell)
              .orElseThrow(
                  () ->
                      new InputException(
                          "%s must be a number, not '%s'; a wall is x1,y1,x2,y2,loss"
                              .formatted(name, Figures.shortened(cell, 30))));
        };
    Wall wall =
        new Wall(
            coordinate.applyAsDouble("x1"),
            coordinate.applyAsDouble("y1"),
            coordinate.applyAsDouble("x2"),
            coordinate.applyAsDouble("y2"),
            0);
    String loss =
        Stream.of("loss", "material")
            .filter(header::contains)
            .map(name -> row.cell(header.indexOf(name)))
            .filter(cell -> !cell.isBlank())
            .findFirst()
            .orElseThrow(() -> new InputException("the wall has neither a loss nor a material"));
    return wall.withLoss(Decimals.parse(loss).orElseGet(() -> Material.lossOf(loss)));
  }
}
