package meb.radio;

import java.util.Optional;
import meb.model.Bounds;
import meb.model.Feature;
import meb.model.InputException;
import meb.model.Network;

/**
 * A picture under the network. It has no say in the costs.
 *
 * @param left with {@code bottom} and {@code width}, where it lies in the network's coordinates
 * @param opacity from 0 to 1
 */
public record FloorPlan(PlanImage image, double left, double bottom, double width, double opacity)
    implements Feature {
  private static final double USUAL_OPACITY = 0.6;

  public FloorPlan {
    if (!(width > 0 && Double.isFinite(left + bottom + width * image.height()))) {
      throw new InputException("the floor plan needs a place, and a width above 0");
    }
    if (!(opacity >= 0 && opacity <= 1)) {
      throw new InputException("the floor plan's opacity must be from 0 to 1, not " + opacity);
    }
  }

  public static Optional<FloorPlan> of(Network network) {
    return network.feature(FloorPlan.class);
  }

  /** Centred on the bounds, and a little larger. */
  public static FloorPlan under(Bounds bounds, PlanImage image) {
    double aspect = (double) image.width() / image.height();
    double covering = 1.1 * Math.max(bounds.width(), bounds.height() * aspect);
    double width = covering > 0 ? covering : 50;
    return new FloorPlan(
        image,
        (bounds.minX() + bounds.maxX() - width) / 2,
        (bounds.minY() + bounds.maxY() - width / aspect) / 2,
        width,
        USUAL_OPACITY);
  }

  public Bounds bounds() {
    return new Bounds(left, bottom, left + width, bottom + width * image.height() / image.width());
  }

  public FloorPlan withOpacity(double value) {
    return new FloorPlan(image, left, bottom, width, value);
  }

  public FloorPlan movedBy(double dx, double dy) {
    return new FloorPlan(image, left + dx, bottom + dy, width, opacity);
  }

  /** Grown by the factor, while the given point stays where it is. */
  public FloorPlan scaledAbout(double x, double y, double factor) {
    return new FloorPlan(
        image, x + (left - x) * factor, y + (bottom - y) * factor, width * factor, opacity);
  }

  @Override
  public Feature scaled(double factor) {
    return scaledAbout(0, 0, factor);
  }
}
