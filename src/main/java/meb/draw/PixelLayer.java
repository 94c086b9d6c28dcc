package meb.draw;

import java.util.Arrays;

/** Small shapes with smooth edges, blended straight into premultiplied ARGB pixels. */
public final class PixelLayer {
  private final int width;
  private final int height;
  private final int[] pixels;

  public PixelLayer(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Row by row; not a copy. */
  public int[] pixels() {
    return pixels;
  }

  public void clear() {
    Arrays.fill(pixels, 0);
  }

  public void rect(double left, double top, double right, double bottom, Colour colour) {
    for (int y = first(top); y < end(bottom, height); y++) {
      for (int x = first(left); x < end(right, width); x++) {
        blend(x, y, colour, overlap(x, left, right) * overlap(y, top, bottom));
      }
    }
  }

  /** All between two radii; a filled circle has a negative inner one. */
  public void ring(double centreX, double centreY, double inner, double outer, Colour colour) {
    double solid = inner < 0 && outer > 1 ? (outer - 0.5) * (outer - 0.5) : 0;
    for (int y = first(centreY - outer - 0.5); y < end(centreY + outer + 0.5, height); y++) {
      double dy = y + 0.5 - centreY;
      for (int x = first(centreX - outer - 0.5); x < end(centreX + outer + 0.5, width); x++) {
        double dx = x + 0.5 - centreX;
        double squared = dx * dx + dy * dy;
        blend(x, y, colour, squared < solid ? 1 : overlap(Math.sqrt(squared) - 0.5, inner, outer));
      }
    }
  }

  /** Walks along the longer axis, and covers the line's height at each pixel of the way. */
  public void line(double x1, double y1, double x2, double y2, double thickness, Colour colour) {
    boolean steep = Math.abs(y2 - y1) > Math.abs(x2 - x1);
    double start = steep ? y1 : x1;
    double stop = steep ? y2 : x2;
    if (start == stop) {
      return;
    }
    double slope = (steep ? x2 - x1 : y2 - y1) / (stop - start);
    double half = thickness * Math.sqrt(1 + slope * slope) / 2;
    double from = Math.min(start, stop);
    double to = Math.max(start, stop);
    for (int along = first(from); along < end(to, steep ? height : width); along++) {
      double middle = (steep ? x1 : y1) + slope * (along + 0.5 - start);
      double within = overlap(along, from, to);
      for (int across = first(middle - half);
          across < end(middle + half, steep ? width : height);
          across++) {
        blend(
            steep ? across : along,
            steep ? along : across,
            colour,
            within * overlap(across, middle - half, middle + half));
      }
    }
  }

  private static int first(double place) {
    return place < 0 ? 0 : (int) place;
  }

  private static int end(double place, int size) {
    return place >= size ? size : place < 0 ? 0 : (int) place + 1;
  }

  /** How much of the unit from {@code start} on lies between two places. */
  private static double overlap(double start, double from, double to) {
    return (to < start + 1 ? to : start + 1) - (from > start ? from : start);
  }

  private void blend(int x, int y, Colour colour, double coverage) {
    int weight = (int) (256 * coverage * colour.opacity() + 0.5);
    if (coverage > 0 && weight > 0) {
      int index = y * width + x;
      pixels[index] =
          scaled(0xFF000000 | colour.rgb(), weight) + scaled(pixels[index], 256 - weight);
    }
  }

  /** Times {@code weight} / 256, two channels at a time. */
  private static int scaled(int argb, int weight) {
    return ((((argb & 0xFF00FF) * weight) >>> 8) & 0xFF00FF)
        | ((((argb >>> 8) & 0xFF00FF) * weight) & 0xFF00FF00);
  }
}
