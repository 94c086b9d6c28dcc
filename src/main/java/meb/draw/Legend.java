package meb.draw;

/** A picture's footer by itself, for panes that share one. {@code viewport} gives the scale. */
public record Legend(Picture picture, Viewport viewport) implements Drawing {
  @Override
  public void draw(Surface surface, Theme theme, double width, double height) {
    new Footer(surface, theme, viewport.resized(width, 0)).paint(picture);
  }
}
