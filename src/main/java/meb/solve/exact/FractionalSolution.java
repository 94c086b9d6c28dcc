package meb.solve.exact;

/** The discs that a solution of the linear programme uses, node by node and from small to large. */
final class FractionalSolution {
  final int[] disc;
  final double[] amount;

  /** The amount of this disc and of its node's larger ones together. */
  final double[] atLeast;

  /** Node i's discs lie from {@code start[i]} up to {@code start[i + 1]}. */
  final int[] start;

  /** The shadow price of one permit. */
  double permitPrice;

  private final int[] owner;
  private final int[] level;
  private final ConstraintMatrix matrix;
  private final double[] primal;

  FractionalSolution(ConstraintMatrix matrix) {
    this.matrix = matrix;
    disc = new int[matrix.rowCapacity];
    owner = new int[matrix.rowCapacity];
    level = new int[matrix.rowCapacity];
    amount = new double[matrix.rowCapacity];
    atLeast = new double[matrix.rowCapacity];
    start = new int[matrix.discs.owners + 1];
    primal = new double[matrix.cost.length];
  }

  void readFrom(DualSimplex simplex, double unit) {
    permitPrice = unit * simplex.limitDual() / Math.max(1, matrix.discs.maxPermits);
    simplex.copySolutionTo(primal);
    int count = 0;
    int column = 0;
    for (int node = 0; node < matrix.discs.owners; node++) {
      for (; column < matrix.columns && matrix.owner[column] == node; column++) {
        if (primal[column] > 0) {
          disc[count] = matrix.disc[column];
          owner[count] = node;
          level[count] = matrix.discs.level(disc[count]);
          amount[count++] = primal[column];
        }
      }
      start[node + 1] = count;
      double sum = 0;
      for (int used = count - 1; used >= start[node]; used--) {
        sum += amount[used];
        atLeast[used] = sum;
      }
    }
  }

  /** How many discs are used. */
  int size() {
    return start[matrix.discs.owners];
  }

  /** A bit for each used disc that meets a row of demand 1. */
  long[] discsMeeting(CoverCut row) {
    long[] bits = new long[(size() + 63) / 64];
    for (int used = 0; used < size(); used++) {
      bits[used >> 6] |= (long) row.coefficient(owner[used], level[used]) << used;
    }
    return bits;
  }

  /** Each node's largest used disc. Where the solution is whole, this is the solution. */
  int[] roundedUp() {
    int[] choice = matrix.discs.free();
    for (int used = 0; used < size(); used++) {
      choice[owner[used]] = disc[used];
    }
    return choice;
  }
}
