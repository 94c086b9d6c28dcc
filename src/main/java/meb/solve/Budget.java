package meb.solve;

import meb.model.Energies;

/** When a search stops: at the first of a time, a number of iterations and a target energy. */
public record Budget(double seconds, long iterations, double target) {
  public static final Budget UNLIMITED =
      new Budget(Double.POSITIVE_INFINITY, Long.MAX_VALUE, Double.NEGATIVE_INFINITY);

  public Budget withSeconds(double limit) {
    return new Budget(limit, iterations, target);
  }

  public Budget withIterations(long limit) {
    return new Budget(seconds, limit, target);
  }

  public Budget withTarget(double energy) {
    return new Budget(seconds, iterations, energy);
  }

  boolean isSpent(double secondsUsed, long iterationsDone, double energy) {
    return secondsUsed >= seconds
        || iterationsDone >= iterations
        || !Energies.lower(target, energy);
  }
}
