package meb.solve.construct;

import java.util.Arrays;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Link;
import meb.solve.Step;

/**
 * For each cut-off root, the cheapest offer so far to reach it. Offers that differ only by rounding
 * count as equal and go by node order, so a grid gives the same tree in any unit of length.
 */
final class Offers {
  private final int[] bidder;
  private final double[] extraPower;

  /** An extra power is a difference, so its rounding error grows with the link's whole cost. */
  private final double[] rounding;

  Offers(int size) {
    bidder = new int[size];
    extraPower = new double[size];
    rounding = new double[size];
    Arrays.fill(bidder, BroadcastTree.NONE);
    Arrays.fill(extraPower, Double.POSITIVE_INFINITY);
  }

  /** Weighs reaching {@code root} over a link of {@code cost} from a node now at {@code power}. */
  void consider(int root, int from, double cost, double power) {
    double ownRounding = cost * Energies.TOLERANCE;
    double slack = ownRounding + rounding[root];
    if (cost - power > extraPower[root] + slack || cost == Double.POSITIVE_INFINITY) {
      return;
    }
    double extra = Math.max(0, cost - power);
    if (from <= bidder[root] || extra < extraPower[root] - slack) {
      bidder[root] = from;
      extraPower[root] = extra;
      rounding[root] = ownRounding;
    }
  }

  void withdraw(int root) {
    bidder[root] = BroadcastTree.NONE;
    extraPower[root] = Double.POSITIVE_INFINITY;
    rounding[root] = 0;
  }

  /** Who made the offer; {@link BroadcastTree#NONE} if nobody has. */
  int bidder(int root) {
    return bidder[root];
  }

  Step.Candidate candidate(int root) {
    return new Step.Candidate(new Link(bidder[root], root), extraPower[root]);
  }

  boolean isFree(int root) {
    return extraPower[root] <= rounding[root];
  }

  /** Whether the offer for {@code root} is truly below the one in {@code others} for another. */
  boolean undercuts(int root, Offers others, int otherRoot) {
    return extraPower[root] + rounding[root] + others.rounding[otherRoot]
        < others.extraPower[otherRoot];
  }
}
