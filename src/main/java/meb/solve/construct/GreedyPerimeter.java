package meb.solve.construct;

import java.util.Arrays;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Link;
import meb.solve.kernel.LinkCosts;

/**
 * Greedy Perimeter Broadcast Efficiency, after Kang and Poovendran: widens the disc that covers new
 * roots for the least extra power each, and joins them all. O(n³ log n) at worst, far less in use.
 */
final class GreedyPerimeter implements JoinRule {
  /** Each node's best price for a root when last worked out. It can only have risen since. */
  private final double[] prices;

  private final double[] powers;
  private int widened = BroadcastTree.NONE;

  GreedyPerimeter(int size) {
    prices = new double[size];
    powers = new double[size];
  }

  @Override
  public Link next(Forest forest) {
    if (widened == BroadcastTree.NONE || !coversARoot(forest)) {
      widen(forest);
    }
    return new Link(widened, rootsByCost(forest, widened)[0]);
  }

  private boolean coversARoot(Forest forest) {
    boolean covers =
        !Energies.lower(
            powers[widened], forest.network().cost(widened, rootsByCost(forest, widened)[0]));
    if (!covers) {
      // At its new power the node may be cheaper than it was.
      prices[widened] = 0;
    }
    return covers;
  }

  private void widen(Forest forest) {
    int best = BroadcastTree.NONE;
    for (int node = 0; node < prices.length; node++) {
      boolean inTree = forest.network().node(node).alive() && !forest.isCutOff(node);
      if (inTree && (best == BroadcastTree.NONE || Energies.lower(prices[node], prices[best]))) {
        price(forest, node);
        best =
            best == BroadcastTree.NONE || Energies.lower(prices[node], prices[best]) ? node : best;
      }
    }
    widened = best;
  }

  private void price(Forest forest, int node) {
    int[] roots = rootsByCost(forest, node);
    prices[node] = Double.POSITIVE_INFINITY;
    for (int covered = 1; covered <= roots.length; covered++) {
      double cost = forest.network().cost(node, roots[covered - 1]);
      double each =
          Energies.lower(forest.power(node), cost) ? (cost - forest.power(node)) / covered : 0;
      if (Energies.lower(each, prices[node])) {
        prices[node] = each;
        powers[node] = cost;
      }
    }
  }

  private static int[] rootsByCost(Forest forest, int node) {
    long[] keys = new long[forest.rootCount()];
    Arrays.setAll(
        keys,
        i ->
            Double.doubleToRawLongBits(
                    LinkCosts.rounded(forest.network().cost(node, forest.root(i))))
                | forest.root(i));
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) (key & LinkCosts.SPARE_BITS)).toArray();
  }
}
