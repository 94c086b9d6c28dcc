package meb.draw;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import meb.io.Outputs;
import meb.model.InputException;

/** Drawings as files. */
public final class Exports {
  /** Pictures are laid out on a page this wide, and a PNG is that page drawn at its own scale. */
  private static final double PAGE_WIDTH = 900;

  public static final int DEFAULT_PNG_WIDTH = 1800;

  private Exports() {}

  /** Writes a network as SVG or PNG, as the file's name says. */
  public static void write(Picture picture, Theme theme, int pngWidth, Path file) {
    double height = picture.pageHeight(PAGE_WIDTH);
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".svg")) {
      Outputs.write(file, svg(picture, theme, PAGE_WIDTH, height).getBytes(UTF_8));
    } else if (name.endsWith(".png")) {
      Outputs.write(file, png(picture, theme, height, pngWidth / PAGE_WIDTH));
    } else {
      throw new InputException(file + ": a picture's name must end in .svg or .png");
    }
  }

  public static String svg(Drawing drawing, Theme theme, double width, double height) {
    SvgSurface surface = new SvgSurface(width, height);
    drawing.draw(surface, theme, width, height);
    return surface.finish();
  }

  private static byte[] png(Drawing drawing, Theme theme, double height, double scale) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(PAGE_WIDTH * scale),
            (int) (height * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.scale(scale, scale);
      drawing.draw(new RasterSurface(graphics), theme, PAGE_WIDTH, height);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      ImageIO.write(image, "png", bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      graphics.dispose();
    }
  }
}
