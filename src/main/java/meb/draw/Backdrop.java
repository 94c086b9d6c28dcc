package meb.draw;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import meb.model.Bounds;
import meb.radio.PlanImage;

/** Passes drawing on and remembers the lines and discs, so that text can be kept clear of them. */
final class Backdrop implements Surface {
  /** From this opacity on, a colour is no ground to read text on. */
  private static final double STRONG = 0.4;

  private final Surface surface;
  private final Colour paper;
  private final SpatialGrid<Line2D> lines;
  private final SpatialGrid<Circle> edges;
  private final SpatialGrid<Circle> patches;
  private final List<Circle> discs = new ArrayList<>();
  private final List<Area> areas = new ArrayList<>();

  /** A beam, or a disc with the shadows of walls. */
  private record Area(Path2D outline, Colour colour) {}

  private record Circle(double x, double y, double radius, Colour colour) {
    boolean holds(double pointX, double pointY) {
      return (pointX - x) * (pointX - x) + (pointY - y) * (pointY - y) < radius * radius;
    }

    boolean touches(Bounds box) {
      return holds(
          Math.max(box.minX(), Math.min(box.maxX(), x)),
          Math.max(box.minY(), Math.min(box.maxY(), y)));
    }

    boolean holds(Bounds box) {
      return holds(
          x - box.minX() > box.maxX() - x ? box.minX() : box.maxX(),
          y - box.minY() > box.maxY() - y ? box.minY() : box.maxY());
    }
  }

  Backdrop(Surface surface, Viewport viewport, Colour paper) {
    this.surface = surface;
    this.paper = paper;
    lines = new SpatialGrid<>(viewport);
    patches = new SpatialGrid<>(viewport);
    edges = new SpatialGrid<>(viewport);
  }

  boolean hasLineIn(Bounds box) {
    Rectangle2D area = new Rectangle2D.Double(box.minX(), box.minY(), box.width(), box.height());
    return lines.anyNear(box, area::intersectsLine);
  }

  /** Whether a line, a disc's edge or a strong colour would make text in the box hard to read. */
  boolean obscures(Bounds box) {
    return hasLineIn(box)
        || edges.anyNear(box, edge -> edge.touches(box) && !edge.holds(box))
        || patches.anyNear(box, patch -> patch.touches(box));
  }

  /** The paper as the discs that hold the whole box, and the areas at its middle, tint it. */
  Colour groundUnder(Bounds box) {
    Colour ground = paper;
    for (Circle disc : discs) {
      ground = disc.holds(box) ? disc.colour.over(ground) : ground;
    }
    for (Area area : areas) {
      boolean holds =
          area.outline.contains((box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2);
      ground = holds ? area.colour.over(ground) : ground;
    }
    return ground;
  }

  @Override
  public void fillRect(double x, double y, double width, double height, Colour colour) {
    surface.fillRect(x, y, width, height, colour);
  }

  @Override
  public void fillCircle(double x, double y, double radius, Colour colour) {
    Circle disc = new Circle(x, y, radius, colour);
    if (colour.opacity() < STRONG) {
      discs.add(disc);
    } else {
      patches.add(new Bounds(x, y, x, y).grown(radius), disc);
    }
    surface.fillCircle(x, y, radius, colour);
  }

  @Override
  public void strokeCircle(double x, double y, double radius, double thickness, Colour colour) {
    edges.add(new Bounds(x, y, x, y).grown(radius), new Circle(x, y, radius, colour));
    surface.strokeCircle(x, y, radius, thickness, colour);
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, double thickness, Colour colour) {
    remember(x1, y1, x2, y2);
    surface.line(x1, y1, x2, y2, thickness, colour);
  }

  @Override
  public void polyline(double[] xs, double[] ys, double thickness, Colour colour) {
    remember(xs, ys);
    surface.polyline(xs, ys, thickness, colour);
  }

  @Override
  public void fillPolygon(double[] xs, double[] ys, Colour colour) {
    remember(xs, ys);
    if (colour.opacity() < STRONG && xs.length > 0) {
      areas.add(new Area(RasterSurface.path(xs, ys), colour));
    }
    surface.fillPolygon(xs, ys, colour);
  }

  private void remember(double[] xs, double[] ys) {
    for (int i = 1; i < xs.length; i++) {
      remember(xs[i - 1], ys[i - 1], xs[i], ys[i]);
    }
  }

  private void remember(double x1, double y1, double x2, double y2) {
    lines.add(
        new Bounds(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)),
        new Line2D.Double(x1, y1, x2, y2));
  }

  @Override
  public void text(String text, double x, double y, double size, Align align, Colour colour) {
    surface.text(text, x, y, size, align, colour);
  }

  @Override
  public void image(PlanImage image, Bounds place, double opacity) {
    surface.image(image, place, opacity);
  }
}
