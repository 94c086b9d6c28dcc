package meb.solve.search;

/**
 * The costs of a problem for a search: node 0 is the source, and each cost lies from 0 to 1. They
 * need not be symmetric, and a missing link is infinite, but every node can be reached.
 */
public interface LinkCosts {
  int SOURCE = 0;

  /** The low bits that {@link #rounded} clears; a node's number fits into them. */
  long SPARE_BITS = (1L << 16) - 1;

  int size();

  /** A value that has been {@link #rounded}. */
  double cost(int from, int to);

  /** Whether the node has to be reached. A search's tree holds the others too, at no charge. */
  boolean isReceiver(int node);

  /** Rounds to 37 bits, so that costs that differ only by rounding errors become equal. */
  static double rounded(double cost) {
    long bits = Double.doubleToRawLongBits(cost);
    return Double.longBitsToDouble((bits + SPARE_BITS / 2) & ~SPARE_BITS);
  }
}
