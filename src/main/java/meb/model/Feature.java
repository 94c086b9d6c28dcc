package meb.model;

import java.util.Optional;

/**
 * What a variant adds to a network, such as its walls: an immutable value with {@code equals}. A
 * network holds at most one of each class. Only the library's own can be saved.
 */
public interface Feature {
  /**
   * What it does to the links of a network that is being built, and has no costs yet. It refuses a
   * network that it does not fit with an {@link InputException}.
   */
  default Optional<Effect> effectOn(Network network) {
    return Optional.empty();
  }

  /** The same with all lengths multiplied. */
  default Feature scaled(double factor) {
    return this;
  }

  /**
   * A link needs {@code max(length^alpha, floor) x factor x attenuation}, and costs the price of
   * that need and the relay cost.
   */
  interface Effect {
    /** 1,000 dB. Beyond that, sums of energies would soon overflow. */
    double MOST_ATTENUATION = 1e100;

    default double floor() {
      return 0;
    }

    /** For all links alike. */
    default double factor() {
      return 1;
    }

    /** From 1, so that no link is cheaper than in the open, to the most; or else infinite. */
    default double attenuation(int from, int to) {
      return 1;
    }

    /** Finite, and never less for a greater need. */
    default double price(double need) {
      return need;
    }

    /** Whether there is such a link at all. */
    default boolean allows(int from, double need, double price) {
      return true;
    }
  }
}
