package meb.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Who can be reached from the source, and how long the longest hop has to be. All in O(n²). */
public final class Reach {
  private Reach() {}

  /** A price for a link; infinite where there is none. */
  public interface Measure {
    double of(int from, int to);
  }

  /** The living nodes that some chain of links joins to the source. */
  static BitSet fromSource(Network network) {
    int[] order = livingWithSourceFirst(network);
    int found = network.isLimited() ? 1 : order.length;
    for (int sender = 0; sender < found && found < order.length; sender++) {
      for (int place = found; place < order.length; place++) {
        if (Double.isFinite(network.cost(order[sender], order[place]))) {
          swap(order, place, found++);
        }
      }
    }
    BitSet reachable = new BitSet();
    Arrays.stream(order, 0, found).forEach(reachable::set);
    return reachable;
  }

  /**
   * The least maximum range that connects every living receiver. Nodes with a range of their own
   * keep it, and some links may be missing, so there may be none: the result is then infinite.
   */
  public static double leastRange(Network network) {
    Network open = network.withRadio(network.radio().withMaxRange(Double.POSITIVE_INFINITY));
    return bottleneck(
        open,
        (from, to) -> {
          if (open.isLimited() && Double.isInfinite(open.cost(from, to))) {
            return LinkTable.NO_LINK;
          }
          return open.node(from).range().isEmpty() ? open.distance(from, to) : 0;
        },
        node -> open.node(node).receiver());
  }

  /** The least that the dearest link of a tree can measure, if it reaches the wanted nodes. */
  public static double bottleneck(Network network, Measure measure, IntPredicate wanted) {
    int[] order = livingWithSourceFirst(network);
    double[] least = new double[network.size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    double worstSoFar = 0;
    double needed = 0;
    for (int joined = 1; joined < order.length; joined++) {
      int next = joined;
      for (int place = joined; place < order.length; place++) {
        int node = order[place];
        least[node] = Math.min(least[node], measure.of(order[joined - 1], node));
        next = least[node] < least[order[next]] ? place : next;
      }
      swap(order, next, joined);
      worstSoFar = Math.max(worstSoFar, least[order[joined]]);
      needed = wanted.test(order[joined]) ? worstSoFar : needed;
    }
    return needed;
  }

  private static int[] livingWithSourceFirst(Network network) {
    return IntStream.concat(
            IntStream.of(network.source()),
            network.living().filter(node -> node != network.source()))
        .toArray();
  }

  private static void swap(int[] values, int one, int other) {
    int value = values[one];
    values[one] = values[other];
    values[other] = value;
  }
}
