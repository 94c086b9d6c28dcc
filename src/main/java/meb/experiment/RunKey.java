package meb.experiment;

import meb.solve.Setup;

/** All that tells one run from another. */
public record RunKey(
    String network, String fingerprint, Setup setup, Limit limit, Disturbance disturbance) {

  /** The same case and seed for another algorithm, with its settings. */
  RunKey withAlgorithmOf(Setup other) {
    return new RunKey(
        network,
        fingerprint,
        new Setup(other.algorithm(), setup.seed(), other.settings()),
        limit,
        disturbance);
  }
}
