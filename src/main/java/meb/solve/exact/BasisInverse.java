package meb.solve.exact;

import java.util.Arrays;

/**
 * The basis of "A x - slack = b" with its explicit dense inverse and its basic solution, as in the
 * revised simplex method. Each position holds a column, or {@code ~row} for that row's slack. The
 * inverse has a unit vector for each row whose slack is in the basis, so only the others, the tight
 * rows, get a slot in it. O(rows times tight rows) a pivot.
 */
final class BasisInverse {
  private static final double ZERO_TOLERANCE = 1e-11;

  private final ConstraintMatrix matrix;
  final int[] variable;
  final double[] value;

  /** Indexed by position, then by slot. A position gets its array when it is first used. */
  private final double[][] inverse;

  private final int[] rowOfSlot;
  private int slots;

  /** The last variable given to {@link #computeColumn}, in terms of the basis. */
  final double[] enteringColumn;

  private final int[] metSlots;

  BasisInverse(ConstraintMatrix matrix) {
    this.matrix = matrix;
    variable = new int[matrix.rowCapacity];
    value = new double[matrix.rowCapacity];
    inverse = new double[matrix.rowCapacity][0];
    rowOfSlot = new int[matrix.rowCapacity];
    enteringColumn = new double[matrix.rowCapacity];
    metSlots = new int[matrix.rowCapacity];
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
    for (int position = 0; position < matrix.rows; position++) {
      System.arraycopy(other.inverse[position], 0, allocated(position), 0, slots);
    }
  }

  private double[] allocated(int position) {
    if (inverse[position].length == 0) {
      inverse[position] = new double[matrix.rowCapacity];
    }
    return inverse[position];
  }

  /** Takes in the matrix's newest row, with its slack in the basis. */
  void addRow(double rightHandSide) {
    int last = matrix.rows - 1;
    double[] added = allocated(last);
    Arrays.fill(added, 0, slots, 0);
    value[last] = -rightHandSide;
    variable[last] = ~last;
    for (int position = 0; position < last && slots > 0; position++) {
      double coefficient =
          variable[position] < 0 ? 0 : matrix.coefficient(last, variable[position]);
      if (coefficient != 0) {
        addMultiple(added, inverse[position], coefficient, slots);
        value[last] += coefficient * value[position];
      }
    }
  }

  /** Lets go of the slack at {@code position}, whose row the matrix has just removed. */
  void removeRow(int position) {
    int removed = ~variable[position];
    int last = matrix.rows;
    double[] spare = inverse[position];
    inverse[position] = inverse[last];
    inverse[last] = spare;
    variable[position] = variable[last];
    value[position] = value[last];
    for (int each = 0; each < last; each++) {
      variable[each] = variable[each] == ~last ? ~removed : variable[each];
      rowOfSlot[each] = rowOfSlot[each] == last ? removed : rowOfSlot[each];
    }
  }

  /** Writes out the inverse's row at a position, with a weight for each of the matrix's rows. */
  void copyRowTo(int position, double[] weights) {
    Arrays.fill(weights, 0, matrix.rows, 0);
    double[] values = inverse[position];
    for (int slot = 0; slot < slots; slot++) {
      weights[rowOfSlot[slot]] = Math.abs(values[slot]) < ZERO_TOLERANCE ? 0 : values[slot];
    }
    if (variable[position] < 0) {
      weights[~variable[position]] = -1;
    }
  }

  void computeColumn(int entering) {
    if (entering < 0) {
      int slot = slotOf(~entering);
      for (int position = 0; position < matrix.rows; position++) {
        enteringColumn[position] = -inverse[position][slot];
      }
      return;
    }
    int met = 0;
    for (int slot = 0; slot < slots; slot++) {
      metSlots[met] = slot;
      met += matrix.meets(rowOfSlot[slot], entering);
    }
    for (int position = 0; position < matrix.rows; position++) {
      double[] values = inverse[position];
      double sum = variable[position] < 0 ? -matrix.coefficient(~variable[position], entering) : 0;
      for (int i = 0; i < met; i++) {
        sum += values[metSlots[i]];
      }
      enteringColumn[position] = sum;
    }
    double inLimit = matrix.limitCoefficient(entering);
    int limitSlot = inLimit == 0 ? slots : slotOf(matrix.limitRow);
    for (int position = 0; position < matrix.rows && limitSlot < slots; position++) {
      enteringColumn[position] += inLimit * inverse[position][limitSlot];
    }
  }

  /** The number of slots if the row has none. */
  private int slotOf(int row) {
    int slot = 0;
    while (slot < slots && rowOfSlot[slot] != row) {
      slot++;
    }
    return slot;
  }

  /** Puts the variable that was just computed in at {@code position}. */
  void pivot(int position, int entering) {
    if (variable[position] < 0) {
      addSlot(position);
    }
    double[] pivotRow = inverse[position];
    double scale = 1 / enteringColumn[position];
    for (int slot = 0; slot < slots; slot++) {
      pivotRow[slot] *= scale;
    }
    value[position] *= scale;
    variable[position] = entering;
    for (int other = 0; other < matrix.rows; other++) {
      if (other != position && Math.abs(enteringColumn[other]) > ZERO_TOLERANCE) {
        addMultiple(inverse[other], pivotRow, -enteringColumn[other], slots);
        value[other] -= enteringColumn[other] * value[position];
      }
    }
    if (entering < 0) {
      removeSlot(slotOf(~entering));
    }
  }

  private void addSlot(int slackPosition) {
    for (int position = 0; position < matrix.rows; position++) {
      inverse[position][slots] = 0;
    }
    inverse[slackPosition][slots] = -1;
    rowOfSlot[slots++] = ~variable[slackPosition];
  }

  private void removeSlot(int slot) {
    rowOfSlot[slot] = rowOfSlot[--slots];
    for (int position = 0; position < matrix.rows; position++) {
      inverse[position][slot] = inverse[position][slots];
    }
  }

  static void addMultiple(double[] target, double[] source, double factor, int length) {
    for (int i = 0; i < length; i++) {
      target[i] += factor * source[i];
    }
  }

  /** Four sums, because one would make each addition wait for the last. */
  double steepestEdgeWeight(int position) {
    double[] values = inverse[position];
    double a = variable[position] < 0 ? 1 : 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int slot = 0;
    for (; slot + 3 < slots; slot += 4) {
      a += values[slot] * values[slot];
      b += values[slot + 1] * values[slot + 1];
      c += values[slot + 2] * values[slot + 2];
      d += values[slot + 3] * values[slot + 3];
    }
    for (; slot < slots; slot++) {
      a += values[slot] * values[slot];
    }
    return a + b + c + d;
  }
}
