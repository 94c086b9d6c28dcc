package meb.draw;

import meb.model.Bounds;

/**
 * Which part of the plane fills a rectangle of pixels. North is up.
 *
 * @param scale pixels per unit of length
 */
public record Viewport(double centreX, double centreY, double scale, double width, double height) {
  private static final double MARGIN = 30;

  /** Wider, for the ids and for the tools that float at the side. */
  private static final double SIDE_MARGIN = 72;

  /** Shows all of {@code bounds}, even if that is a single spot. */
  public static Viewport fitting(Bounds bounds, double width, double height) {
    double scale =
        Math.min(
            Math.max(0.88 * width, width - 2 * SIDE_MARGIN) / bounds.width(),
            Math.max(0.92 * height, height - 2 * MARGIN) / bounds.height());
    return new Viewport(
        bounds.minX() + bounds.width() / 2,
        bounds.minY() + bounds.height() / 2,
        Double.isFinite(scale) && scale > 0 ? scale : 1,
        width,
        height);
  }

  public double screenX(double x) {
    return width / 2 + (x - centreX) * scale;
  }

  public double screenY(double y) {
    return height / 2 - (y - centreY) * scale;
  }

  public double worldX(double screenX) {
    return centreX + (screenX - width / 2) / scale;
  }

  public double worldY(double screenY) {
    return centreY - (screenY - height / 2) / scale;
  }

  /** Zooms so that the point under the given pixel stays there. */
  public Viewport zoomedTo(double newScale, double screenX, double screenY) {
    return new Viewport(
        worldX(screenX) - (screenX - width / 2) / newScale,
        worldY(screenY) + (screenY - height / 2) / newScale,
        newScale,
        width,
        height);
  }

  public Viewport panned(double pixelsRight, double pixelsDown) {
    return new Viewport(
        centreX - pixelsRight / scale, centreY + pixelsDown / scale, scale, width, height);
  }

  public Viewport resized(double newWidth, double newHeight) {
    return new Viewport(centreX, centreY, scale, newWidth, newHeight);
  }

  /** Whether anything within {@code reach} pixels of this one is in view. */
  public boolean shows(double screenX, double screenY, double reach) {
    return screenX >= -reach
        && screenX <= width + reach
        && screenY >= -reach
        && screenY <= height + reach;
  }

  /** The same view, for a surface that draws everything this much larger. */
  public Viewport beforeZoom(double zoom) {
    return new Viewport(centreX, centreY, scale / zoom, width / zoom, height / zoom);
  }
}
