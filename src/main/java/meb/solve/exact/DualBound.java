package meb.solve.exact;

import java.util.Arrays;

/**
 * The bound that every proof rests on. Give each row any weight from 0 up, and take it off the
 * price of every disc that meets the row. A tree meets every row, so it costs at least all the
 * weights plus, for each node, the lowest of its reduced prices and 0. That holds whatever the
 * weights are, so an error in the simplex can weaken the bound but never falsify it.
 */
final class DualBound {
  private final Matrix matrix;
  private final double[] weights;
  private final double[] reducedPrices;
  private final double[] lowestOfNode;
  private double value;

  DualBound(Matrix matrix) {
    this.matrix = matrix;
    weights = new double[matrix.rowCapacity];
    reducedPrices = new double[matrix.cost.length];
    lowestOfNode = new double[matrix.discs.nodes];
  }

  /** In the matrix's unit of cost. */
  double evaluate(double[] duals) {
    value = 0;
    for (int row = 0; row < matrix.rows; row++) {
      // The cap keeps a wild dual from drowning the sums' last digits; NaN becomes 0.
      weights[row] = duals[row] > 0 ? Math.min(duals[row], 2) : 0;
      value += weights[row];
    }
    matrix.multiply(weights, reducedPrices);
    Arrays.fill(lowestOfNode, 0);
    for (int column = 0; column < matrix.columns; column++) {
      reducedPrices[column] = matrix.cost[column] - reducedPrices[column];
      if (reducedPrices[column] < lowestOfNode[matrix.owner[column]] && !matrix.banned[column]) {
        lowestOfNode[matrix.owner[column]] = reducedPrices[column];
      }
    }
    for (double lowest : lowestOfNode) {
      value += lowest;
    }
    return value;
  }

  /** Bans the columns whose use would take the last bound to {@code ceiling}. */
  void banHopeless(double ceiling) {
    for (int column = 0; column < matrix.columns; column++) {
      matrix.banned[column] |=
          value + reducedPrices[column] - lowestOfNode[matrix.owner[column]] >= ceiling;
    }
  }
}
