package meb.solve.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Separates {0, ½}-cuts (Caprara and Fischetti 1996) of three covers. If no disc meets all three, a
 * tree needs two discs for them, where the LP makes do with three halves. The amounts that the
 * pairs of covers share tell which triples are worth a look. O(rows³) at worst, but few pairs share
 * enough.
 */
final class ZeroHalfSeparator {
  private static final double LEAST_VIOLATION = 0.15;

  /** A cover's slack comes off the violation, which is ½ at best. */
  private static final double MOST_SLACK = 0.3;

  private static final int MOST_CUTS = 20;

  /** Cuts made of the same covers would be nearly parallel. */
  private static final int MOST_USES_OF_A_COVER = 2;

  /** Ranks the triples without duals by their violation. */
  private static final double LEAST_DUAL = 1e-4;

  private final ConstraintMatrix matrix;
  private final FractionalSolution solution;
  private final List<Cover> covers = new ArrayList<>();

  /** For two covers, the amount of the discs that meet both. */
  private double[][] shared = new double[0][];

  /** A row, and a bit for each of the solution's discs that meets it. */
  private static final class Cover {
    final CoverCut row;
    final long[] discs;
    final double slack;
    final double dual;
    int uses;

    Cover(CoverCut row, long[] discs, double slack, double dual) {
      this.row = row;
      this.discs = discs;
      this.slack = slack;
      this.dual = dual;
    }
  }

  private record Triple(Cover a, Cover b, Cover c, double violation) {
    /** Covers with high duals are the dear ones to meet. */
    double promise() {
      return violation * (a.dual + b.dual + c.dual + LEAST_DUAL);
    }
  }

  ZeroHalfSeparator(ConstraintMatrix matrix, FractionalSolution solution) {
    this.matrix = matrix;
    this.solution = solution;
  }

  List<CoverCut> separate(double[] duals) {
    collectCovers(duals);
    sumSharedAmounts();
    List<Triple> triples = new ArrayList<>();
    for (int a = 0; a < covers.size(); a++) {
      for (int b = 0; b < a; b++) {
        if (mayShareMostOfATriple(a, b)) {
          mostViolatedWith(a, b).ifPresent(triples::add);
        }
      }
    }
    triples.sort(Comparator.comparingDouble(Triple::promise).reversed());
    List<CoverCut> cuts = new ArrayList<>();
    for (Triple each : triples) {
      int uses = Math.max(each.a.uses, Math.max(each.b.uses, each.c.uses));
      if (uses < MOST_USES_OF_A_COVER && cuts.size() < MOST_CUTS) {
        List.of(each.a, each.b, each.c).forEach(cover -> cover.uses++);
        cuts.add(CoverCut.zeroHalf(each.a.row, each.b.row, each.c.row));
      }
    }
    return cuts;
  }

  private void collectCovers(double[] duals) {
    covers.clear();
    for (int row = 0; row < matrix.rows; row++) {
      CoverCut cut = matrix.cut[row];
      if (row != matrix.limitRow && cut.demand() == 1 && !cut.forcesDisc) {
        long[] discs = solution.discsMeeting(cut);
        double slack = amountInAll(discs, discs, discs) - 1;
        if (slack < MOST_SLACK) {
          covers.add(new Cover(cut, discs, slack, duals[row]));
        }
      }
    }
  }

  private void sumSharedAmounts() {
    int count = covers.size();
    if (count > shared.length) {
      shared = new double[count + 32][count + 32];
    }
    for (int a = 0; a < count; a++) {
      long[] discs = covers.get(a).discs;
      for (int b = 0; b <= a; b++) {
        shared[a][b] = amountInAll(discs, discs, covers.get(b).discs);
        shared[b][a] = shared[a][b];
      }
    }
  }

  private boolean mayShareMostOfATriple(int a, int b) {
    return shared[a][b] <= 1 - LEAST_VIOLATION
        && 3 * shared[a][b] >= 1 + LEAST_VIOLATION + covers.get(a).slack + covers.get(b).slack;
  }

  /**
   * By inclusion and exclusion, the violation is what the three pairs share, less 1, the slacks,
   * and twice what all three share.
   */
  private Optional<Triple> mostViolatedWith(int a, int b) {
    Cover first = covers.get(a);
    Cover second = covers.get(b);
    double pair = shared[a][b];
    double base = pair - 1 - first.slack - second.slack;
    Triple best = null;
    double most = LEAST_VIOLATION;
    for (int c = 0; c < covers.size(); c++) {
      double atMost = base + shared[a][c] + shared[b][c];
      if (atMost > most && shared[a][c] <= pair && shared[b][c] <= pair) {
        Cover third = covers.get(c);
        double violation =
            atMost - third.slack - 2 * amountInAll(first.discs, second.discs, third.discs);
        if (violation > most) {
          most = violation;
          best = new Triple(first, second, third, violation);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private double amountInAll(long[] a, long[] b, long[] c) {
    double sum = 0;
    for (int word = 0; word < a.length; word++) {
      for (long bits = a[word] & b[word] & c[word]; bits != 0; bits &= bits - 1) {
        sum += solution.amount[64 * word + Long.numberOfTrailingZeros(bits)];
      }
    }
    return sum;
  }
}
