package meb.solve.construct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Link;
import meb.solve.Step;
import meb.solve.explain.Weighed;
import meb.solve.search.LinkCosts;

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
      boolean inTree = forest.network().canReach(node) && !forest.isCutOff(node);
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

  /**
   * Each node's best disc, as a link to its farthest root. Priced apart, to leave the run alone.
   */
  @Override
  public List<Step.Candidate> candidates(Forest forest) {
    GreedyPerimeter fresh = new GreedyPerimeter(prices.length);
    List<Step.Candidate> discs = new ArrayList<>();
    for (int place = 0; place < forest.reachedCount(); place++) {
      int node = forest.reached(place);
      fresh.price(forest, node);
      Arrays.stream(rootsByCost(forest, node))
          .filter(
              root ->
                  Double.isFinite(fresh.prices[node])
                      && forest.network().cost(node, root) <= fresh.powers[node])
          .reduce((nearer, farther) -> farther)
          .ifPresent(
              root -> discs.add(new Step.Candidate(new Link(node, root), fresh.prices[node])));
    }
    return Step.Candidate.bestOf(discs.stream());
  }

  @Override
  public String pseudocode() {
    return """
    GPBE, until all are reached
    price each disc: extra power per new node
    choose the cheapest disc
    link all that it covers, nearest first
    """;
  }

  @Override
  public Weighed.Choice choice() {
    return Weighed.Choice.CHEAPEST_DISC;
  }
}
