package meb.solve;

import java.util.List;
import java.util.OptionalInt;
import meb.model.BroadcastTree;
import meb.model.Link;

/**
 * One particle's iteration, phase by phase.
 *
 * @param hops its landing, node by node
 * @param neighbours the particles that it could learn from, of which it follows {@code guide}
 * @param crazy the node whose velocity was drawn afresh, if one was
 * @param best its personal best after the update
 * @param restarts whether that best repeats another particle's, so that it starts afresh
 */
public record Flight(
    BroadcastTree start,
    List<Hop> hops,
    BroadcastTree landed,
    List<Integer> neighbours,
    int guide,
    BroadcastTree guidesBest,
    OptionalInt crazy,
    BroadcastTree descended,
    BroadcastTree best,
    boolean bettered,
    boolean restarts,
    List<Element> elements) {

  /** A node that stood at one power degree moved by {@code jump}, which made these links. */
  public record Hop(int node, int from, int jump, int to, List<Link> links) {}

  /** One node's part of the position and of the velocity. */
  public record Element(
      int node, int degree, int bestDegree, double velocityBefore, double velocityAfter) {}
}
