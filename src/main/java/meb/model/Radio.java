package meb.model;

import java.util.OptionalDouble;

/**
 * What all radios of a network have in common.
 *
 * @param alpha a link costs its length to this power
 * @param maxRange how far a node without a range of its own can send; infinite for no limit
 * @param relayCost the fixed price of being a transmitter
 * @param battery the energy that each node starts with in a study of lifetimes, if it is set
 */
public record Radio(double alpha, double maxRange, double relayCost, OptionalDouble battery) {
  public static final double MIN_ALPHA = 1;
  public static final double MAX_ALPHA = 6;

  /** The paper's: alpha 2, no limit and no fixed price. */
  public static final Radio PLAIN =
      new Radio(2, Double.POSITIVE_INFINITY, 0, OptionalDouble.empty());

  public Radio {
    if (!(alpha >= MIN_ALPHA && alpha <= MAX_ALPHA)) {
      throw new InputException("alpha must be from 1 to 6, not " + alpha);
    }
    if (!(maxRange >= 0)) {
      throw new InputException("the maximum range must be 0 or more, not " + maxRange);
    }
    if (!(relayCost >= 0 && Double.isFinite(relayCost))) {
      throw new InputException("the relay cost must be 0 or more, not " + relayCost);
    }
    if (battery.stream().anyMatch(energy -> !(energy > 0 && Double.isFinite(energy)))) {
      throw new InputException("a battery must hold more than 0, not " + battery.orElseThrow());
    }
  }

  public Radio withAlpha(double value) {
    return new Radio(value, maxRange, relayCost, battery);
  }

  public Radio withMaxRange(double value) {
    return new Radio(alpha, value, relayCost, battery);
  }

  public Radio withRelayCost(double value) {
    return new Radio(alpha, maxRange, value, battery);
  }

  public Radio withBattery(OptionalDouble value) {
    return new Radio(alpha, maxRange, relayCost, value);
  }

  /** The power that carries as far as the root of {@code squared}, without the relay cost. */
  public double powerOfSquaredDistance(double squared) {
    // Math.pow is twenty times slower than these, and BIP asks n² times.
    if (alpha == 2) {
      return squared;
    }
    if (alpha == 3) {
      return squared * Math.sqrt(squared);
    }
    return alpha == 4 ? squared * squared : Math.pow(squared, alpha / 2);
  }
}
