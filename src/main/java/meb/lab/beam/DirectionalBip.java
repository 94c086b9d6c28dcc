package meb.lab.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import meb.model.BroadcastTree;
import meb.model.Network;

/**
 * D-BIP: adds, at each step, the link of least extra power at the price of beams. Only the senders
 * of the last link are priced anew, so it makes O(n²) offers, and at worst O(n³) comparisons.
 */
final class DirectionalBip {
  private final BeamProblem problem;
  private final Families tree;
  private final double[] room;
  private final List<Integer> reached = new ArrayList<>();
  private final List<Integer> outside;

  /** By sender and listener. */
  private final double[][] extraPowers;

  private final int[] bestSenders;

  private DirectionalBip(BeamProblem problem) {
    this.problem = problem;
    Network network = problem.network();
    tree = new Families(network.size());
    room = new double[network.size()];
    extraPowers = new double[network.size()][network.size()];
    bestSenders = new int[network.size()];
    Arrays.fill(bestSenders, network.source());
    outside =
        new ArrayList<>(
            network
                .living()
                .filter(node -> node != network.source() && network.canReach(node))
                .boxed()
                .toList());
  }

  /** In a multicast, the nodes that are not needed are still in it. */
  static BroadcastTree of(BeamProblem problem) {
    return new DirectionalBip(problem).grow();
  }

  private BroadcastTree grow() {
    reached.add(problem.network().source());
    priceAnew(problem.network().source());
    while (!outside.isEmpty()) {
      Integer child =
          Collections.min(
              outside, Comparator.comparingDouble(node -> extraPowers[bestSenders[node]][node]));
      int parent = bestSenders[child];
      outside.remove(child);
      reached.add(child);
      tree.link(parent, child);
      priceAnew(child);
      priceAnew(parent);
    }
    return BroadcastTree.of(problem.network(), tree.parents);
  }

  private void priceAnew(int sender) {
    int[] children = tree.children[sender];
    int count = tree.counts[sender];
    double power = problem.power(sender, children, count, room);
    for (int listener : outside) {
      children[count] = listener;
      extraPowers[sender][listener] = problem.power(sender, children, count + 1, room) - power;
      for (int rival : bestSenders[listener] == sender ? reached : List.of(sender)) {
        if (extraPowers[rival][listener] < extraPowers[bestSenders[listener]][listener]) {
          bestSenders[listener] = rival;
        }
      }
    }
  }
}
