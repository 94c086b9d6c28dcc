package meb.solve.exact;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The constraint matrix of one subproblem's LP. A column is a disc and a row a {@link CoverCut},
 * stored as the columns at which each node's coefficient steps up. A product is then a prefix sum,
 * in O(n rows + columns).
 *
 * <p>A change limit of K is the one row that is no cover: "-permits / K >= -1".
 */
final class ConstraintMatrix {
  static final int ABSENT = -1;

  final Discs discs;
  final int rowCapacity;

  int columns;
  final int[] disc;
  final int[] owner;
  final double[] cost;

  /** A column that has been ruled out; if it is in the basis, it must fall to zero. */
  final boolean[] fixedToZero;

  private final int[] level;

  /** For each column, the first column of the same node. */
  private final int[] firstOfNode;

  /** For each disc, the first column that is that disc or a later one. */
  private final int[] columnFrom;

  /** For each node, the level of its largest column; 0 if it has none. */
  private final int[] topLevel;

  int rows;
  final CoverCut[] cut;

  /** For each row, its first columns. Copies share these arrays. */
  private final int[][] entries;

  private final int[] firsts;
  private final double[] sums;

  /** Where the change limit stands among the rows, or {@link #ABSENT}. */
  int limitRow = ABSENT;

  /** The columns from this one on are permits. */
  private int firstPermit;

  ConstraintMatrix(Discs discs) {
    this.discs = discs;
    rowCapacity = 3 * discs.nodes + discs.owners + 32;
    int most = discs.price.length;
    disc = new int[most];
    owner = new int[most];
    level = new int[most];
    cost = new double[most];
    fixedToZero = new boolean[most];
    firstOfNode = new int[most];
    columnFrom = new int[most + CoverCut.NEVER + 1];
    topLevel = new int[discs.owners];
    sums = new double[most + 1];
    cut = new CoverCut[rowCapacity];
    entries = new int[rowCapacity][0];
    firsts = new int[2 * discs.owners + 1];
  }

  /** Starts without rows. Costs are divided by {@code unit}, so that tolerances are relative. */
  void open(BitSet allowed, BitSet basic, double unit) {
    columns = 0;
    rows = 0;
    limitRow = ABSENT;
    Arrays.fill(topLevel, 0);
    for (int each = 0; each < discs.price.length; each++) {
      columnFrom[each] = columns;
      if (allowed.get(each) || basic.get(each)) {
        int node = discs.owner[each];
        disc[columns] = each;
        owner[columns] = node;
        level[columns] = discs.level(each);
        topLevel[node] = level[columns];
        firstOfNode[columns] = columnFrom[discs.first(node)];
        fixedToZero[columns] = !allowed.get(each);
        cost[columns++] = discs.price[each] / unit;
      }
    }
    firstPermit = discs.hasChangeLimit() ? columnFrom[discs.first(discs.nodes)] : columns;
  }

  void copyFrom(ConstraintMatrix other) {
    columns = other.columns;
    rows = other.rows;
    limitRow = other.limitRow;
    firstPermit = other.firstPermit;
    System.arraycopy(other.disc, 0, disc, 0, columns);
    System.arraycopy(other.owner, 0, owner, 0, columns);
    System.arraycopy(other.level, 0, level, 0, columns);
    System.arraycopy(other.cost, 0, cost, 0, columns);
    System.arraycopy(other.fixedToZero, 0, fixedToZero, 0, columns);
    System.arraycopy(other.firstOfNode, 0, firstOfNode, 0, columns);
    System.arraycopy(other.columnFrom, 0, columnFrom, 0, columnFrom.length);
    System.arraycopy(other.topLevel, 0, topLevel, 0, topLevel.length);
    System.arraycopy(other.cut, 0, cut, 0, rows);
    System.arraycopy(other.entries, 0, entries, 0, rows);
  }

  void fixAllBut(BitSet allowed) {
    for (int column = 0; column < columns; column++) {
      fixedToZero[column] = !allowed.get(disc[column]);
    }
  }

  double fixedShare() {
    int fixed = 0;
    for (int column = 0; column < columns; column++) {
      fixed += fixedToZero[column] ? 1 : 0;
    }
    return (double) fixed / columns;
  }

  boolean hasRow(CoverCut row) {
    return Arrays.asList(cut).subList(0, rows).contains(row);
  }

  void addLimitRow() {
    limitRow = rows;
    addRow(CoverCut.none(discs));
  }

  /** The column's coefficient in the row of the change limit. */
  private double limitCoefficient(int column) {
    return column >= firstPermit ? -1.0 / discs.maxPermits : 0;
  }

  double rightHandSide(int row) {
    return row == limitRow ? -1 : cut[row].demand();
  }

  /** No free disc may meet the row: it has no column, so the row would ask too much. */
  void addRow(CoverCut row) {
    int count = 0;
    for (int node = 0; node < discs.owners; node++) {
      for (int times = 1; times <= row.demand(); times++) {
        int least = row.leastLevel(node, times);
        if (least == 0) {
          throw new IllegalArgumentException("A free disc meets the row");
        }
        firsts[count] = columnFrom[discs.first(node) + least];
        count += (least - topLevel[node] - 1) >>> 31;
      }
    }
    cut[rows] = row;
    entries[rows++] = Arrays.copyOf(firsts, count);
  }

  /** Removes a cover; the last row takes its place. */
  void removeRow(int row) {
    rows--;
    limitRow = limitRow == rows ? row : limitRow;
    cut[row] = cut[rows];
    entries[row] = entries[rows];
  }

  double coefficient(int row, int column) {
    return row == limitRow
        ? limitCoefficient(column)
        : cut[row].coefficient(owner[column], level[column]);
  }

  void copyColumnTo(int column, double[] coefficients) {
    for (int row = 0; row < rows; row++) {
      coefficients[row] = coefficient(row, column);
    }
  }

  /** For each column, the sum of its coefficients, each times its row's weight. */
  void multiply(double[] rowWeights, double[] product) {
    Arrays.fill(sums, 0, columns + 1, 0);
    for (int row = 0; row < rows; row++) {
      double weight = rowWeights[row];
      if (weight != 0) {
        for (int first : entries[row]) {
          sums[first + 1] += weight;
        }
      }
    }
    double sum = 0;
    for (int column = 0; column < columns; column++) {
      sum += sums[column + 1];
      sums[column + 1] = sum;
      product[column] = sum - sums[firstOfNode[column]];
    }
    for (int column = firstPermit; column < columns && limitRow != ABSENT; column++) {
      product[column] += rowWeights[limitRow] * limitCoefficient(column);
    }
  }

  BitSet allowedDiscs() {
    BitSet allowed = new BitSet(discs.price.length);
    for (int column = 0; column < columns; column++) {
      if (!fixedToZero[column]) {
        allowed.set(disc[column]);
      }
    }
    return allowed;
  }
}
