package meb.ui.canvas;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import meb.draw.Colour;
import meb.draw.PixelLayer;
import meb.draw.Surface;
import meb.model.Bounds;
import meb.radio.PlanImage;

/**
 * Draws a frame on a canvas. JavaFX takes long over each shape, so once a frame has held very many,
 * the next ones gather their small shapes in one image. Large circles then lie below that image,
 * and text and polygons above it.
 */
final class CrowdSurface implements Surface {
  private static final int MOST_SEPARATE_SHAPES = 1_200;
  private static final double LARGEST_GATHERED = 24;

  private final GraphicsContext graphics;
  private final Surface direct;
  private final List<Runnable> above = new ArrayList<>();

  /** Two in turn, since the last frame's may still be on its way to the screen. */
  private final Deque<WritableImage> images = new ArrayDeque<>();

  private PixelLayer layer = new PixelLayer(0, 0);
  private double scale = 1;
  private int shapes;
  private boolean gathering;
  private boolean gatheredAny;

  CrowdSurface(GraphicsContext graphics) {
    this.graphics = graphics;
    direct = new CanvasSurface(graphics);
  }

  /** {@code screenScale} is the screen's pixels to one of the canvas. */
  void frame(double screenScale, Runnable drawing) {
    gathering = shapes > MOST_SEPARATE_SHAPES;
    shapes = 0;
    scale = screenScale;
    int width = gathering ? (int) Math.ceil(scale * graphics.getCanvas().getWidth()) : 0;
    int height = gathering ? (int) Math.ceil(scale * graphics.getCanvas().getHeight()) : 0;
    if (layer.width() != width || layer.height() != height) {
      layer = new PixelLayer(width, height);
      images.clear();
    }
    drawing.run();
    flush();
  }

  private void flush() {
    if (gatheredAny) {
      WritableImage image =
          images.size() < 2 ? new WritableImage(layer.width(), layer.height()) : images.remove();
      images.add(image);
      image
          .getPixelWriter()
          .setPixels(
              0,
              0,
              layer.width(),
              layer.height(),
              PixelFormat.getIntArgbPreInstance(),
              layer.pixels(),
              0,
              layer.width());
      graphics.setImageSmoothing(false);
      graphics.drawImage(image, 0, 0, layer.width() / scale, layer.height() / scale);
      graphics.setImageSmoothing(true);
      layer.clear();
      gatheredAny = false;
      gathering = false;
    }
    above.forEach(Runnable::run);
    above.clear();
  }

  private boolean gathers(double size) {
    shapes++;
    boolean gathered = gathering && size <= LARGEST_GATHERED;
    gatheredAny |= gathered;
    return gathered;
  }

  private void drawAbove(Runnable shape) {
    if (gatheredAny) {
      above.add(shape);
    } else {
      shape.run();
    }
  }

  @Override
  public void fillRect(double x, double y, double width, double height, Colour colour) {
    if (gathers(Math.max(width, height))) {
      layer.rect(scale * x, scale * y, scale * (x + width), scale * (y + height), colour);
    } else {
      // Such as the legend's strip, which must cover what came before.
      flush();
      direct.fillRect(x, y, width, height, colour);
    }
  }

  @Override
  public void fillCircle(double x, double y, double radius, Colour colour) {
    if (gathers(radius)) {
      layer.ring(scale * x, scale * y, -1, scale * radius, colour);
    } else {
      direct.fillCircle(x, y, radius, colour);
    }
  }

  @Override
  public void strokeCircle(double x, double y, double radius, double thickness, Colour colour) {
    if (gathers(radius)) {
      layer.ring(
          scale * x,
          scale * y,
          scale * (radius - thickness / 2),
          scale * (radius + thickness / 2),
          colour);
    } else {
      direct.strokeCircle(x, y, radius, thickness, colour);
    }
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, double thickness, Colour colour) {
    if (gathers(thickness)) {
      layer.line(scale * x1, scale * y1, scale * x2, scale * y2, scale * thickness, colour);
    } else {
      direct.line(x1, y1, x2, y2, thickness, colour);
    }
  }

  @Override
  public void polyline(double[] xs, double[] ys, double thickness, Colour colour) {
    drawAbove(() -> direct.polyline(xs, ys, thickness, colour));
  }

  @Override
  public void fillPolygon(double[] xs, double[] ys, Colour colour) {
    drawAbove(() -> direct.fillPolygon(xs, ys, colour));
  }

  @Override
  public void text(String text, double x, double y, double size, Align align, Colour colour) {
    drawAbove(() -> direct.text(text, x, y, size, align, colour));
  }

  @Override
  public void image(PlanImage image, Bounds place, double opacity) {
    direct.image(image, place, opacity);
  }
}
