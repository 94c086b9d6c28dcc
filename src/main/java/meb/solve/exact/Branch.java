package meb.solve.exact;

/**
 * A branch on a node's discs, as on a special ordered set (Beale and Tomlin 1970): up, the node
 * uses this disc or a larger one; down, a smaller one.
 *
 * @param value how much of the discs from this one up the LP solution uses
 * @param price the price of the fractional disc, above the node's least
 */
record Branch(int disc, double value, double price) {
  /** The two children. */
  enum Direction {
    DOWN,
    UP
  }

  /** A first guess at how much a child raises the bound. */
  double expectedGain(Direction direction) {
    return price * (direction == Direction.DOWN ? value : 1 - value);
  }
}
