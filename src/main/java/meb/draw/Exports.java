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
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import meb.io.Outputs;
import meb.model.InputException;
import meb.solve.Parameter;

/** Drawings as files. */
public final class Exports {
  /** Pictures are laid out on a page this wide, and a PNG is that page drawn at its own scale. */
  static final double PAGE_WIDTH = 900;

  public static final int DEFAULT_PNG_WIDTH = 1800;
  public static final Parameter WIDTH =
      new Parameter(
          "the width", "Width", "In pixels, for PNG and GIF", DEFAULT_PNG_WIDTH, 100, 10_000, true);

  private Exports() {}

  /** Writes SVG, PNG or TikZ, as the file's name says. */
  public static void write(Page page, Theme theme, int pngWidth, Path file) {
    double height = page.pageHeight(PAGE_WIDTH);
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".svg")) {
      Outputs.write(file, svg(page, theme, PAGE_WIDTH, height).getBytes(UTF_8));
    } else if (name.endsWith(".png")) {
      Outputs.write(file, png(page, theme, pngWidth));
    } else if (name.endsWith(".tex")) {
      TikzSurface surface = new TikzSurface(PAGE_WIDTH, height);
      page.draw(surface, theme, PAGE_WIDTH, height);
      Outputs.write(file, surface.finish().getBytes(UTF_8));
      surface
          .images()
          .forEach((beside, image) -> Outputs.write(file.resolveSibling(beside), image.bytes()));
    } else {
      throw new InputException(
          file
              + ": a picture's name must end in .svg, .png or .tex, and an animation's in .gif or"
              + " .html");
    }
  }

  /** The page as a file would hold it, shrunk into the middle of whatever room there is. */
  public static Drawing miniature(Page page) {
    double pageHeight = page.pageHeight(PAGE_WIDTH);
    return (surface, theme, width, height) -> {
      double zoom = Math.min(width / PAGE_WIDTH, height / pageHeight);
      page.draw(
          new ZoomedSurface(
              surface, zoom, (width - zoom * PAGE_WIDTH) / 2, (height - zoom * pageHeight) / 2, 1),
          theme,
          PAGE_WIDTH,
          pageHeight);
    };
  }

  public static String svg(Drawing drawing, Theme theme, double width, double height) {
    SvgSurface surface = new SvgSurface(width, height);
    drawing.draw(surface, theme, width, height);
    return surface.finish();
  }

  public static byte[] png(Page page, Theme theme, int width) {
    return png(image(page, theme, page.pageHeight(PAGE_WIDTH), width));
  }

  static byte[] png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static BufferedImage image(Drawing drawing, Theme theme, double pageHeight, int width) {
    double scale = width / PAGE_WIDTH;
    if (8.0 * width * pageHeight * scale > Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          "there is not enough memory for a picture this large; choose a smaller one, or SVG");
    }
    BufferedImage image =
        new BufferedImage(width, (int) (pageHeight * scale), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.scale(scale, scale);
      drawing.draw(new RasterSurface(graphics), theme, PAGE_WIDTH, pageHeight);
      return image;
    } finally {
      graphics.dispose();
    }
  }
}
