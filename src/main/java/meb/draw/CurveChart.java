package meb.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Series of points on two linear axes.
 *
 * @param picked a point to ring
 */
public record CurveChart(
    String acrossTitle, String upTitle, List<Series> series, Optional<Point> picked)
    implements Drawing {
  private static final double WIDEST_PANEL = 450;

  /** A place on the two axes. */
  public record Point(double x, double y) {}

  /** How a series is drawn. */
  public enum Style {
    LINE,
    STEPS,
    MARKS,
    /** A line with a small dot at each point. */
    DOTS_ON_LINE
  }

  /** A series without a name is left out of the key. */
  public record Series(String name, Style style, List<Point> points) {}

  @Override
  public void draw(Surface surface, Theme theme, double width, double height) {
    if (points().findAny().isEmpty()) {
      return;
    }
    Plot plot = plot(surface, theme, width, height);
    for (int index = 0; index < series.size(); index++) {
      Series each = series.get(index);
      SeriesStyle style = new SeriesStyle(index);
      if (each.style == Style.MARKS) {
        each.points.forEach(point -> style.mark(surface, theme, plot.x(point.x), plot.y(point.y)));
      } else if (each.style == Style.DOTS_ON_LINE) {
        plot.curve(each.points, Point::x, Point::y, false, 1.2, style.colour(theme));
        each.points.forEach(
            point -> surface.fillCircle(plot.x(point.x), plot.y(point.y), 3, style.colour(theme)));
      } else {
        plot.curve(
            each.points, Point::x, Point::y, each.style == Style.STEPS, 1.8, style.colour(theme));
        each.points.stream()
            .reduce((earlier, later) -> later)
            .ifPresent(last -> style.mark(surface, theme, plot.x(last.x), plot.y(last.y)));
      }
    }
    picked.ifPresent(
        point ->
            surface.strokeCircle(
                plot.x(point.x), plot.y(point.y), 8.5, 2, theme.colour(ColourRole.TEXT)));
  }

  @Override
  public Optional<CurveChart> curves() {
    return Optional.of(this);
  }

  /** The point that is drawn nearest to a pixel. */
  public Optional<Point> nearest(double x, double y, double width, double height) {
    if (points().findAny().isEmpty()) {
      return Optional.empty();
    }
    Plot plot = Plot.measured(surface -> plot(surface, Theme.LIGHT, width, height));
    return points()
        .min(
            Comparator.comparingDouble(
                point -> Math.hypot(plot.x(point.x) - x, plot.y(point.y) - y)));
  }

  private Plot plot(Surface surface, Theme theme, double width, double height) {
    List<Plot.Key> keys = new ArrayList<>(List.of(Plot.upKey(surface, theme, upTitle)));
    IntStream.range(0, series.size())
        .filter(index -> !series.get(index).name.isEmpty())
        .forEach(
            index -> keys.add(new SeriesStyle(index).key(surface, theme, series.get(index).name)));
    // Beside the tree that it stands for, the ring needs no word, and a panel has no room for one.
    picked
        .filter(point -> width > WIDEST_PANEL)
        .ifPresent(
            point ->
                keys.add(
                    new Plot.Key(
                        "On show",
                        (x, y) ->
                            surface.strokeCircle(x, y, 5, 1.6, theme.colour(ColourRole.TEXT)))));
    return new Plot(
        surface,
        theme,
        width,
        height,
        Axis.around(points().mapToDouble(Point::x).summaryStatistics()),
        acrossTitle,
        Axis.around(points().mapToDouble(Point::y).summaryStatistics()),
        keys);
  }

  private Stream<Point> points() {
    return series.stream().flatMap(each -> each.points.stream());
  }
}
