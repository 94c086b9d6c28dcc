package meb.radio;

import meb.model.InputException;
import meb.text.Figures;

/** Between decibels and factors, or dBm and milliwatts; the same on every machine. */
public final class Decibels {
  private Decibels() {}

  public static double toFactor(double decibels) {
    return StrictMath.pow(10, decibels / 10);
  }

  public static double of(double factor) {
    return 10 * StrictMath.log10(factor);
  }

  static void requireWithin(double least, double most, double value, String what, String unit) {
    if (!(value >= least && value <= most)) {
      throw new InputException(
          "%s must be from %s to %s %s, not %s"
              .formatted(
                  what,
                  Figures.energy(least),
                  Figures.energy(most),
                  unit,
                  Double.isFinite(value) ? Figures.energy(value) : value));
    }
  }
}
