package meb.solve.exact;

import org.jspecify.annotations.Nullable;

/** The best solution known to one dive, whose cost is the upper bound. */
final class Incumbent {
  /** A tenth of the tolerance by which energies count as equal, and far above rounding errors. */
  private static final double RELATIVE_GAP = 1e-10;

  private final Discs discs;
  private double cost;
  private int @Nullable [] choice;

  Incumbent(Discs discs, double cost) {
    this.discs = discs;
    this.cost = cost;
  }

  /** A subproblem whose bound reaches this holds nothing better. */
  double cutoff() {
    return discs.step.tighten(cost * (1 - RELATIVE_GAP));
  }

  /**
   * Returns whether the choice reaches everyone within any change limit; it is kept if it is
   * cheaper too.
   */
  boolean offerIfFeasible(int[] candidate) {
    boolean feasible = !discs.exceedsChangeLimit(candidate) && discs.spans(candidate);
    if (feasible && discs.cost(candidate) < cost) {
      cost = discs.cost(candidate);
      choice = candidate;
    }
    return feasible;
  }

  double cost() {
    return cost;
  }

  int @Nullable [] choice() {
    return choice;
  }
}
