package meb.draw;

import java.util.Arrays;

/**
 * Draws everything larger on another surface, and a margin away from its top left corner. Lines are
 * {@code weight} times as thick besides.
 */
public record ZoomedSurface(Surface surface, double zoom, double margin, double weight)
    implements Surface {
  @Override
  public void fillRect(double x, double y, double width, double height, Colour colour) {
    surface.fillRect(at(x), at(y), zoom * width, zoom * height, colour);
  }

  @Override
  public void fillCircle(double x, double y, double radius, Colour colour) {
    surface.fillCircle(at(x), at(y), zoom * radius, colour);
  }

  @Override
  public void strokeCircle(double x, double y, double radius, double thickness, Colour colour) {
    surface.strokeCircle(at(x), at(y), zoom * radius, weight * zoom * thickness, colour);
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, double thickness, Colour colour) {
    surface.line(at(x1), at(y1), at(x2), at(y2), weight * zoom * thickness, colour);
  }

  @Override
  public void polyline(double[] xs, double[] ys, double thickness, Colour colour) {
    surface.polyline(at(xs), at(ys), weight * zoom * thickness, colour);
  }

  @Override
  public void fillPolygon(double[] xs, double[] ys, Colour colour) {
    surface.fillPolygon(at(xs), at(ys), colour);
  }

  @Override
  public void text(String text, double x, double y, double size, Align align, Colour colour) {
    surface.text(text, at(x), at(y), zoom * size, align, colour);
  }

  private double at(double place) {
    return margin + zoom * place;
  }

  private double[] at(double[] places) {
    return Arrays.stream(places).map(this::at).toArray();
  }
}
