package meb.draw;

import java.util.List;
import meb.model.Bounds;
import meb.radio.FloorPlan;
import meb.radio.Wall;

/** Paints the floor plan and the walls. */
final class SitePainter {
  /** Plans are mostly white, and would outshine what is drawn over them in the dark. */
  private static final double IN_THE_DARK = 0.3;

  private SitePainter() {}

  static void paintPlan(Surface surface, Theme theme, Viewport viewport, FloorPlan plan) {
    Bounds place = plan.bounds();
    surface.image(
        plan.image(),
        new Bounds(
            viewport.screenX(place.minX()),
            viewport.screenY(place.maxY()),
            viewport.screenX(place.maxX()),
            viewport.screenY(place.minY())),
        plan.opacity() * (theme == Theme.DARK ? IN_THE_DARK : 1));
  }

  static void paintWalls(Surface surface, Theme theme, Viewport viewport, List<Wall> walls) {
    ClippedShapes shapes = new ClippedShapes(surface, viewport);
    for (Wall wall : walls) {
      shapes.line(
          viewport.screenX(wall.x1()),
          viewport.screenY(wall.y1()),
          viewport.screenX(wall.x2()),
          viewport.screenY(wall.y2()),
          thickness(wall),
          theme.colour(ColourRole.BROWN));
    }
  }

  /** The more it loses, the thicker. */
  static double thickness(Wall wall) {
    return Math.min(5, 0.6 + 0.3 * wall.loss());
  }
}
