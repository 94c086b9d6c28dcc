package meb.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import meb.model.Bounds;

/** Shapes filed under the cells of the view that they touch, to find those near a box quickly. */
final class SpatialGrid<T> {
  private static final int SIDE = 20;

  private final Viewport viewport;
  private final List<List<T>> cells = new ArrayList<>();

  SpatialGrid(Viewport viewport) {
    this.viewport = viewport;
    for (int cell = 0; cell < SIDE * SIDE; cell++) {
      cells.add(new ArrayList<>());
    }
  }

  void add(Bounds box, T shape) {
    for (int row = row(box.minY()); row <= row(box.maxY()); row++) {
      for (int column = column(box.minX()); column <= column(box.maxX()); column++) {
        cells.get(row * SIDE + column).add(shape);
      }
    }
  }

  boolean anyNear(Bounds box, Predicate<T> test) {
    for (int row = row(box.minY()); row <= row(box.maxY()); row++) {
      for (int column = column(box.minX()); column <= column(box.maxX()); column++) {
        for (T shape : cells.get(row * SIDE + column)) {
          if (test.test(shape)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private int row(double y) {
    return place(y / viewport.height());
  }

  private int column(double x) {
    return place(x / viewport.width());
  }

  private static int place(double share) {
    return Math.max(0, Math.min(SIDE - 1, (int) (share * SIDE)));
  }
}
