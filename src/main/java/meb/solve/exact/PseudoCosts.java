package meb.solve.exact;

import meb.solve.exact.Branch.Direction;

/**
 * Pseudo-costs (Bénichou and others 1971): how much branching on each disc in one direction has
 * raised the bound so far, against what was expected. O(1) an update.
 */
final class PseudoCosts {
  /** A disc starts with this many imagined observations of the average. */
  private static final double PRIOR = 2;

  private final double[] gained;
  private final double[] expected;
  private final int[] observations;
  private double gainedInAll;
  private double expectedInAll;

  /** How much one child raised the bound. */
  record Observation(Branch branch, Direction direction, double gain) {}

  PseudoCosts(Discs discs) {
    gained = new double[discs.price.length];
    expected = new double[discs.price.length];
    observations = new int[discs.price.length];
  }

  void update(Observation observation) {
    int disc = observation.branch.disc();
    double guess = observation.branch.expectedGain(observation.direction);
    gained[disc] += observation.gain;
    expected[disc] += guess;
    observations[disc]++;
    gainedInAll += observation.gain;
    expectedInAll += guess;
  }

  /** Above 1 for a disc that has done better than the average. */
  double relativeGain(int disc) {
    if (expected[disc] <= 0 || gainedInAll <= 0) {
      return 1;
    }
    double ratio = gained[disc] / expected[disc] / (gainedInAll / expectedInAll);
    return (ratio * observations[disc] + PRIOR) / (observations[disc] + PRIOR);
  }
}
