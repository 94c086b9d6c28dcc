package meb.solve.construct;

import java.util.List;
import meb.model.Link;
import meb.solve.Step;

/** Adaptive Broadcast Consumption: MST's root, from BIP's parent. */
final class NearestFromCheapest implements JoinRule {
  private final JoinRule nearest;

  NearestFromCheapest(int size) {
    nearest = new ShortestLink(size, false);
  }

  @Override
  public Link next(Forest forest) {
    int root = nearest.next(forest).child();
    return new Link(forest.offers().bidder(root), root);
  }

  @Override
  public List<Step.Candidate> candidates(Forest forest) {
    return nearest.candidates(forest);
  }

  @Override
  public String pseudocode() {
    return """
    ABC, until all are reached
    price each one by its shortest link to the tree
    choose the cheapest
    link it from whoever needs least extra power
    """;
  }
}
