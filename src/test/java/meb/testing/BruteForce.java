package meb.testing;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import meb.model.Network;

/** The optimum by exhaustion, sharing no code and no idea with the solvers. For a dozen nodes. */
public final class BruteForce {
  private BruteForce() {}

  /** Over every set of reached nodes, tries every transmission from every one of them. */
  public static double optimum(Network network) {
    int[] living =
        IntStream.range(0, network.size()).filter(i -> network.node(i).alive()).toArray();
    double[][] costs = new double[living.length][living.length];
    for (int from = 0; from < living.length; from++) {
      int sender = living[from];
      Arrays.setAll(costs[from], to -> Trees.cost(network, sender, living[to]));
    }
    double[] cheapest = new double[1 << living.length];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    cheapest[1 << Arrays.binarySearch(living, network.source())] = 0;
    for (int reached = 1; reached < cheapest.length; reached++) {
      for (int from = 0; from < living.length; from++) {
        if ((reached >> from & 1) == 0 || Double.isInfinite(cheapest[reached])) {
          continue;
        }
        for (double power : costs[from]) {
          int after = reached;
          for (int to = 0; to < living.length; to++) {
            after |= costs[from][to] <= power ? 1 << to : 0;
          }
          cheapest[after] = Math.min(cheapest[after], cheapest[reached] + power);
        }
      }
    }
    Set<Integer> needed = Trees.needed(network);
    int wanted =
        IntStream.range(0, living.length)
            .filter(i -> needed.contains(living[i]))
            .map(i -> 1 << i)
            .sum();
    return IntStream.range(0, cheapest.length)
        .filter(set -> (set & wanted) == wanted)
        .mapToDouble(set -> cheapest[set])
        .min()
        .orElseThrow();
  }
}
