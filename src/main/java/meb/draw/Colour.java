package meb.draw;

/** A colour as 0xRRGGBB, with an opacity from 0 to 1. */
public record Colour(int rgb, double opacity) {
  public Colour faded(double factor) {
    return new Colour(rgb, opacity * factor);
  }
}
