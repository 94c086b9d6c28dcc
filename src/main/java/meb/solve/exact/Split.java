package meb.solve.exact;

/**
 * A way to halve a subproblem: a node uses this disc or a larger one, or else a smaller one.
 *
 * @param used how much of the discs from this one up the solution uses
 * @param price what is at stake: the price of the disc in doubt, above the node's least
 */
record Split(int disc, double used, double price) {
  /** The two halves. */
  enum Side {
    BELOW,
    AT_LEAST
  }

  /** A first guess at how much a side raises the bound. */
  double expectedGain(Side side) {
    return price * (side == Side.BELOW ? used : 1 - used);
  }
}
