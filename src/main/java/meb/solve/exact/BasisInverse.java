package meb.solve.exact;

import java.util.Arrays;

/**
 * The basis of "A x - slack = b" with its explicit dense inverse and its basic solution, as in the
 * revised simplex method. Each position holds a column, or {@code ~row} for that row's slack. The
 * inverse has a unit vector for each row whose slack is in the basis, so only the others, the tight
 * rows, get a slot in it. O(rows times tight rows) a pivot, in loops that the JIT vectorises.
 */
final class BasisInverse {
  private static final double ZERO_TOLERANCE = 1e-11;

  private final ConstraintMatrix matrix;
  final int[] variable;
  final double[] value;

  /** For each position, the squared length of its row of the inverse. */
  final double[] steepestEdgeWeight;

  /** Indexed by slot, then by position. A slot gets its array when it is first used. */
  private final double[][] inverse;

  private final int[] rowOfSlot;
  private int slots;

  /** The last variable given to {@link #computeColumn}, in terms of the basis. */
  final double[] enteringColumn;

  /** Each row of the inverse times the scaled pivot row, which updates its weight. */
  private final double[] timesPivotRow;

  private final int[] metPositions;
  private final double[] coefficients;

  BasisInverse(ConstraintMatrix matrix) {
    this.matrix = matrix;
    variable = new int[matrix.rowCapacity];
    value = new double[matrix.rowCapacity];
    steepestEdgeWeight = new double[matrix.rowCapacity];
    inverse = new double[matrix.rowCapacity][0];
    rowOfSlot = new int[matrix.rowCapacity];
    enteringColumn = new double[matrix.rowCapacity];
    timesPivotRow = new double[matrix.rowCapacity];
    metPositions = new int[matrix.rowCapacity];
    coefficients = new double[matrix.rowCapacity];
  }

  void clear() {
    slots = 0;
  }

  /** The matrix must have been copied first. */
  void copyFrom(BasisInverse other) {
    slots = other.slots;
    System.arraycopy(other.rowOfSlot, 0, rowOfSlot, 0, slots);
    System.arraycopy(other.variable, 0, variable, 0, matrix.rows);
    System.arraycopy(other.value, 0, value, 0, matrix.rows);
    System.arraycopy(other.steepestEdgeWeight, 0, steepestEdgeWeight, 0, matrix.rows);
    for (int slot = 0; slot < slots; slot++) {
      System.arraycopy(other.inverse[slot], 0, allocated(slot), 0, matrix.rows);
    }
  }

  private double[] allocated(int slot) {
    if (inverse[slot].length == 0) {
      inverse[slot] = new double[matrix.rowCapacity];
    }
    return inverse[slot];
  }

  /** Takes in the matrix's newest row, with its slack in the basis. */
  void addRow(double rightHandSide) {
    int last = matrix.rows - 1;
    int met = 0;
    for (int position = 0; position < last && slots > 0; position++) {
      coefficients[met] = variable[position] < 0 ? 0 : matrix.coefficient(last, variable[position]);
      metPositions[met] = position;
      met += coefficients[met] == 0 ? 0 : 1;
    }
    variable[last] = ~last;
    value[last] = sumOverMetPositions(value, met) - rightHandSide;
    steepestEdgeWeight[last] = 1;
    for (int slot = 0; slot < slots; slot++) {
      double entry = sumOverMetPositions(inverse[slot], met);
      inverse[slot][last] = entry;
      steepestEdgeWeight[last] += entry * entry;
    }
  }

  private double sumOverMetPositions(double[] values, int met) {
    double sum = 0;
    for (int i = 0; i < met; i++) {
      sum += coefficients[i] * values[metPositions[i]];
    }
    return sum;
  }

  /** Lets go of the slack at {@code position}, whose row the matrix has just removed. */
  void removeRow(int position) {
    int removed = ~variable[position];
    int last = matrix.rows;
    for (int slot = 0; slot < slots; slot++) {
      inverse[slot][position] = inverse[slot][last];
    }
    variable[position] = variable[last];
    value[position] = value[last];
    steepestEdgeWeight[position] = steepestEdgeWeight[last];
    for (int each = 0; each < last; each++) {
      variable[each] = variable[each] == ~last ? ~removed : variable[each];
      rowOfSlot[each] = rowOfSlot[each] == last ? removed : rowOfSlot[each];
    }
  }

  /** Writes out the inverse's row at a position, with a weight for each of the matrix's rows. */
  void copyRowTo(int position, double[] weights) {
    Arrays.fill(weights, 0, matrix.rows, 0);
    for (int slot = 0; slot < slots; slot++) {
      double entry = inverse[slot][position];
      weights[rowOfSlot[slot]] = Math.abs(entry) < ZERO_TOLERANCE ? 0 : entry;
    }
    if (variable[position] < 0) {
      weights[~variable[position]] = -1;
    }
  }

  void computeColumn(int entering) {
    if (entering < 0) {
      Arrays.fill(enteringColumn, 0, matrix.rows, 0);
      addMultiple(enteringColumn, inverse[slotOf(~entering)], -1, matrix.rows);
      return;
    }
    matrix.copyColumnTo(entering, coefficients);
    for (int position = 0; position < matrix.rows; position++) {
      enteringColumn[position] = variable[position] < 0 ? -coefficients[~variable[position]] : 0;
    }
    for (int slot = 0; slot < slots; slot++) {
      if (coefficients[rowOfSlot[slot]] != 0) {
        addMultiple(enteringColumn, inverse[slot], coefficients[rowOfSlot[slot]], matrix.rows);
      }
    }
  }

  private int slotOf(int tightRow) {
    int slot = 0;
    while (rowOfSlot[slot] != tightRow) {
      slot++;
    }
    return slot;
  }

  /** Puts the variable that was just computed in at {@code position}. */
  void pivot(int position, int entering) {
    if (variable[position] < 0) {
      addSlot(position);
    }
    double scale = 1 / enteringColumn[position];
    // With this, the elimination itself leaves the pivot's row scaled.
    enteringColumn[position] -= 1;
    addMultiple(value, enteringColumn, -scale * value[position], matrix.rows);
    Arrays.fill(timesPivotRow, 0, matrix.rows, 0);
    double pivotWeight = 0;
    for (int slot = 0; slot < slots; slot++) {
      double factor = scale * inverse[slot][position];
      if (Math.abs(factor) > ZERO_TOLERANCE) {
        eliminate(inverse[slot], enteringColumn, factor, timesPivotRow, matrix.rows);
        pivotWeight += factor * factor;
      }
    }
    for (int each = 0; each < matrix.rows; each++) {
      double multiple = enteringColumn[each];
      steepestEdgeWeight[each] += multiple * (multiple * pivotWeight - 2 * timesPivotRow[each]);
    }
    steepestEdgeWeight[position] = pivotWeight;
    variable[position] = entering;
    if (entering < 0) {
      removeSlot(slotOf(~entering));
    }
  }

  private static void eliminate(
      double[] target, double[] source, double factor, double[] products, int length) {
    for (int i = 0; i < length; i++) {
      double entry = target[i];
      products[i] += factor * entry;
      target[i] = entry - factor * source[i];
    }
  }

  private void addSlot(int slackPosition) {
    Arrays.fill(allocated(slots), 0, matrix.rows, 0);
    inverse[slots][slackPosition] = -1;
    rowOfSlot[slots++] = ~variable[slackPosition];
  }

  private void removeSlot(int slot) {
    double[] spare = inverse[slot];
    rowOfSlot[slot] = rowOfSlot[--slots];
    inverse[slot] = inverse[slots];
    inverse[slots] = spare;
  }

  static void addMultiple(double[] target, double[] source, double factor, int length) {
    for (int i = 0; i < length; i++) {
      target[i] += factor * source[i];
    }
  }
}
