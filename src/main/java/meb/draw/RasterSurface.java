package meb.draw;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import meb.model.Bounds;
import meb.model.InputException;
import meb.radio.PlanImage;

/** Draws into an image with Java 2D, which needs no display. */
final class RasterSurface implements Surface {
  private final Graphics2D graphics;
  private final Font font = loadFont();

  RasterSurface(Graphics2D graphics) {
    this.graphics = graphics;
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
  }

  private static Font loadFont() {
    try (InputStream stream = Typeface.file("Regular").openStream()) {
      return Font.createFont(Font.TRUETYPE_FONT, stream);
    } catch (IOException | FontFormatException | LinkageError | InternalError e) {
      throw new InputException(
          "this Java cannot draw text into a PNG; install fontconfig and libharfbuzz, or write an"
              + " SVG",
          e);
    }
  }

  @Override
  public void fillRect(double x, double y, double width, double height, Colour colour) {
    fill(new Rectangle2D.Double(x, y, width, height), colour);
  }

  @Override
  public void fillCircle(double x, double y, double radius, Colour colour) {
    fill(circle(x, y, radius), colour);
  }

  @Override
  public void strokeCircle(double x, double y, double radius, double thickness, Colour colour) {
    stroke(circle(x, y, radius), thickness, colour);
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, double thickness, Colour colour) {
    stroke(new Line2D.Double(x1, y1, x2, y2), thickness, colour);
  }

  @Override
  public void polyline(double[] xs, double[] ys, double thickness, Colour colour) {
    stroke(path(xs, ys), thickness, colour);
  }

  @Override
  public void fillPolygon(double[] xs, double[] ys, Colour colour) {
    fill(path(xs, ys), colour);
  }

  @Override
  public void text(String text, double x, double y, double size, Align align, Colour colour) {
    Font face = font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    graphics.setFont(face.deriveFont((float) size));
    double width = graphics.getFontMetrics().getStringBounds(text, graphics).getWidth();
    double left =
        switch (align) {
          case LEFT -> x;
          case CENTRE -> x - width / 2;
          case RIGHT -> x - width;
        };
    use(colour);
    graphics.drawString(text, (float) left, (float) y);
  }

  @Override
  public void image(PlanImage image, Bounds place, double opacity) {
    BufferedImage pixels = image.pixels();
    Graphics2D faded = (Graphics2D) graphics.create();
    faded.setComposite(AlphaComposite.SrcOver.derive((float) opacity));
    faded.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
    faded.drawImage(
        pixels,
        new AffineTransform(
            place.width() / pixels.getWidth(),
            0,
            0,
            place.height() / pixels.getHeight(),
            place.minX(),
            place.minY()),
        null);
    faded.dispose();
  }

  private void fill(Shape shape, Colour colour) {
    use(colour);
    graphics.fill(shape);
  }

  private void stroke(Shape shape, double thickness, Colour colour) {
    use(colour);
    graphics.setStroke(
        new BasicStroke((float) thickness, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(shape);
  }

  private void use(Colour colour) {
    graphics.setColor(
        new Color(((int) Math.round(colour.opacity() * 255) << 24) | colour.rgb(), true));
  }

  private static Shape circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  static Path2D path(double[] xs, double[] ys) {
    Path2D path = new Path2D.Double();
    path.moveTo(xs[0], ys[0]);
    for (int i = 1; i < xs.length; i++) {
      path.lineTo(xs[i], ys[i]);
    }
    return path;
  }
}
