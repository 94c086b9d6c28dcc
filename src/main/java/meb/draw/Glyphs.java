package meb.draw;

import meb.model.BroadcastTree;
import meb.model.Network;

/**
 * The marks for nodes and links. Each state has its own shape, so colour is never the only sign.
 */
final class Glyphs {
  /** Below this radius a mark is a plain square, which is many times quicker to draw. */
  private static final double LEAST_DETAILED = 2;

  private final Surface surface;
  private final Theme theme;

  /** What a node is doing. */
  enum Role {
    SOURCE,
    TRANSMITTER,
    LISTENER,
    CUT_OFF,
    /** No chain of links could join it to the source. */
    OUT_OF_REACH,
    /** A multicast has no use for it. */
    IDLE,
    DEAD;

    static Role of(BroadcastTree tree, int node) {
      Network network = tree.network();
      if (node == network.source()) {
        return SOURCE;
      }
      if (!network.node(node).alive()) {
        return DEAD;
      }
      if (tree.reaches(node)) {
        return tree.transmits(node) ? TRANSMITTER : LISTENER;
      }
      if (!network.node(node).receiver()) {
        return IDLE;
      }
      return network.canReach(node) ? CUT_OFF : OUT_OF_REACH;
    }
  }

  Glyphs(Surface surface, Theme theme) {
    this.surface = surface;
    this.theme = theme;
  }

  void node(Role role, double x, double y, double radius, double opacity) {
    Colour colour = theme.colour(colourRole(role)).faded(opacity);
    if (radius < LEAST_DETAILED && role != Role.SOURCE && role != Role.DEAD) {
      surface.fillRect(Math.rint(x) - 1, Math.rint(y) - 1, 2, 2, colour);
      return;
    }
    switch (role) {
      case SOURCE -> star(x, y, Math.max(9, 2.3 * radius), colour);
      case TRANSMITTER -> surface.fillCircle(x, y, radius, colour);
      case LISTENER -> {
        surface.fillCircle(x, y, 0.85 * radius, colour);
        surface.fillCircle(x, y, 0.52 * radius, theme.colour(ColourRole.PAPER));
      }
      case CUT_OFF -> diamond(x, y, 1.3 * radius, colour);
      case OUT_OF_REACH -> {
        diamond(x, y, 1.5 * radius, colour);
        diamond(x, y, 0.85 * radius, theme.colour(ColourRole.PAPER));
      }
      case IDLE -> surface.fillCircle(x, y, 0.55 * radius, colour);
      case DEAD -> cross(x, y, Math.max(3, 0.95 * radius), colour);
    }
  }

  private static ColourRole colourRole(Role role) {
    return switch (role) {
      case SOURCE -> ColourRole.SOURCE;
      case TRANSMITTER, LISTENER -> ColourRole.NODE;
      case CUT_OFF, OUT_OF_REACH -> ColourRole.CUT_OFF;
      case IDLE, DEAD -> ColourRole.DEAD;
    };
  }

  /** A frame around a node that a multicast must reach. */
  void receiver(double x, double y, double radius) {
    double half = radius + 3.5;
    surface.polyline(
        new double[] {x, x + half, x + half, x - half, x - half, x},
        new double[] {y - half, y - half, y + half, y + half, y - half, y - half},
        1.6,
        theme.colour(ColourRole.SOURCE));
  }

  void star(double x, double y, double radius, Colour colour) {
    starOutline(x, y, radius + 3.5, theme.colour(ColourRole.PAPER));
    starOutline(x, y, radius, colour);
  }

  private void starOutline(double x, double y, double radius, Colour colour) {
    double[] xs = new double[10];
    double[] ys = new double[10];
    for (int corner = 0; corner < 10; corner++) {
      double reach = corner % 2 == 0 ? radius : 0.46 * radius;
      xs[corner] = x + reach * Math.sin(corner * Math.PI / 5);
      ys[corner] = y - reach * Math.cos(corner * Math.PI / 5);
    }
    surface.fillPolygon(xs, ys, colour);
  }

  void diamond(double x, double y, double radius, Colour colour) {
    surface.fillPolygon(
        new double[] {x, x + radius, x, x - radius},
        new double[] {y - radius, y, y + radius, y},
        colour);
  }

  void cross(double x, double y, double reach, Colour colour) {
    surface.line(x - reach, y - reach, x + reach, y + reach, reach / 2, colour);
    surface.line(x - reach, y + reach, x + reach, y - reach, reach / 2, colour);
  }

  /** An arrowhead with its tip at (x, y), pointing along the unit vector (dx, dy). */
  void arrowhead(double x, double y, double dx, double dy, double length, Colour colour) {
    double baseX = x - dx * length;
    double baseY = y - dy * length;
    double half = 0.4 * length;
    surface.fillPolygon(
        new double[] {x, baseX - dy * half, baseX + dy * half},
        new double[] {y, baseY + dx * half, baseY - dx * half},
        colour);
  }
}
