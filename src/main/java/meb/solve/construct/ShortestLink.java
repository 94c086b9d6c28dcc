package meb.solve.construct;

import java.util.List;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.solve.Step;

/**
 * The rules that ignore the multicast advantage when they pick a root: MST by the link's cost, and
 * SPT by that of the whole path from the source. Wieselthier, Nguyen and Ephremides 2000. O(n²).
 */
final class ShortestLink implements JoinRule {
  private final boolean countsWholePath;
  private final Offers offers;
  private final double[] pathCosts;
  private int nodesSeen;

  ShortestLink(int size, boolean countsWholePath) {
    this.countsWholePath = countsWholePath;
    offers = new Offers(size);
    pathCosts = new double[size];
  }

  @Override
  public Link next(Forest forest) {
    for (; nodesSeen < forest.reachedCount(); nodesSeen++) {
      int node = forest.reached(nodesSeen);
      int parent = forest.parent(node);
      if (countsWholePath && parent != BroadcastTree.NONE) {
        pathCosts[node] = pathCosts[parent] + forest.network().cost(parent, node);
      }
      for (int i = 0; i < forest.rootCount(); i++) {
        offers.consider(
            forest.root(i), node, pathCosts[node] + forest.network().cost(node, forest.root(i)), 0);
      }
    }
    return forest.cheapest(offers, root -> true).orElseThrow();
  }

  @Override
  public List<Step.Candidate> candidates(Forest forest) {
    return forest.candidates(offers);
  }

  @Override
  public String pseudocode() {
    return countsWholePath
        ? """
        SPT, until all are reached
        price each one by its whole path from the source
        choose the cheapest
        link it, with any nodes below it
        """
        : """
        MST, until all are reached
        price each one by its shortest link to the tree
        choose the cheapest
        link it, with any nodes below it
        """;
  }
}
