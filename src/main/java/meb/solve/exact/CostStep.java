package meb.solve.exact;

import java.util.Arrays;

/**
 * The step of which all prices are whole multiples, as with whole-number costs or a grid. Then so
 * is every tree's cost: a bound can be rounded up, and a better tree is a whole step better.
 *
 * @param size 0 if the prices share no step that is worth having
 */
record CostStep(double size) {
  /** A step below this share of the highest price would gain nothing. */
  private static final double LEAST_SHARE = 1e-5;

  /** How far the rounding of costs may have moved a price from its multiple, relatively. */
  private static final double PRICE_ERROR = 2e-11;

  /** A sum is taken to be this uncertain, relatively; that is well above its prices' error. */
  private static final double SUM_ERROR = 1e-9;

  /** The largest step that fits, in any unit of cost. */
  static CostStep of(double[] prices) {
    double[] positive = Arrays.stream(prices).filter(price -> price > 0).toArray();
    double lowest = Arrays.stream(positive).min().orElse(0);
    double least = LEAST_SHARE * Arrays.stream(positive).max().orElse(1);
    for (int parts = 1; lowest / parts > least; parts++) {
      if (dividesAll(lowest / parts, positive)) {
        return new CostStep(lowest / parts);
      }
    }
    return new CostStep(0);
  }

  private static boolean dividesAll(double step, double[] prices) {
    for (double price : prices) {
      if (Math.abs(price - step * Math.rint(price / step)) > PRICE_ERROR * price) {
        return false;
      }
    }
    return true;
  }

  /** The least that a tree can cost if it costs at least {@code bound}. */
  double roundUp(double bound) {
    return size == 0 ? bound : Math.max(bound, size * Math.ceil(bound / size * (1 - SUM_ERROR)));
  }

  /** A tree that costs less than {@code cost} also costs less than this. */
  double tighten(double cost) {
    if (size == 0) {
      return cost;
    }
    double steps = Math.floor(cost / size * (1 + 2 * PRICE_ERROR));
    return Math.min(cost, size * (steps + (steps + 1) * SUM_ERROR));
  }
}
