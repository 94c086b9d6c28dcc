package meb.solve.construct;

import meb.model.Link;

/**
 * Joins the root that needs the least extra power. Wieselthier, Nguyen and Ephremides 2000. O(n²).
 */
final class BroadcastIncrementalPower implements JoinRule {
  @Override
  public Link next(Forest forest) {
    return forest.cheapestJoin();
  }

  @Override
  public String pseudocode() {
    return """
    BIP, until all are reached
    price each one by the extra power it needs
    choose the cheapest
    link it, with any nodes below it
    """;
  }
}
