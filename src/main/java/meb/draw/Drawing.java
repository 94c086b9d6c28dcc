package meb.draw;

/** Something that can draw itself at any size, on any surface. */
public interface Drawing {
  void draw(Surface surface, Theme theme, double width, double height);

  /** Below this height a part of it would be cut off. */
  default double leastHeight() {
    return 0;
  }
}
