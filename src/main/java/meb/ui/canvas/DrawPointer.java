package meb.ui.canvas;

import static meb.model.BroadcastTree.NONE;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import javafx.scene.text.Text;
import meb.draw.CoordinateGrid;
import meb.draw.Viewport;
import meb.model.Bounds;
import meb.text.Figures;

/**
 * The mouse in Draw, and the outlines that say what letting go would do. They lie over the canvas,
 * so that a large network is not drawn again for each move.
 */
final class DrawPointer {
  private static final int MOST_OUTLINES = 200;
  private static final double OUTLINE_RADIUS = 7;

  private final NetworkView view;
  private final Group root = new Group();

  DrawPointer(NetworkView view) {
    this.view = view;
    root.setManaged(false);
    root.setMouseTransparent(true);
  }

  Group root() {
    return root;
  }

  void hide() {
    root.getChildren().clear();
  }

  Point2D place(Point2D pixel) {
    CoordinateGrid grid = view.grid();
    return new Point2D(
        grid.snapped(grid.viewport().worldX(pixel.getX())),
        grid.snapped(grid.viewport().worldY(pixel.getY())));
  }

  private Point2D pixel(Point2D place) {
    Viewport viewport = view.viewport();
    return new Point2D(viewport.screenX(place.getX()), viewport.screenY(place.getY()));
  }

  /** Those under the pixel, or else those on the place that it snaps to. */
  List<Integer> nodesAt(Point2D pixel) {
    List<Integer> under = view.nodesAt(pixel);
    return under.isEmpty() ? view.nodesAt(pixel(place(pixel))) : under;
  }

  /** Shows where a click would put a node. */
  void hover(Point2D pixel) {
    hide();
    if (nodesAt(pixel).isEmpty() && view.viewport().shows(pixel.getX(), pixel.getY(), 0)) {
      outline(place(pixel));
      coordinates(place(pixel));
    }
  }

  /** From empty space it is a rubber band; from a node a link, or else a move. */
  void drag(DrawGestures gestures, int grabbed, Point2D from, Point2D to) {
    hide();
    int target = target(grabbed, to);
    view.weighLink(target == NONE ? NONE : grabbed);
    view.pointAt(target == NONE ? null : view.pixelOf(target));
    if (grabbed == NONE) {
      Bounds band = around(from, to);
      add(new Rectangle(band.minX(), band.minY(), band.width(), band.height()));
    } else if (target == NONE) {
      Point2D shift = place(to).subtract(view.placeOf(grabbed));
      gestures.movingWith(grabbed).stream()
          .limit(MOST_OUTLINES)
          .forEach(node -> outline(view.placeOf(node).add(shift)));
      Point2D start = view.pixelOf(grabbed);
      Point2D end = pixel(place(to));
      add(new Line(start.getX(), start.getY(), end.getX(), end.getY()));
      coordinates(place(to));
    }
  }

  void release(DrawGestures gestures, int grabbed, Point2D from, Point2D to) {
    hide();
    view.weighLink(NONE);
    Viewport viewport = view.viewport();
    int target = target(grabbed, to);
    if (grabbed == NONE) {
      Bounds band = around(from, to);
      gestures.enclosed(
          new Bounds(
              viewport.worldX(band.minX()),
              viewport.worldY(band.maxY()),
              viewport.worldX(band.maxX()),
              viewport.worldY(band.minY())));
    } else if (target != NONE) {
      gestures.linked(grabbed, target);
    } else if (viewport.shows(to.getX(), to.getY(), 0)) {
      gestures.moved(grabbed, place(to));
    }
  }

  /** Several nodes that move together make no link. */
  private int target(int grabbed, Point2D pixel) {
    List<Integer> there =
        grabbed == NONE || view.isAmongSeveralSelected(grabbed) ? List.of() : nodesAt(pixel);
    return there.isEmpty() || there.contains(grabbed) ? NONE : there.get(0);
  }

  private static Bounds around(Point2D one, Point2D other) {
    return new Bounds(
        Math.min(one.getX(), other.getX()),
        Math.min(one.getY(), other.getY()),
        Math.max(one.getX(), other.getX()),
        Math.max(one.getY(), other.getY()));
  }

  private void outline(Point2D place) {
    Point2D pixel = pixel(place);
    add(new Circle(pixel.getX(), pixel.getY(), OUTLINE_RADIUS));
  }

  private void add(Shape shape) {
    shape.getStyleClass().add("outline");
    root.getChildren().add(shape);
  }

  private void coordinates(Point2D place) {
    Point2D pixel = pixel(place);
    Text text =
        new Text(
            pixel.getX() + 12,
            pixel.getY() - 12,
            "(" + Figures.plain(place.getX()) + ", " + Figures.plain(place.getY()) + ")");
    text.getStyleClass().add("coordinates");
    root.getChildren().add(text);
  }
}
