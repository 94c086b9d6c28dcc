package meb.solve.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A node of the search tree. It is never changed once made.
 *
 * @param allowed the discs that cost something and may still be used
 * @param upBranches the branches on the way here that demand a disc, at most one for a node
 * @param bound no choice in it that beats the incumbent costs less
 * @param warmStart the basis that the simplex last ended with, here or in its parent
 * @param rootCutRounds the rounds of cuts that are still due before the first branch
 */
record Subproblem(
    BitSet allowed, List<UpBranch> upBranches, double bound, Basis warmStart, int rootCutRounds) {
  /** The root's cuts serve the whole search, so it goes on when they tail off. */
  private static final int ROOT_CUT_ROUNDS = 200;

  /** A node uses this disc or a larger one. */
  record UpBranch(int disc, CoverCut row) {}

  /** The tight rows of a solution, and as many discs to go with them. */
  record Basis(List<CoverCut> rows, boolean limitIsTight, BitSet discs) {
    /** The same rows with all their slacks basic, which is dual feasible whatever they are. */
    Basis withoutDiscs() {
      return new Basis(rows, limitIsTight, new BitSet());
    }
  }

  static Subproblem root(Discs discs) {
    BitSet allowed = new BitSet();
    IntStream.range(0, discs.price.length)
        .filter(disc -> discs.level(disc) > 0)
        .forEach(allowed::set);
    return new Subproblem(
        allowed, List.of(), 0, new Basis(List.of(), false, new BitSet()), ROOT_CUT_ROUNDS);
  }

  Subproblem child(Discs discs, int disc, Branch.Direction direction) {
    return direction == Branch.Direction.DOWN ? downChild(discs, disc) : upChild(discs, disc);
  }

  private Subproblem upChild(Discs discs, int disc) {
    BitSet left = (BitSet) allowed.clone();
    left.clear(discs.first(discs.owner[disc]), disc);
    List<UpBranch> more = new ArrayList<>(upBranches);
    more.removeIf(weaker -> discs.owner[weaker.disc] == discs.owner[disc]);
    more.add(new UpBranch(disc, CoverCut.atLeast(discs, disc)));
    return new Subproblem(left, more, bound, warmStart, 0);
  }

  private Subproblem downChild(Discs discs, int disc) {
    BitSet left = (BitSet) allowed.clone();
    left.clear(disc, discs.first(discs.owner[disc] + 1));
    return new Subproblem(left, upBranches, bound, warmStart, 0);
  }

  /** The choice in which each node uses the least that it must. */
  int[] smallest(Discs discs) {
    int[] choice = discs.free();
    upBranches.forEach(each -> choice[discs.owner[each.disc]] = each.disc);
    return choice;
  }

  /** The choice in which each node uses the most that it may. */
  int[] largest(Discs discs) {
    int[] choice = discs.free();
    for (int disc = allowed.nextSetBit(0); disc >= 0; disc = allowed.nextSetBit(disc + 1)) {
      choice[discs.owner[disc]] = disc;
    }
    return choice;
  }
}
