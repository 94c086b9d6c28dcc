package meb.solve.exact;

import java.util.Arrays;

/**
 * The Lagrangian bound (Geoffrion 1974) that every proof rests on. Give each row any multiplier
 * from 0 up, and take it off a disc's cost as often as the disc meets the row. A tree meets every
 * row's demand, so it costs at least the demands times the multipliers plus, for each node, the
 * lowest of its reduced costs and 0. That holds whatever the multipliers are, so an error in the
 * simplex can weaken the bound but never falsify it. O(n rows + columns).
 */
final class LagrangianBound {
  private final ConstraintMatrix matrix;
  private final double[] multipliers;
  private final double[] reducedCosts;
  private final double[] lowestOfNode;
  private final double maxMultiplier;
  private double value;

  LagrangianBound(ConstraintMatrix matrix) {
    this.matrix = matrix;
    // Only a change limit can make the LP infeasible, which takes larger multipliers to show.
    maxMultiplier = matrix.discs.hasChangeLimit() ? 100 : 2;
    multipliers = new double[matrix.rowCapacity];
    reducedCosts = new double[matrix.cost.length];
    lowestOfNode = new double[matrix.discs.owners];
  }

  /** In the matrix's unit of cost. */
  double evaluate(double[] duals) {
    value = 0;
    for (int row = 0; row < matrix.rows; row++) {
      // The cap keeps a wild dual from drowning the sums' last digits; NaN becomes 0.
      multipliers[row] = duals[row] > 0 ? Math.min(duals[row], maxMultiplier) : 0;
      value += matrix.rightHandSide(row) * multipliers[row];
    }
    matrix.multiply(multipliers, reducedCosts);
    Arrays.fill(lowestOfNode, 0);
    for (int column = 0; column < matrix.columns; column++) {
      reducedCosts[column] = matrix.cost[column] - reducedCosts[column];
      if (reducedCosts[column] < lowestOfNode[matrix.owner[column]]
          && !matrix.fixedToZero[column]) {
        lowestOfNode[matrix.owner[column]] = reducedCosts[column];
      }
    }
    for (double lowest : lowestOfNode) {
      value += lowest;
    }
    return value;
  }

  /** Reduced-cost fixing: rules out each column that would lift the last bound to the cutoff. */
  void fixByReducedCost(double cutoff) {
    for (int column = 0; column < matrix.columns; column++) {
      matrix.fixedToZero[column] |=
          value + reducedCosts[column] - lowestOfNode[matrix.owner[column]] >= cutoff;
    }
  }
}
