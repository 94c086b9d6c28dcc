package meb.radio;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.model.Node;

/**
 * What a transmitter reaches, seen from above: a disc, less the shadows of the walls.
 *
 * @param openRadius how far its power carries in the open
 * @param limit beyond which it may not send, or has not come yet
 */
public record Coverage(Network network, int node, double openRadius, double limit) {
  /** At the power that this listener needs or, with a radio, at the level that it needs. */
  public static Coverage of(Network network, int node, int listener) {
    double limit = network.node(node).range().orElse(network.radio().maxRange());
    double distance = network.distance(node, listener);
    if (network.table().isPresent()
        || (Transceiver.of(network).isEmpty() && Walls.of(network).isEmpty())) {
      return new Coverage(network, node, distance, Double.POSITIVE_INFINITY);
    }
    double atOneMetre =
        Decibels.toFactor(
            Margin.of(network)
                + Transceiver.of(network)
                    .map(radio -> radio.sensitivity() + radio.lossAt1m())
                    .orElse(0.0));
    return new Coverage(
        network,
        node,
        Math.pow(LinkBudget.radiated(network, node, listener) / atOneMetre, 1 / network.alpha()),
        limit);
  }

  /** Nothing for a leaf. */
  public static Coverage of(BroadcastTree tree, int node) {
    return tree.transmits(node)
        ? of(tree.network(), node, tree.criticalChild(node))
        : new Coverage(tree.network(), node, 0, 0);
  }

  /** Where no wall is in the way. */
  public double radius() {
    return Math.min(openRadius, limit);
  }

  /** A wave that has come this share of its way. */
  public Coverage spread(double share) {
    return new Coverage(network, node, openRadius, share * radius());
  }

  public Coverage raised(double decibels) {
    return new Coverage(
        network,
        node,
        openRadius * Math.pow(Decibels.toFactor(decibels), 1 / network.alpha()),
        limit);
  }

  /** Empty if it is a plain disc. */
  public Optional<Outline> outline() {
    Node centre = network.node(node);
    return network
        .feature(Walls.class)
        .filter(walls -> radius() > 0)
        .flatMap(
            walls ->
                walls.outline(
                    new Shadows.Light(
                        centre.x(), centre.y(), openRadius, radius(), network.alpha())));
  }

  /** The corners of a polygon, in the network's coordinates. */
  public record Outline(List<Corner> corners) {
    /**
     * Without the corners that lie this near the line between their neighbours, as along a wall.
     */
    public List<Corner> thinned(double tolerance) {
      List<Corner> kept = new ArrayList<>(List.of(corners.get(0)));
      for (int i = 1; i < corners.size(); i++) {
        Corner last = kept.get(kept.size() - 1);
        Corner corner = corners.get(i);
        Corner next = corners.get((i + 1) % corners.size());
        if (Line2D.ptSegDist(last.x, last.y, next.x, next.y, corner.x, corner.y) > tolerance) {
          kept.add(corner);
        }
      }
      return kept;
    }
  }

  /** One of an outline. */
  public record Corner(double x, double y) {}
}
