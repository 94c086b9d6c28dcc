package meb.draw;

import meb.model.Link;
import meb.model.Network;

/** Something that a picture shows over its network, to explain or to measure. */
public sealed interface Mark {
  /** A patch of colour behind a node, as large and deep as {@code strength}, from 0 to 1. */
  record Heat(int node, double strength, ColourRole colourRole) implements Mark {}

  /** A ring that picks a node out, with an optional label. */
  record Ring(int node, ColourRole colourRole, String label) implements Mark {}

  /**
   * A few words beside a node, if possible in the direction {@code angle}: radians from east to
   * north.
   */
  record Note(int node, double angle, ColourRole colourRole, String label) implements Mark {}

  /** A battery beside a node. */
  record Charge(int node, double share) implements Mark {}

  /** A circle in the network's coordinates, with an optional label on its edge. */
  record Circle(
      double x, double y, double radius, ColourRole colourRole, boolean filled, String label)
      implements Mark {
    public static Circle around(
        Network network,
        int node,
        double radius,
        ColourRole colourRole,
        boolean filled,
        String label) {
      return new Circle(
          network.node(node).x(), network.node(node).y(), radius, colourRole, filled, label);
    }
  }

  /** A link that is only being weighed, with its price. */
  record Offer(Link link, ColourRole colourRole, String label) implements Mark {}
}
