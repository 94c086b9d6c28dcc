package meb.solve.exact;

import org.jspecify.annotations.Nullable;

/** The cost to beat, and the choice that last lowered it, as one thread knows them. */
final class Incumbent {
  /** A tenth of the tolerance by which energies count as equal, and far above rounding errors. */
  private static final double SLACK = 1e-10;

  private double cost;
  private int @Nullable [] choice;

  void reset(double newCost) {
    cost = newCost;
    choice = null;
  }

  /** A subproblem whose bound reaches this holds nothing better. */
  double ceiling() {
    return cost * (1 - SLACK);
  }

  /** Returns whether the choice reaches everyone; it is kept if it is cheaper too. */
  boolean offerIfSpanning(Discs discs, int[] candidate) {
    boolean spans = discs.spans(candidate);
    if (spans && discs.cost(candidate) < cost) {
      cost = discs.cost(candidate);
      choice = candidate;
    }
    return spans;
  }

  double cost() {
    return cost;
  }

  int @Nullable [] choice() {
    return choice;
  }
}
