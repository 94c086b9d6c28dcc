package meb.solve.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The dual simplex method with steepest-edge pricing, for covering programmes of a few hundred
 * rows. Nothing that it works out is trusted: it only proposes the duals for {@link DualBound}.
 */
final class DualSimplex {
  private static final double FEASIBLE = 1e-7;
  private static final double LEAST_PIVOT = 1e-7;
  private static final double PLENTY = 0.3;

  /** The ratio test may overstep by this much, to find a larger pivot among near ties. */
  private static final double OVERSTEP = 1e-14;

  private static final int NO_VARIABLE = Integer.MIN_VALUE;

  private final Matrix matrix;
  private final Inverse basis;

  /** One for each row: the reduced cost of its slack. */
  final double[] duals;

  private final double[] reducedCosts;
  private final double[] pivotRow;
  private final int[] candidates;

  DualSimplex(Matrix matrix) {
    this.matrix = matrix;
    basis = new Inverse(matrix);
    duals = new double[matrix.rowCapacity];
    reducedCosts = new double[matrix.cost.length];
    pivotRow = new double[matrix.cost.length];
    candidates = new int[matrix.cost.length + matrix.rowCapacity];
  }

  /** Builds the inverse anew from a saved basis, so that rounding errors never pile up. */
  void load(Subproblem.Basis start) {
    start.rows().forEach(this::addRow);
    for (int column = 0; column < matrix.columns; column++) {
      if (start.discs().get(matrix.disc[column])) {
        replaceASlack(column);
      }
    }
    for (int place = 0; place < matrix.rows; place++) {
      if (basis.variable[place] >= 0) {
        Inverse.addMultiple(
            duals, basis.row[place], matrix.cost[basis.variable[place]], matrix.rows);
      }
    }
    matrix.multiply(duals, reducedCosts);
    for (int column = 0; column < matrix.columns; column++) {
      reducedCosts[column] = matrix.cost[column] - reducedCosts[column];
    }
  }

  private void replaceASlack(int column) {
    basis.express(column);
    int best = -1;
    double largest = LEAST_PIVOT;
    for (int place = 0; place < matrix.rows; place++) {
      if (basis.variable[place] < 0 && Math.abs(basis.expressed[place]) > largest) {
        best = place;
        largest = Math.abs(basis.expressed[place]);
      }
    }
    if (best >= 0) {
      basis.pivot(best, column);
    }
  }

  Subproblem.Basis save() {
    BitSet discs = new BitSet();
    BitSet slack = new BitSet();
    for (int place = 0; place < matrix.rows; place++) {
      int variable = basis.variable[place];
      if (variable >= 0) {
        discs.set(matrix.disc[variable]);
      } else {
        slack.set(~variable);
      }
    }
    List<Demand> tight = new ArrayList<>();
    for (int row = slack.nextClearBit(0); row < matrix.rows; row = slack.nextClearBit(row + 1)) {
      tight.add(matrix.demand[row]);
    }
    return new Subproblem.Basis(tight, discs);
  }

  /** A row that there is no room for is left out, which only weakens the bound. */
  void addRow(Demand demand) {
    if (matrix.rows < matrix.rowCapacity) {
      duals[matrix.rows] = 0;
      matrix.addRow(demand);
      basis.grow();
    }
  }

  /** Drops the rows that the solution meets with plenty to spare. */
  void dropSlackRows() {
    for (int place = matrix.rows - 1; place >= 0; place--) {
      int row = ~basis.variable[place];
      if (row >= 0 && basis.value[place] > PLENTY) {
        matrix.removeRow(row);
        duals[row] = duals[matrix.rows];
        basis.shrink(place);
      }
    }
  }

  /** How much of each column the solution uses. */
  void copySolutionTo(double[] amounts) {
    Arrays.fill(amounts, 0, matrix.columns, 0);
    for (int place = 0; place < matrix.rows; place++) {
      if (basis.variable[place] >= 0 && basis.value[place] > FEASIBLE) {
        amounts[basis.variable[place]] = basis.value[place];
      }
    }
  }

  double objective() {
    double sum = 0;
    for (int row = 0; row < matrix.rows; row++) {
      sum += duals[row];
    }
    return sum;
  }

  /** Returns whether it found the optimum; it stops early at {@code enough}, or if it stalls. */
  boolean optimise(double enough) {
    for (int pivots = 0; pivots < 4 * matrix.rowCapacity && objective() < enough; pivots++) {
      int place = leaving();
      if (place < 0) {
        return true;
      }

      matrix.multiply(basis.row[place], pivotRow);
      int entering = entering(place);
      if (entering == NO_VARIABLE) {
        return false;
      }
      double step = Math.max(0, reducedCost(entering)) / coefficient(place, entering);
      Inverse.addMultiple(reducedCosts, pivotRow, -step, matrix.columns);
      Inverse.addMultiple(duals, basis.row[place], step, matrix.rows);
      basis.express(entering);
      basis.pivot(place, entering);
    }
    return false;
  }

  private int leaving() {
    int best = -1;
    double steepest = 0;
    for (int place = 0; place < matrix.rows; place++) {
      double value = basis.value[place];
      int variable = basis.variable[place];
      if (value < -FEASIBLE || (value > FEASIBLE && variable >= 0 && matrix.banned[variable])) {
        double norm = basis.squaredNorm(place);
        if (value * value > steepest * norm) {
          steepest = value * value / norm;
          best = place;
        }
      }
    }
    return best;
  }

  /** Harris's ratio test: first the longest step allowed, then the largest pivot within it. */
  private int entering(int place) {
    double sign = Math.signum(basis.value[place]);
    int count = 0;
    double longest = Double.POSITIVE_INFINITY;
    for (int variable = -matrix.rows; variable < matrix.columns; variable++) {
      double size = sign * coefficient(place, variable);
      if (reducedCost(variable) <= longest * size
          && size > LEAST_PIVOT
          && mayEnter(variable, place)) {
        longest = Math.min(longest, (Math.max(0, reducedCost(variable)) + OVERSTEP) / size);
        candidates[count++] = variable;
      }
    }
    int best = NO_VARIABLE;
    double largest = 0;
    for (int i = 0; i < count; i++) {
      double size = sign * coefficient(place, candidates[i]);
      if (size > largest && reducedCost(candidates[i]) <= longest * size) {
        largest = size;
        best = candidates[i];
      }
    }
    return best;
  }

  private boolean mayEnter(int variable, int place) {
    return variable != basis.variable[place] && (variable < 0 || !matrix.banned[variable]);
  }

  private double coefficient(int place, int variable) {
    return variable >= 0 ? pivotRow[variable] : -basis.row[place][~variable];
  }

  private double reducedCost(int variable) {
    return variable >= 0 ? reducedCosts[variable] : duals[~variable];
  }
}
