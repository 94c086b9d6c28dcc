package meb.solve.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The dual simplex method (Lemke 1954) with steepest-edge pricing (Forrest and Goldfarb 1992) and
 * the ratio test of Harris 1973, for covering LPs of a few hundred rows. Nothing that it works out
 * is trusted: it only proposes the multipliers for {@link LagrangianBound}. O(n rows + rows² +
 * columns) a pivot.
 */
final class DualSimplex {
  private static final double PRIMAL_TOLERANCE = 1e-7;
  private static final double PIVOT_TOLERANCE = 1e-6;
  private static final double INACTIVE_SLACK = 0.3;

  /** Rounding in its updates must not take a steepest-edge weight to 0. */
  private static final double LEAST_WEIGHT = 1e-4;

  /** The ratio test may overstep by this much, to find a larger pivot among near ties. */
  private static final double HARRIS_TOLERANCE = 1e-14;

  /**
   * An up branch asks for this much more than a whole disc. The rows that the disc meets are then
   * slack and go, and their duals no longer lower the reduced costs of other discs.
   */
  private static final double FORCED_SURPLUS = 2e-6;

  private static final int NO_VARIABLE = Integer.MIN_VALUE;

  private final ConstraintMatrix matrix;
  private final BasisInverse basis;

  /** One for each row: the reduced cost of its slack. */
  final double[] duals;

  private final double[] reducedCosts;
  private final double[] pivotRow;
  private final double[] inverseRow;
  private final int[] candidates;
  private long work;

  DualSimplex(ConstraintMatrix matrix) {
    this.matrix = matrix;
    basis = new BasisInverse(matrix);
    duals = new double[matrix.rowCapacity];
    reducedCosts = new double[matrix.cost.length];
    pivotRow = new double[matrix.cost.length];
    inverseRow = new double[matrix.rowCapacity];
    candidates = new int[matrix.cost.length + matrix.rowCapacity];
  }

  long work() {
    return work;
  }

  /** The matrix must have been copied first. */
  void copyFrom(DualSimplex other) {
    basis.copyFrom(other.basis);
    System.arraycopy(other.duals, 0, duals, 0, matrix.rows);
    System.arraycopy(other.reducedCosts, 0, reducedCosts, 0, matrix.columns);
  }

  /** Builds the inverse anew from a saved basis, so that rounding errors never pile up. */
  void load(Subproblem.Basis start) {
    basis.clear();
    work += (long) start.rows().size() * pivotWork(start.rows().size()) / 4;
    if (start.limitIsTight()) {
      addLimitRow();
    }
    start.rows().forEach(this::addRow);
    for (int column = 0; column < matrix.columns; column++) {
      if (start.discs().get(matrix.disc[column])) {
        pivotIn(column);
      }
    }
    for (int position = 0; position < matrix.rows; position++) {
      if (basis.variable[position] >= 0) {
        basis.copyRowTo(position, inverseRow);
        BasisInverse.addMultiple(
            duals, inverseRow, matrix.cost[basis.variable[position]], matrix.rows);
      }
    }
    matrix.multiply(duals, reducedCosts);
    for (int column = 0; column < matrix.columns; column++) {
      reducedCosts[column] = matrix.cost[column] - reducedCosts[column];
    }
    if (matrix.discs.hasChangeLimit()
        && !start.limitIsTight()
        && matrix.rows < matrix.rowCapacity) {
      addLimitRow();
    }
  }

  private void addLimitRow() {
    duals[matrix.rows] = 0;
    matrix.addLimitRow();
    basis.addRow(matrix.rightHandSide(matrix.limitRow));
  }

  private void pivotIn(int column) {
    basis.computeColumn(column);
    int best = -1;
    double largest = PIVOT_TOLERANCE;
    for (int position = 0; position < matrix.rows; position++) {
      if (basis.variable[position] < 0 && Math.abs(basis.enteringColumn[position]) > largest) {
        best = position;
        largest = Math.abs(basis.enteringColumn[position]);
      }
    }
    if (best >= 0) {
      basis.pivot(best, column);
    }
  }

  Subproblem.Basis save() {
    BitSet discs = new BitSet();
    BitSet slack = new BitSet();
    for (int position = 0; position < matrix.rows; position++) {
      int variable = basis.variable[position];
      if (variable >= 0) {
        discs.set(matrix.disc[variable]);
      } else {
        slack.set(~variable);
      }
    }
    List<CoverCut> tight = new ArrayList<>();
    for (int row = slack.nextClearBit(0); row < matrix.rows; row = slack.nextClearBit(row + 1)) {
      if (row != matrix.limitRow) {
        tight.add(matrix.cut[row]);
      }
    }
    boolean limitIsTight =
        matrix.limitRow != ConstraintMatrix.ABSENT && !slack.get(matrix.limitRow);
    return new Subproblem.Basis(tight, limitIsTight, discs);
  }

  /** A row that there is no room for is left out, which only weakens the bound. */
  void addRow(CoverCut cut) {
    if (matrix.rows == matrix.rowCapacity) {
      dropRowsWithSlackAbove(0);
    }
    if (matrix.rows < matrix.rowCapacity) {
      duals[matrix.rows] = 0;
      matrix.addRow(cut);
      basis.addRow(cut.forcesDisc ? 1 + FORCED_SURPLUS : cut.demand());
    }
  }

  /** Drops the rows that the solution meets with plenty to spare. */
  void dropSlackRows() {
    dropRowsWithSlackAbove(INACTIVE_SLACK);
  }

  private void dropRowsWithSlackAbove(double slack) {
    for (int position = matrix.rows - 1; position >= 0; position--) {
      int row = ~basis.variable[position];
      if (row >= 0 && row != matrix.limitRow && basis.value[position] > slack) {
        matrix.removeRow(row);
        duals[row] = duals[matrix.rows];
        basis.removeRow(position);
      }
    }
  }

  /** How much of each column the solution uses. */
  void copySolutionTo(double[] amounts) {
    Arrays.fill(amounts, 0, matrix.columns, 0);
    for (int position = 0; position < matrix.rows; position++) {
      if (basis.variable[position] >= 0 && basis.value[position] > PRIMAL_TOLERANCE) {
        amounts[basis.variable[position]] = basis.value[position];
      }
    }
  }

  double objective() {
    double sum = 0;
    for (int row = 0; row < matrix.rows; row++) {
      sum += matrix.rightHandSide(row) * duals[row];
    }
    return sum;
  }

  /** What the whole change limit is worth. */
  double limitDual() {
    return matrix.limitRow == ConstraintMatrix.ABSENT ? 0 : duals[matrix.limitRow];
  }

  /** Returns whether it found the optimum; it stops early at the limit, or if it stalls. */
  boolean optimise(double objectiveLimit) {
    double objective = objective();
    for (int pivots = 0; pivots < 4 * matrix.rowCapacity && objective < objectiveLimit; pivots++) {
      work += pivotWork(matrix.rows);
      int position = leavingPosition();
      if (position < 0) {
        return true;
      }

      basis.copyRowTo(position, inverseRow);
      matrix.multiply(inverseRow, pivotRow);
      int entering = entering(position);
      if (entering == NO_VARIABLE) {
        // The LP is infeasible, and the objective rises without end along this ray.
        double step = (2 * objectiveLimit - objective) / basis.value[position];
        BasisInverse.addMultiple(duals, inverseRow, step, matrix.rows);
        return false;
      }
      double step = Math.max(0, reducedCost(entering)) / coefficient(entering);
      BasisInverse.addMultiple(reducedCosts, pivotRow, -step, matrix.columns);
      BasisInverse.addMultiple(duals, inverseRow, step, matrix.rows);
      objective += step * basis.value[position];
      basis.computeColumn(entering);
      basis.pivot(position, entering);
    }
    return false;
  }

  private long pivotWork(int rows) {
    return (long) rows * (rows + matrix.discs.nodes) + 8L * matrix.columns + 1_000;
  }

  private int leavingPosition() {
    int best = -1;
    double steepest = 0;
    for (int position = 0; position < matrix.rows; position++) {
      double value = basis.value[position];
      int variable = basis.variable[position];
      if (value < -PRIMAL_TOLERANCE
          || (value > PRIMAL_TOLERANCE && variable >= 0 && matrix.fixedToZero[variable])) {
        double norm = Math.max(LEAST_WEIGHT, basis.steepestEdgeWeight[position]);
        if (value * value > steepest * norm) {
          steepest = value * value / norm;
          best = position;
        }
      }
    }
    return best;
  }

  /** Harris's ratio test: first the longest step allowed, then the largest pivot within it. */
  private int entering(int position) {
    double sign = Math.signum(basis.value[position]);
    int count = 0;
    double longest = Double.POSITIVE_INFINITY;
    for (int row = 0; row < matrix.rows; row++) {
      double size = -sign * inverseRow[row];
      if (duals[row] <= longest * size && size > PIVOT_TOLERANCE && mayEnter(~row, position)) {
        longest = Math.min(longest, (Math.max(0, duals[row]) + HARRIS_TOLERANCE) / size);
        candidates[count++] = ~row;
      }
    }
    for (int column = 0; column < matrix.columns; column++) {
      double size = sign * pivotRow[column];
      double cost = reducedCosts[column];
      if (cost <= longest * size && size > PIVOT_TOLERANCE && mayEnter(column, position)) {
        longest = Math.min(longest, (Math.max(0, cost) + HARRIS_TOLERANCE) / size);
        candidates[count++] = column;
      }
    }
    int best = NO_VARIABLE;
    double largest = 0;
    for (int i = 0; i < count; i++) {
      double size = sign * coefficient(candidates[i]);
      if (size > largest && reducedCost(candidates[i]) <= longest * size) {
        largest = size;
        best = candidates[i];
      }
    }
    return best;
  }

  private boolean mayEnter(int variable, int position) {
    return variable != basis.variable[position] && (variable < 0 || !matrix.fixedToZero[variable]);
  }

  private double coefficient(int variable) {
    return variable >= 0 ? pivotRow[variable] : -inverseRow[~variable];
  }

  private double reducedCost(int variable) {
    return variable >= 0 ? reducedCosts[variable] : duals[~variable];
  }
}
