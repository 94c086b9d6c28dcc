package meb.draw;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import meb.text.Figures;

/** Box plots lying on their sides, in percent on a logarithmic axis. */
public record BoxChart(List<Box> boxes) implements Drawing {
  private static final double ROW = 32;
  private static final double AXIS_ROOM = 42;

  /** The five numbers of a box plot, and the mean. */
  public record Box(
      String name,
      double least,
      double lower,
      double median,
      double upper,
      double most,
      double mean) {}

  @Override
  public double leastHeight() {
    return boxes.size() * ROW + AXIS_ROOM;
  }

  @Override
  public void draw(Surface surface, Theme theme, double width, double height) {
    surface.fillRect(0, 0, width, height, theme.colour(ColourRole.PAPER));
    List<String> names = boxes.stream().map(box -> Figures.shortened(box.name, 40)).toList();
    double left = 22 + names.stream().mapToDouble(name -> Typeface.width(name, 13)).max().orElse(0);
    double least = boxes.stream().mapToDouble(Box::least).min().orElse(0);
    Axis axis =
        Axis.logarithmic(
            least >= 10 ? 10 : least >= 1 ? 1 : 0.1,
            1.1 * boxes.stream().mapToDouble(Box::most).reduce(1, Math::max),
            " %");
    DoubleUnaryOperator x = value -> left + (width - 20 - left) * axis.share().applyAsDouble(value);
    double bottom = height - AXIS_ROOM;
    for (Axis.Tick tick : axis.ticks()) {
      double at = x.applyAsDouble(tick.value());
      surface.fillRect(Math.rint(at), 0, 1, bottom + 4, theme.colour(ColourRole.GRID));
      surface.text(
          tick.label(),
          at,
          bottom + 18,
          Plot.TEXT_SIZE,
          Surface.Align.CENTRE,
          theme.colour(ColourRole.MUTED));
    }
    surface.text(
        "Excess over the best known energy",
        (left + width - 20) / 2,
        bottom + 35,
        Plot.TEXT_SIZE,
        Surface.Align.CENTRE,
        theme.colour(ColourRole.MUTED));
    for (int index = 0; index < boxes.size(); index++) {
      double y = (index + 0.5) * bottom / boxes.size();
      surface.text(
          names.get(index),
          left - 14,
          y + 4.5,
          13,
          Surface.Align.RIGHT,
          theme.colour(ColourRole.TEXT));
      drawBox(surface, theme, boxes.get(index), x, y, new SeriesStyle(index).colour(theme));
    }
  }

  private static void drawBox(
      Surface surface, Theme theme, Box box, DoubleUnaryOperator x, double y, Colour colour) {
    double lower = x.applyAsDouble(box.lower);
    double upper = x.applyAsDouble(box.upper);
    surface.line(x.applyAsDouble(box.least), y, lower, y, 1.4, colour);
    surface.line(upper, y, x.applyAsDouble(box.most), y, 1.4, colour);
    for (double end : List.of(box.least, box.most)) {
      surface.fillRect(x.applyAsDouble(end) - 0.7, y - 5, 1.4, 10, colour);
    }
    surface.fillRect(lower, y - 10, upper - lower, 20, colour.faded(0.35));
    surface.fillRect(x.applyAsDouble(box.median) - 1.5, y - 10, 3, 20, colour);
    new Glyphs(surface, theme)
        .diamond(x.applyAsDouble(box.mean), y, 4, theme.colour(ColourRole.TEXT));
  }
}
