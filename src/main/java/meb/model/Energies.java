package meb.model;

/** Compares energies by a relative tolerance, so that the unit of length never matters. */
public final class Energies {
  public static final double TOLERANCE = 1e-9;

  private Energies() {}

  /** Whether {@code energy} is lower than {@code other} by more than rounding could explain. */
  public static boolean lower(double energy, double other) {
    return energy * (1 + TOLERANCE) < other;
  }

  public static boolean same(double energy, double other) {
    return !lower(energy, other) && !lower(other, energy);
  }
}
