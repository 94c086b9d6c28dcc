package meb.draw;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import meb.model.Bounds;
import meb.radio.PlanImage;

/** Keeps what a drawing draws, in its order. */
public final class RecordingSurface implements Surface {
  /** A line of text, and the room that it takes. */
  public record Text(String text, Rectangle2D box, int order) {}

  record Stroke(Line2D line, int order) {}

  record Patch(Rectangle2D box, int order) {}

  public final List<Text> texts = new ArrayList<>();
  final List<Stroke> strokes = new ArrayList<>();
  final List<Patch> patches = new ArrayList<>();
  final List<Ellipse2D> circles = new ArrayList<>();
  private int order;

  public static RecordingSurface of(Drawing drawing, double width, double height) {
    RecordingSurface surface = new RecordingSurface();
    drawing.draw(surface, Theme.LIGHT, width, height);
    return surface;
  }

  @Override
  public void fillRect(double x, double y, double width, double height, Colour colour) {
    patches.add(new Patch(new Rectangle2D.Double(x, y, width, height), order++));
  }

  @Override
  public void fillCircle(double x, double y, double radius, Colour colour) {
    circles.add(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  @Override
  public void strokeCircle(double x, double y, double radius, double thickness, Colour colour) {
    fillCircle(x, y, radius, colour);
    double step = 2 * Math.PI / 90;
    for (int part = 0; part < 90; part++) {
      line(
          x + radius * Math.cos(part * step),
          y + radius * Math.sin(part * step),
          x + radius * Math.cos((part + 1) * step),
          y + radius * Math.sin((part + 1) * step),
          thickness,
          colour);
    }
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, double thickness, Colour colour) {
    strokes.add(new Stroke(new Line2D.Double(x1, y1, x2, y2), order++));
  }

  @Override
  public void polyline(double[] xs, double[] ys, double thickness, Colour colour) {
    for (int i = 1; i < xs.length; i++) {
      line(xs[i - 1], ys[i - 1], xs[i], ys[i], thickness, colour);
    }
  }

  @Override
  public void fillPolygon(double[] xs, double[] ys, Colour colour) {
    polyline(xs, ys, 0, colour);
  }

  @Override
  public void text(String text, double x, double y, double size, Align align, Colour colour) {
    if (text.isEmpty()) {
      return;
    }
    double width = Typeface.width(text, size);
    double left =
        switch (align) {
          case LEFT -> x;
          case CENTRE -> x - width / 2;
          case RIGHT -> x - width;
        };
    texts.add(
        new Text(text, new Rectangle2D.Double(left, y - 0.73 * size, width, 0.73 * size), order++));
  }

  @Override
  public void image(PlanImage image, Bounds place, double opacity) {
    patches.add(
        new Patch(
            new Rectangle2D.Double(place.minX(), place.minY(), place.width(), place.height()),
            order++));
  }
}
