package meb.ui.canvas;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import meb.draw.Colour;
import meb.draw.Surface;
import meb.draw.Typeface;

/** Draws on a JavaFX canvas. */
final class CanvasSurface implements Surface {
  private final GraphicsContext graphics;

  CanvasSurface(GraphicsContext graphics) {
    this.graphics = graphics;
    graphics.setLineJoin(StrokeLineJoin.ROUND);
    graphics.setLineCap(StrokeLineCap.BUTT);
  }

  @Override
  public void fillRect(double x, double y, double width, double height, Colour colour) {
    graphics.setFill(paint(colour));
    graphics.fillRect(x, y, width, height);
  }

  @Override
  public void fillCircle(double x, double y, double radius, Colour colour) {
    graphics.setFill(paint(colour));
    graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  @Override
  public void strokeCircle(double x, double y, double radius, double thickness, Colour colour) {
    pen(thickness, colour);
    graphics.strokeOval(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, double thickness, Colour colour) {
    pen(thickness, colour);
    graphics.strokeLine(x1, y1, x2, y2);
  }

  @Override
  public void polyline(double[] xs, double[] ys, double thickness, Colour colour) {
    pen(thickness, colour);
    graphics.strokePolyline(xs, ys, xs.length);
  }

  @Override
  public void fillPolygon(double[] xs, double[] ys, Colour colour) {
    graphics.setFill(paint(colour));
    graphics.fillPolygon(xs, ys, xs.length);
  }

  @Override
  public void text(String text, double x, double y, double size, Align align, Colour colour) {
    // Each distinct size costs a glyph cache, and zooming would pass through thousands.
    double roundedSize = Math.rint(2 * size) / 2;
    if (graphics.getFont().getSize() != roundedSize
        || !graphics.getFont().getFamily().equals(Typeface.FAMILY)) {
      graphics.setFont(Font.font(Typeface.FAMILY, roundedSize));
    }
    graphics.setTextAlign(
        switch (align) {
          case LEFT -> TextAlignment.LEFT;
          case CENTRE -> TextAlignment.CENTER;
          case RIGHT -> TextAlignment.RIGHT;
        });
    graphics.setFill(paint(colour));
    graphics.fillText(text, x, y);
  }

  private void pen(double thickness, Colour colour) {
    graphics.setLineWidth(thickness);
    graphics.setStroke(paint(colour));
  }

  private static Color paint(Colour colour) {
    int rgb = colour.rgb();
    return Color.rgb(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF, colour.opacity());
  }
}
