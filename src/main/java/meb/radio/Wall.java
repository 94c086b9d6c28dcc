package meb.radio;

import java.util.stream.DoubleStream;
import meb.model.InputException;
import meb.text.Figures;

/** A segment, seen from above, that takes {@code loss} dB off each link that crosses it. */
public record Wall(double x1, double y1, double x2, double y2, double loss) {
  private static final double FARTHEST = 1e100;

  public Wall {
    if (!DoubleStream.of(x1, y1, x2, y2).allMatch(value -> Math.abs(value) <= FARTHEST)) {
      throw new InputException("a wall has a coordinate that is too large, or no number");
    }
    if (loss < 0) {
      throw new InputException(
          "a wall's loss cannot be negative, but is " + Figures.energy(loss) + " dB");
    }
    Decibels.requireWithin(0, 1_000, loss, "a wall's loss", "dB");
  }

  public double length() {
    return Math.hypot(x2 - x1, y2 - y1);
  }

  public Wall withLoss(double decibels) {
    return new Wall(x1, y1, x2, y2, decibels);
  }

  public double distanceTo(double x, double y) {
    double dx = x2 - x1;
    double dy = y2 - y1;
    double along = length() == 0 ? 0 : ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy);
    double share = Math.max(0, Math.min(1, along));
    return Math.hypot(x1 + share * dx - x, y1 + share * dy - y);
  }

  Wall scaled(double factor) {
    return new Wall(x1 * factor, y1 * factor, x2 * factor, y2 * factor, loss);
  }
}
