package meb.draw;

import java.util.Optional;
import java.util.stream.Stream;
import meb.model.Bounds;

/** The room for labels in one frame. No two get the same pixels, and none gets a node's. */
final class LabelSpace {
  private final Viewport viewport;
  private final SpatialGrid<Bounds> taken;

  LabelSpace(Viewport viewport) {
    this.viewport = viewport;
    taken = new SpatialGrid<>(viewport);
  }

  static Bounds around(double x, double y, double width, double height) {
    return new Bounds(x - width / 2, y - height / 2, x + width / 2, y + height / 2);
  }

  void reserve(Bounds box) {
    taken.add(box, box);
  }

  /** Takes the first of these places that is free and wholly in view. */
  Optional<Bounds> claim(Stream<Bounds> places) {
    Optional<Bounds> free = places.filter(this::isFree).findFirst();
    free.ifPresent(this::reserve);
    return free;
  }

  private boolean isFree(Bounds box) {
    return viewport.shows(box.minX(), box.minY(), 0)
        && viewport.shows(box.maxX(), box.maxY(), 0)
        && !taken.anyNear(box, box::overlaps);
  }
}
