package meb.draw;

import java.util.List;
import meb.radio.Coverage;

/** Draws lines and discs of any size cheaply, by handing the surface only what is in view. */
final class ClippedShapes {
  /** Renderers lose precision and time on circles beyond this radius in pixels. */
  private static final double HUGE_RADIUS = 20_000;

  private static final int ARC_POINTS = 24;

  private final Surface surface;
  private final Viewport viewport;

  ClippedShapes(Surface surface, Viewport viewport) {
    this.surface = surface;
    this.viewport = viewport;
  }

  void line(double x1, double y1, double x2, double y2, double thickness, Colour colour) {
    if (viewport.shows(x1, y1, 0) && viewport.shows(x2, y2, 0)) {
      surface.line(x1, y1, x2, y2, thickness, colour);
      return;
    }
    // Keeps the stretch of the line that passes within the circle around the view.
    double length = Math.hypot(x2 - x1, y2 - y1);
    double dx = (x2 - x1) / length;
    double dy = (y2 - y1) / length;
    double toCentreX = viewport.width() / 2 - x1;
    double toCentreY = viewport.height() / 2 - y1;
    double nearest = toCentreX * dx + toCentreY * dy;
    double from = Math.max(0, nearest - viewRadius());
    double to = Math.min(length, nearest + viewRadius());
    if (from < to && Math.abs(toCentreX * dy - toCentreY * dx) < viewRadius()) {
      surface.line(x1 + from * dx, y1 + from * dy, x1 + to * dx, y1 + to * dy, thickness, colour);
    }
  }

  void disc(double x, double y, double radius, Colour fill, double thickness, Colour edge) {
    if (!viewport.shows(x, y, radius)) {
      return;
    }
    if (radius < HUGE_RADIUS) {
      surface.fillCircle(x, y, radius, fill);
      if (thickness > 0) {
        surface.strokeCircle(x, y, radius, thickness, edge);
      }
      return;
    }
    double beyondEdge = Math.hypot(viewport.width() / 2 - x, viewport.height() / 2 - y) - radius;
    if (beyondEdge < -viewRadius()) {
      surface.fillRect(0, 0, viewport.width(), viewport.height(), fill);
    } else if (beyondEdge < viewRadius()) {
      nearEdge(x, y, radius, fill, thickness, edge);
    }
  }

  /** A disc, less the walls' shadows. */
  void coverage(Coverage coverage, Colour fill, double thickness, Colour edge) {
    double x = viewport.screenX(coverage.network().node(coverage.node()).x());
    double y = viewport.screenY(coverage.network().node(coverage.node()).y());
    double radius = coverage.radius() * viewport.scale();
    if (viewport.shows(x, y, radius)) {
      coverage
          .outline()
          .ifPresentOrElse(
              outline -> polygon(outline.thinned(0.1 / viewport.scale()), fill, thickness, edge),
              () -> disc(x, y, radius, fill, thickness, edge));
    }
  }

  /** From the network's coordinates. */
  void polygon(List<Coverage.Corner> corners, Colour fill, double thickness, Colour edge) {
    double[] xs = new double[corners.size() + 1];
    double[] ys = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = viewport.screenX(corners.get(i % corners.size()).x());
      ys[i] = viewport.screenY(corners.get(i % corners.size()).y());
    }
    surface.fillPolygon(xs, ys, fill);
    if (thickness > 0) {
      surface.polyline(xs, ys, thickness, edge);
    }
  }

  /** The band of a huge disc that lies along the stretch of its edge in view. */
  private void nearEdge(
      double x, double y, double radius, Colour fill, double thickness, Colour edge) {
    double towardsView = Math.atan2(viewport.height() / 2 - y, viewport.width() / 2 - x);
    double halfAngle = 1.5 * viewRadius() / radius;
    double[] xs = new double[ARC_POINTS + 2];
    double[] ys = new double[ARC_POINTS + 2];
    for (int i = 0; i < xs.length; i++) {
      boolean onEdge = i > 0 && i <= ARC_POINTS;
      double along = Math.max(0, Math.min(1, (i - 1.0) / (ARC_POINTS - 1)));
      double angle = towardsView + halfAngle * (2 * along - 1);
      double reach = onEdge ? radius : radius - 3 * viewRadius();
      xs[i] = x + reach * Math.cos(angle);
      ys[i] = y + reach * Math.sin(angle);
    }
    surface.fillPolygon(xs, ys, fill);
    surface.polyline(xs, ys, thickness, edge);
  }

  private double viewRadius() {
    return Math.hypot(viewport.width(), viewport.height()) / 2;
  }
}
