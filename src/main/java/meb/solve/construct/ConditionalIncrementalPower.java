package meb.solve.construct;

import java.util.List;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.model.Network;
import meb.solve.Step;
import meb.solve.explain.Weighed;

/**
 * Conditional Incremental Power: joins the cheapest cut-off root, but lets a root wait while a node
 * outside the tree could reach it for less. Hsiao, Chiang and Fu 2013, section 4.2. O(n²) in all.
 */
final class ConditionalIncrementalPower implements JoinRule {
  /** Powers outside the tree never change, so an offer holds until its bidder joins the tree. */
  private final Offers fromOutside;

  /** A root's own descendants can never become its parent, yet the paper waits for them too. */
  private final boolean waitsForOwnPart;

  ConditionalIncrementalPower(Network network, boolean waitsForOwnPart) {
    this.waitsForOwnPart = waitsForOwnPart;
    fromOutside = new Offers(network.size());
  }

  @Override
  public Link next(Forest forest) {
    return forest.cheapestJoin(root -> !wouldWait(forest, root)).orElseGet(forest::cheapestJoin);
  }

  @Override
  public boolean wouldWait(Forest forest, int root) {
    if (forest.offers().isFree(root)) {
      return false;
    }
    int bidder = fromOutside.bidder(root);
    if (bidder == BroadcastTree.NONE || !forest.isCutOff(bidder)) {
      collectOffers(forest, root);
    }
    return fromOutside.undercuts(root, forest.offers(), root);
  }

  private void collectOffers(Forest forest, int root) {
    Network network = forest.network();
    fromOutside.withdraw(root);
    for (int node = 0; node < network.size(); node++) {
      if (node != root
          && forest.isCutOff(node)
          && (waitsForOwnPart || !forest.isInPart(node, root))) {
        fromOutside.consider(root, node, network.cost(node, root), forest.power(node));
      }
    }
  }

  @Override
  public List<Step.Wait> waits(Forest forest, Link chosen) {
    boolean allWait = wouldWait(forest, chosen.child());
    return candidates(forest).stream()
        .takeWhile(offer -> allWait || offer.link().child() != chosen.child())
        .filter(offer -> wouldWait(forest, offer.link().child()))
        .map(offer -> new Step.Wait(offer, fromOutside.candidate(offer.link().child())))
        .toList();
  }

  @Override
  public String pseudocode() {
    return """
    %s, until all are reached
    price each one by the extra power it needs
    it waits if %s could do it for less
    link the cheapest that does not wait
    if all would wait, link the cheapest of all
    """
        .formatted(
            waitsForOwnPart ? "CIP" : "CIP plus", waitsForOwnPart ? "an outsider" : "another part");
  }

  @Override
  public Weighed.Choice choice() {
    return Weighed.Choice.CHEAPEST_NOT_WAITING;
  }
}
