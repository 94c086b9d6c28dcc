package meb.solve.exact;

import java.util.Arrays;

/**
 * The basis of "A x - slack = b" with its explicit dense inverse and its basic solution, as in the
 * revised simplex method. Each position holds a column, or {@code ~row} for that row's slack.
 * O(rows²) a pivot.
 */
final class BasisInverse {
  private static final double ZERO_TOLERANCE = 1e-11;

  private final ConstraintMatrix matrix;
  final int[] variable;
  final double[] value;

  /** Indexed by position, then by the matrix's row. */
  final double[][] row;

  /** The last variable given to {@link #computeColumn}, in terms of the basis. */
  final double[] enteringColumn;

  private final int[] metRows;

  BasisInverse(ConstraintMatrix matrix) {
    this.matrix = matrix;
    variable = new int[matrix.rowCapacity];
    value = new double[matrix.rowCapacity];
    row = new double[matrix.rowCapacity][matrix.rowCapacity];
    enteringColumn = new double[matrix.rowCapacity];
    metRows = new int[matrix.rowCapacity];
  }

  /** Takes in the matrix's newest row, with its slack in the basis. */
  void addRow() {
    int last = matrix.rows - 1;
    double[] added = row[last];
    Arrays.fill(added, 0, last, 0);
    added[last] = -1;
    value[last] = -matrix.rightHandSide(last);
    variable[last] = ~last;
    for (int position = 0; position < last; position++) {
      row[position][last] = 0;
      int column = variable[position];
      double coefficient =
          column < 0
              ? 0
              : last == matrix.limitRow
                  ? matrix.limitCoefficient(column)
                  : matrix.coefficient(last, column);
      if (coefficient != 0) {
        addMultiple(added, row[position], coefficient, last);
        value[last] += coefficient * value[position];
      }
    }
  }

  /** Lets go of the slack at {@code position}, whose row the matrix has just removed. */
  void removeRow(int position) {
    int removed = ~variable[position];
    int last = matrix.rows;
    double[] spare = row[position];
    row[position] = row[last];
    row[last] = spare;
    variable[position] = variable[last];
    value[position] = value[last];
    for (int each = 0; each < last; each++) {
      row[each][removed] = row[each][last];
      if (variable[each] == ~last) {
        variable[each] = ~removed;
      }
    }
  }

  void computeColumn(int entering) {
    int size = matrix.rows;
    if (entering < 0) {
      for (int position = 0; position < size; position++) {
        enteringColumn[position] = -row[position][~entering];
      }
      return;
    }
    int met = 0;
    for (int each = 0; each < size; each++) {
      metRows[met] = each;
      met += matrix.coefficient(each, entering);
    }
    Arrays.fill(enteringColumn, 0, size, 0);
    for (int i = 0; i < met; i++) {
      int each = metRows[i];
      for (int position = 0; position < size; position++) {
        enteringColumn[position] += row[position][each];
      }
    }
    for (int position = 0;
        position < size && matrix.limitRow != ConstraintMatrix.ABSENT;
        position++) {
      enteringColumn[position] +=
          row[position][matrix.limitRow] * matrix.limitCoefficient(entering);
    }
  }

  /** Puts the variable that was just computed in at {@code position}. */
  void pivot(int position, int entering) {
    int size = matrix.rows;
    double[] pivotRow = row[position];
    double scale = 1 / enteringColumn[position];
    for (int each = 0; each < size; each++) {
      pivotRow[each] = Math.abs(pivotRow[each]) < ZERO_TOLERANCE ? 0 : pivotRow[each] * scale;
    }
    value[position] *= scale;
    variable[position] = entering;
    for (int other = 0; other < size; other++) {
      if (other != position && Math.abs(enteringColumn[other]) > ZERO_TOLERANCE) {
        addMultiple(row[other], pivotRow, -enteringColumn[other], size);
        value[other] -= enteringColumn[other] * value[position];
      }
    }
  }

  static void addMultiple(double[] target, double[] source, double factor, int length) {
    for (int i = 0; i < length; i++) {
      target[i] += factor * source[i];
    }
  }

  /** Four sums, because one would make each addition wait for the last. */
  double steepestEdgeWeight(int position) {
    double[] values = row[position];
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int each = 0;
    for (; each + 3 < matrix.rows; each += 4) {
      a += values[each] * values[each];
      b += values[each + 1] * values[each + 1];
      c += values[each + 2] * values[each + 2];
      d += values[each + 3] * values[each + 3];
    }
    for (; each < matrix.rows; each++) {
      a += values[each] * values[each];
    }
    return a + b + c + d;
  }
}
