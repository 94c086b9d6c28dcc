package meb.draw;

import java.util.Optional;

/** Something that can draw itself at any size, on any surface. */
public interface Drawing {
  void draw(Surface surface, Theme theme, double width, double height);

  /** Below this height a part of it would be cut off. */
  default double leastHeight() {
    return 0;
  }

  /** The numbers behind it, if it is a chart of curves. */
  default Optional<CurveChart> curves() {
    return Optional.empty();
  }
}
