package meb.draw;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import meb.model.Network;
import meb.text.Figures;

/**
 * The lines of a sheet of squared paper, and where a node that is put on it comes to rest.
 *
 * @param step between two lines
 * @param wholeNumbers whether places snap to whole numbers
 */
public record CoordinateGrid(Viewport viewport, double step, boolean wholeNumbers) {
  private static final double MOST_PIXELS_APART = 70;

  /** Magnified beyond this, a network with fractions would have no whole number in view. */
  private static final double MOST_PIXELS_PER_UNIT = 100;

  private static final double TEXT_SIZE = 11;
  private static final int MOST_LINES = 400;

  public static CoordinateGrid of(Network network, Viewport viewport) {
    boolean whole =
        viewport.scale() < MOST_PIXELS_PER_UNIT
            || network.nodes().stream()
                .allMatch(
                    node -> node.x() == Math.rint(node.x()) && node.y() == Math.rint(node.y()));
    double step = Axis.roundDown(MOST_PIXELS_APART / viewport.scale());
    return new CoordinateGrid(viewport, whole ? Math.max(1, step) : step, whole);
  }

  /** The least move. */
  public double unit() {
    return wholeNumbers ? 1 : step / 10;
  }

  public double snapped(double coordinate) {
    return BigDecimal.valueOf(unit())
        .round(new MathContext(3))
        .multiply(BigDecimal.valueOf(Math.rint(coordinate / unit())))
        .doubleValue();
  }

  /** The lines, with their coordinates along the lower and the left edge. */
  public void draw(Surface surface, Theme theme) {
    Colour muted = theme.colour(ColourRole.MUTED);
    double free = 30;
    for (double x : lines(viewport.worldX(0), viewport.worldX(viewport.width()))) {
      double pixel = viewport.screenX(x);
      surface.line(pixel, 0, pixel, viewport.height(), 1, colour(theme, x));
      double width = Typeface.width(label(x), TEXT_SIZE);
      if (pixel > free && pixel + width + 3 < viewport.width()) {
        surface.text(
            label(x), pixel + 3, viewport.height() - 5, TEXT_SIZE, Surface.Align.LEFT, muted);
        free = pixel + width + 8;
      }
    }
    for (double y : lines(viewport.worldY(viewport.height()), viewport.worldY(0))) {
      double pixel = viewport.screenY(y);
      surface.line(0, pixel, viewport.width(), pixel, 1, colour(theme, y));
      if (pixel < viewport.height() - 14 && pixel > 14) {
        surface.text(label(y), 5, pixel - 3, TEXT_SIZE, Surface.Align.LEFT, muted);
      }
    }
  }

  private double[] lines(double from, double to) {
    double first = Math.ceil(from / step);
    return IntStream.range(0, MOST_LINES)
        .mapToDouble(line -> (first + line) * step + 0.0)
        .takeWhile(value -> value <= to)
        .toArray();
  }

  private static String label(double value) {
    return Figures.significant(value, 10);
  }

  private static Colour colour(Theme theme, double value) {
    return value == 0 ? theme.colour(ColourRole.MUTED).faded(0.5) : theme.colour(ColourRole.GRID);
  }
}
