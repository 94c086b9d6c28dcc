package meb.draw;

import meb.model.BroadcastTree;
import meb.model.Link;
import meb.model.Network;
import meb.radio.Coverage;

/** Something that a picture shows over its network, to explain or to measure. */
public sealed interface Mark {
  /** A patch of colour behind a node, as large and deep as {@code strength}, from 0 to 1. */
  record Heat(int node, double strength, ColourRole colourRole) implements Mark {}

  /** A ring that picks a node out, with an optional label. */
  record Ring(int node, ColourRole colourRole, String label) implements Mark {}

  /** A label beside a node, clear of the links where there is room. */
  record Note(int node, ColourRole colourRole, String label) implements Mark {}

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

  /** What a node reaches: a circle in the open, and else with the walls' shadows. */
  static Mark reach(Coverage coverage, ColourRole colourRole, boolean filled, String label) {
    return coverage.outline().isPresent()
        ? new Shadowed(coverage, colourRole, filled, label)
        : Circle.around(
            coverage.network(), coverage.node(), coverage.radius(), colourRole, filled, label);
  }

  /** What a node reaches among walls, with an optional label on its edge. */
  record Shadowed(Coverage coverage, ColourRole colourRole, boolean filled, String label)
      implements Mark {}

  /** A node's beam, in place of its disc. Angles are degrees, anticlockwise from the x axis. */
  record Sector(int node, double direction, double width, double range) implements Mark {}

  /** A line that is being drawn or is picked, with handles at its ends. */
  record Segment(double x1, double y1, double x2, double y2, String label) implements Mark {}

  /** A link that is only being weighed, with its price. */
  record Offer(Link link, ColourRole colourRole, String label) implements Mark {
    /** A link that the tree has keeps its arrow, and gets only the label. */
    public boolean isDashedOn(BroadcastTree tree) {
      return tree.parent(link.child()) != link.parent();
    }
  }
}
