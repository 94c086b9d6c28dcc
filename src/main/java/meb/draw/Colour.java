package meb.draw;

/** A colour as 0xRRGGBB, with an opacity from 0 to 1. */
public record Colour(int rgb, double opacity) {
  public Colour faded(double factor) {
    return new Colour(rgb, opacity * factor);
  }

  /** What the eye sees where this colour lies on an opaque one. */
  Colour over(Colour ground) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      mixed |=
          (int) Math.round(ground.channel(shift) * (1 - opacity) + channel(shift) * opacity)
              << shift;
    }
    return new Colour(mixed, 1);
  }

  /** In the space of red, green and blue, each from 0 to 255. */
  double distance(Colour other) {
    int sum = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int difference = channel(shift) - other.channel(shift);
      sum += difference * difference;
    }
    return Math.sqrt(sum);
  }

  private int channel(int shift) {
    return (rgb >> shift) & 0xFF;
  }
}
