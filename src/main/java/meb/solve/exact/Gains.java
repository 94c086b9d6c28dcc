package meb.solve.exact;

import meb.solve.exact.Split.Side;

/** Pseudo-costs: how much one side of each disc's split has raised the bound so far. */
final class Gains {
  /** A disc starts with this many imagined observations of the average. */
  private static final double PRIOR = 2;

  private final double[] gained;
  private final double[] expected;
  private final int[] observations;
  private double gainedInAll;
  private double expectedInAll;

  /** What one half did. */
  record Observation(Split split, Side side, double gain) {}

  Gains(Discs discs) {
    gained = new double[discs.price.length];
    expected = new double[discs.price.length];
    observations = new int[discs.price.length];
  }

  void learn(Observation observation) {
    int disc = observation.split.disc();
    double guess = observation.split.expectedGain(observation.side);
    gained[disc] += observation.gain;
    expected[disc] += guess;
    observations[disc]++;
    gainedInAll += observation.gain;
    expectedInAll += guess;
  }

  /** Above 1 for a disc that has done better than the average. */
  double merit(int disc) {
    if (expected[disc] <= 0 || gainedInAll <= 0) {
      return 1;
    }
    double ratio = gained[disc] / expected[disc] / (gainedInAll / expectedInAll);
    return (ratio * observations[disc] + PRIOR) / (observations[disc] + PRIOR);
  }
}
