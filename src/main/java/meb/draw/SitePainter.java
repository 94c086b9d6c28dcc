package meb.draw;

import java.util.List;
import java.util.Optional;
import meb.model.Bounds;
import meb.radio.FloorPlan;
import meb.radio.PlanImage;
import meb.radio.Wall;

/** Paints the floor plan and the walls. */
final class SitePainter {
  /** For a picture without a negative, which would outshine what is drawn over it in the dark. */
  private static final double IN_THE_DARK = 0.3;

  private SitePainter() {}

  static void paintPlan(Surface surface, Theme theme, Viewport viewport, FloorPlan plan) {
    Bounds place = plan.bounds();
    boolean dark = theme == Theme.DARK;
    Optional<PlanImage> negative = dark ? PlanNegatives.of(plan.image()) : Optional.empty();
    surface.image(
        negative.orElse(plan.image()),
        new Bounds(
            viewport.screenX(place.minX()),
            viewport.screenY(place.maxY()),
            viewport.screenX(place.maxX()),
            viewport.screenY(place.minY())),
        plan.opacity() * (dark && negative.isEmpty() ? IN_THE_DARK : 1));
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
