package meb.draw;

import java.util.Arrays;
import meb.model.Bounds;
import meb.radio.PlanImage;

/**
 * Draws everything larger on another surface, with its corner at {@code left} and {@code top}.
 * Lines are {@code weight} times as thick besides.
 */
public record ZoomedSurface(Surface surface, double zoom, double left, double top, double weight)
    implements Surface {
  public ZoomedSurface(Surface surface, double zoom, double margin, double weight) {
    this(surface, zoom, margin, margin, weight);
  }

  @Override
  public void fillRect(double x, double y, double width, double height, Colour colour) {
    surface.fillRect(across(x), down(y), zoom * width, zoom * height, colour);
  }

  @Override
  public void fillCircle(double x, double y, double radius, Colour colour) {
    surface.fillCircle(across(x), down(y), zoom * radius, colour);
  }

  @Override
  public void strokeCircle(double x, double y, double radius, double thickness, Colour colour) {
    surface.strokeCircle(across(x), down(y), zoom * radius, weight * zoom * thickness, colour);
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, double thickness, Colour colour) {
    surface.line(across(x1), down(y1), across(x2), down(y2), weight * zoom * thickness, colour);
  }

  @Override
  public void polyline(double[] xs, double[] ys, double thickness, Colour colour) {
    surface.polyline(across(xs), down(ys), weight * zoom * thickness, colour);
  }

  @Override
  public void fillPolygon(double[] xs, double[] ys, Colour colour) {
    surface.fillPolygon(across(xs), down(ys), colour);
  }

  @Override
  public void text(String text, double x, double y, double size, Align align, Colour colour) {
    surface.text(text, across(x), down(y), zoom * size, align, colour);
  }

  @Override
  public void image(PlanImage image, Bounds place, double opacity) {
    surface.image(
        image,
        new Bounds(
            across(place.minX()), down(place.minY()), across(place.maxX()), down(place.maxY())),
        opacity);
  }

  private double across(double x) {
    return left + zoom * x;
  }

  private double down(double y) {
    return top + zoom * y;
  }

  private double[] across(double[] xs) {
    return Arrays.stream(xs).map(this::across).toArray();
  }

  private double[] down(double[] ys) {
    return Arrays.stream(ys).map(this::down).toArray();
  }
}
