package meb.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import meb.model.Bounds;

/** The frame that charts share: axes, a grid, a key along the top, and data in their units. */
final class Plot {
  static final double TEXT_SIZE = 11.5;

  private static final double KEY_ROW = 17;

  /** Room above the axis for the name of the lowest level. */
  private static final double LEVEL_ROOM = 12;

  private final List<Bounds> levelNames = new ArrayList<>();
  private final Surface surface;
  private final Theme theme;
  private final Axis across;
  private final Axis up;
  private final double left;
  private final double right;
  private final double top;
  private final double bottom;

  /** An entry of the key: a label, and how to draw its sample around a point. */
  record Key(String label, Symbol symbol) {}

  /** Draws a small symbol. */
  interface Symbol {
    void drawAt(double x, double y);
  }

  Plot(
      Surface surface,
      Theme theme,
      double width,
      double height,
      Axis across,
      String acrossTitle,
      Axis up,
      List<Key> keys) {
    this.surface = surface;
    this.theme = theme;
    this.across = across;
    this.up = up;
    surface.fillRect(0, 0, width, height, theme.colour(ColourRole.PAPER));
    left =
        8
            + up.ticks().stream()
                .mapToDouble(t -> Typeface.width(t.label(), TEXT_SIZE))
                .max()
                .orElse(0);
    right = width - 10;
    top = drawKeys(keys, width) + 16;
    bottom = Math.max(top + 1, height - (acrossTitle.isEmpty() ? 20 : 34));
    double lastY = Double.POSITIVE_INFINITY;
    for (Axis.Tick tick : up.ticks()) {
      if (lastY - y(tick.value()) < 1.5 * TEXT_SIZE) {
        continue;
      }
      lastY = y(tick.value());
      surface.fillRect(
          left, Math.rint(y(tick.value())), right - left, 1, theme.colour(ColourRole.GRID));
      label(tick.label(), left - 6, y(tick.value()) + 4, Surface.Align.RIGHT);
    }
    surface.fillRect(
        left, Math.rint(bottom), right - left, 1, theme.colour(ColourRole.MUTED).faded(0.6));
    for (Axis.Tick tick : across.ticks()) {
      double x = x(tick.value());
      surface.fillRect(Math.rint(x), bottom, 1, 4, theme.colour(ColourRole.MUTED).faded(0.6));
      label(
          tick.label(),
          Math.min(x, width - Typeface.width(tick.label(), TEXT_SIZE) / 2),
          bottom + 16,
          Surface.Align.CENTRE);
    }
    label(acrossTitle, (left + right) / 2, bottom + 31, Surface.Align.CENTRE);
  }

  /** Returns the baseline of the key's last row. */
  private double drawKeys(List<Key> keys, double width) {
    double x = 0;
    double y = 12;
    for (Key key : keys) {
      double length = 21 + Typeface.width(key.label(), TEXT_SIZE);
      if (x > 0 && x + length > width) {
        x = 0;
        y += KEY_ROW;
      }
      key.symbol().drawAt(x + 8, y - 4);
      label(key.label(), x + 21, y, Surface.Align.LEFT);
      x += length + 11;
    }
    return y;
  }

  /** Names the upright axis. */
  static Key upKey(Surface surface, Theme theme, String title) {
    return new Key(
        title,
        (x, y) ->
            surface.polyline(
                new double[] {x + 4, x + 4, x + 1, x + 4, x + 7},
                new double[] {y + 5, y - 5, y - 2, y - 5, y - 2},
                1.1,
                theme.colour(ColourRole.MUTED)));
  }

  static Key lineKey(Surface surface, String label, double thickness, Colour colour) {
    return new Key(label, (x, y) -> surface.line(x - 7, y, x + 7, y, thickness, colour));
  }

  double x(double value) {
    return left + (right - left) * across.share().applyAsDouble(value);
  }

  /** A plot that draws nowhere, to ask where things are. */
  static Plot measured(Function<Surface, Plot> maker) {
    return maker.apply(new SvgSurface(0, 0));
  }

  /** How far along the axis a pixel lies, from 0 to 1. */
  double shareAt(double x) {
    return Math.max(0, Math.min(1, (x - left) / (right - left)));
  }

  /** An upright line that marks the moment on show. */
  void cursor(double value) {
    surface.line(
        x(value), top - 4, x(value), bottom, 1.4, theme.colour(ColourRole.TEXT).faded(0.7));
  }

  double y(double value) {
    return bottom
        - LEVEL_ROOM
        - Math.max(1, bottom - top - LEVEL_ROOM) * up.share().applyAsDouble(value);
  }

  /** Joins the points; if {@code stepped}, a value holds until the next one. */
  <T> void curve(
      List<T> points,
      ToDoubleFunction<T> xOf,
      ToDoubleFunction<T> yOf,
      boolean stepped,
      double thickness,
      Colour colour) {
    if (points.isEmpty()) {
      return;
    }
    double[] xs = new double[2 * points.size()];
    double[] ys = new double[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      xs[2 * i] = x(xOf.applyAsDouble(points.get(i)));
      xs[2 * i + 1] = xs[2 * i];
      ys[2 * i + 1] = y(yOf.applyAsDouble(points.get(i)));
      ys[2 * i] = stepped && i > 0 ? ys[2 * i - 1] : ys[2 * i + 1];
    }
    surface.polyline(xs, ys, thickness, colour);
  }

  /** A dashed line across the plot, with its name at the left, above or below it. */
  void level(String name, double value, boolean nameAbove, Colour colour) {
    double y = y(value);
    for (double x = left; x < right; x += 9) {
      surface.line(x, y, Math.min(right, x + 4), y, 1.3, colour);
    }
    double baseline = nameAbove ? y - 5 : y + 13;
    // A name that would cover another stands after it.
    double start =
        levelNames.stream()
            .filter(other -> Math.abs(other.minY() - (baseline - 10)) < 13)
            .mapToDouble(other -> other.maxX() + 6)
            .max()
            .orElse(left + 2);
    double width = Typeface.width(name, TEXT_SIZE) + 4;
    levelNames.add(new Bounds(start, baseline - 10, start + width, baseline + 3));
    surface.fillRect(start, baseline - 10, width, 13, theme.colour(ColourRole.PAPER).faded(0.8));
    surface.text(name, start + 2, baseline, TEXT_SIZE, Surface.Align.LEFT, colour);
  }

  /** A remark in the middle of a plot that has no data yet. */
  void remark(String text) {
    label(text, (left + right) / 2, (top + bottom) / 2 + 4, Surface.Align.CENTRE);
  }

  private void label(String text, double x, double y, Surface.Align align) {
    surface.text(text, x, y, TEXT_SIZE, align, theme.colour(ColourRole.MUTED));
  }
}
