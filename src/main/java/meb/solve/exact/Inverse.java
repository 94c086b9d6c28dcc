package meb.solve.exact;

import java.util.Arrays;

/**
 * The basis of "matrix x - slack = 1" with its dense inverse and its solution. Each place of the
 * basis holds a column, or {@code ~row} for that row's slack.
 */
final class Inverse {
  private static final double TINY = 1e-11;

  private final Matrix matrix;
  final int[] variable;
  final double[] value;

  /** Indexed by place, then by the matrix's row. */
  final double[][] row;

  /** The last variable given to {@link #express}, in terms of the basis. */
  final double[] expressed;

  private final int[] metRows;

  Inverse(Matrix matrix) {
    this.matrix = matrix;
    variable = new int[matrix.rowCapacity];
    value = new double[matrix.rowCapacity];
    row = new double[matrix.rowCapacity][matrix.rowCapacity];
    expressed = new double[matrix.rowCapacity];
    metRows = new int[matrix.rowCapacity];
  }

  /** Takes in the matrix's newest row, with its slack in the basis. */
  void grow() {
    int last = matrix.rows - 1;
    double[] added = row[last];
    Arrays.fill(added, 0, last, 0);
    added[last] = -1;
    value[last] = -1;
    variable[last] = ~last;
    for (int place = 0; place < last; place++) {
      row[place][last] = 0;
      if (variable[place] >= 0 && matrix.coefficient(last, variable[place]) != 0) {
        addMultiple(added, row[place], 1, last);
        value[last] += value[place];
      }
    }
  }

  /** Lets go of the slack at {@code place}, whose row the matrix has just removed. */
  void shrink(int place) {
    int removed = ~variable[place];
    int last = matrix.rows;
    double[] spare = row[place];
    row[place] = row[last];
    row[last] = spare;
    variable[place] = variable[last];
    value[place] = value[last];
    for (int each = 0; each < last; each++) {
      row[each][removed] = row[each][last];
      if (variable[each] == ~last) {
        variable[each] = ~removed;
      }
    }
  }

  void express(int entering) {
    int size = matrix.rows;
    if (entering < 0) {
      for (int place = 0; place < size; place++) {
        expressed[place] = -row[place][~entering];
      }
      return;
    }
    int met = 0;
    for (int each = 0; each < size; each++) {
      metRows[met] = each;
      met += matrix.coefficient(each, entering);
    }
    Arrays.fill(expressed, 0, size, 0);
    for (int i = 0; i < met; i++) {
      int each = metRows[i];
      for (int place = 0; place < size; place++) {
        expressed[place] += row[place][each];
      }
    }
  }

  /** Puts the variable that was just expressed in at {@code place}. */
  void pivot(int place, int entering) {
    int size = matrix.rows;
    double[] pivotRow = row[place];
    double scale = 1 / expressed[place];
    for (int each = 0; each < size; each++) {
      pivotRow[each] = Math.abs(pivotRow[each]) < TINY ? 0 : pivotRow[each] * scale;
    }
    value[place] *= scale;
    variable[place] = entering;
    for (int other = 0; other < size; other++) {
      if (other != place && Math.abs(expressed[other]) > TINY) {
        addMultiple(row[other], pivotRow, -expressed[other], size);
        value[other] -= expressed[other] * value[place];
      }
    }
  }

  static void addMultiple(double[] target, double[] source, double factor, int length) {
    for (int i = 0; i < length; i++) {
      target[i] += factor * source[i];
    }
  }

  /** Four sums, because one would make each addition wait for the last. */
  double squaredNorm(int place) {
    double[] values = row[place];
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
