package meb.ui.canvas;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.WeakHashMap;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import meb.draw.Colour;
import meb.draw.Surface;
import meb.draw.Typeface;
import meb.model.Bounds;
import meb.radio.PlanImage;

/** Draws on a JavaFX canvas. */
final class CanvasSurface implements Surface {
  private static final Map<PlanImage, Image> IMAGES = new WeakHashMap<>();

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

  @Override
  public void image(PlanImage image, Bounds place, double opacity) {
    graphics.setGlobalAlpha(opacity);
    graphics.drawImage(
        IMAGES.computeIfAbsent(image, CanvasSurface::converted),
        place.minX(),
        place.minY(),
        place.width(),
        place.height());
    graphics.setGlobalAlpha(1);
  }

  private static Image converted(PlanImage image) {
    int width = image.pixels().getWidth();
    WritableImage converted = new WritableImage(width, image.pixels().getHeight());
    // Drawn, since getRGB would brighten a grey picture.
    BufferedImage row = new BufferedImage(width, 1, BufferedImage.TYPE_INT_ARGB);
    Graphics2D onRow = row.createGraphics();
    onRow.setComposite(AlphaComposite.Src);
    for (int y = 0; y < image.pixels().getHeight(); y++) {
      onRow.drawImage(image.pixels().getSubimage(0, y, width, 1), 0, 0, null);
      converted
          .getPixelWriter()
          .setPixels(
              0,
              y,
              width,
              1,
              PixelFormat.getIntArgbInstance(),
              row.getRGB(0, 0, width, 1, null, 0, width),
              0,
              width);
    }
    onRow.dispose();
    return converted;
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
