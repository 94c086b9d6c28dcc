package meb.draw;

import java.util.ArrayList;
import java.util.List;
import meb.model.Bounds;
import meb.model.Link;
import meb.model.Network;

/** Paints marks: the areas below the network, and the labels above it. */
final class MarkPainter {
  private static final double TEXT_SIZE = 12;
  private static final double LABEL_HEIGHT = 17;
  private static final int MOST_DASHES = 60;

  private final Surface surface;
  private final Theme theme;
  private final Viewport viewport;
  private final Network network;
  private final double nodeRadius;
  private final ClippedShapes shapes;
  private final List<Bounds> taken = new ArrayList<>();

  MarkPainter(Surface surface, Theme theme, Viewport viewport, Network network, double nodeRadius) {
    this.surface = surface;
    this.theme = theme;
    this.viewport = viewport;
    this.network = network;
    this.nodeRadius = nodeRadius;
    shapes = new ClippedShapes(surface, viewport);
  }

  void paintBelow(Mark mark) {
    if (mark instanceof Mark.Heat heat) {
      Colour colour = theme.colour(heat.colourRole());
      shapes.disc(
          x(heat.node()),
          y(heat.node()),
          nodeRadius * (1.6 + 3.2 * Math.sqrt(heat.strength())),
          colour.faded(0.2 + 0.55 * heat.strength()),
          0,
          colour);
    } else if (mark instanceof Mark.Circle circle && network.table().isEmpty()) {
      Colour colour = theme.colour(circle.colourRole());
      shapes.disc(
          viewport.screenX(circle.x()),
          viewport.screenY(circle.y()),
          circle.radius() * viewport.scale(),
          colour.faded(circle.filled() ? 0.12 : 0),
          circle.filled() ? 1.8 : 1,
          colour.faded(circle.filled() ? 0.9 : 0.55));
    } else if (mark instanceof Mark.Offer offer) {
      dashes(offer.link(), theme.colour(offer.colourRole()));
    }
  }

  void paintAbove(Mark mark) {
    if (mark instanceof Mark.Ring ring && viewport.shows(x(ring.node()), y(ring.node()), 30)) {
      double radius = (ring.node() == network.source() ? 2.3 * nodeRadius : nodeRadius) + 5;
      surface.strokeCircle(
          x(ring.node()), y(ring.node()), radius, 2.2, theme.colour(ring.colourRole()));
      label(ring.label(), x(ring.node()), y(ring.node()) + radius + 11, ring.colourRole());
    } else if (mark instanceof Mark.Charge charge
        && viewport.shows(x(charge.node()), y(charge.node()), 30)) {
      battery(x(charge.node()), y(charge.node()) + nodeRadius + 4, charge.share());
    } else if (mark instanceof Mark.Circle circle && network.table().isEmpty()) {
      labelEdge(circle);
    } else if (mark instanceof Mark.Offer offer) {
      Link link = offer.link();
      for (double share : new double[] {0.5, 0.72, 0.28}) {
        if (label(
            offer.label(),
            between(x(link.parent()), x(link.child()), share),
            between(y(link.parent()), y(link.child()), share),
            offer.colourRole())) {
          return;
        }
      }
    }
  }

  private void labelEdge(Mark.Circle circle) {
    double radius = circle.radius() * viewport.scale();
    for (int turn = 0; turn < 16; turn++) {
      double angle = Math.PI / 2 + turn * Math.PI / 8;
      if (label(
          circle.label(),
          viewport.screenX(circle.x()) + radius * Math.cos(angle),
          viewport.screenY(circle.y()) - radius * Math.sin(angle),
          circle.colourRole())) {
        return;
      }
    }
  }

  private void dashes(Link link, Colour colour) {
    double x1 = x(link.parent());
    double y1 = y(link.parent());
    double x2 = x(link.child());
    double y2 = y(link.child());
    double count = Math.min(MOST_DASHES, Math.ceil(Math.hypot(x2 - x1, y2 - y1) / 10));
    for (int dash = 0; dash < count; dash++) {
      shapes.line(
          between(x1, x2, dash / count),
          between(y1, y2, dash / count),
          between(x1, x2, (dash + 0.6) / count),
          between(y1, y2, (dash + 0.6) / count),
          1.8,
          colour);
    }
  }

  private void battery(double x, double top, double share) {
    double width = Math.max(10, 4 * nodeRadius);
    surface.fillRect(x - width / 2 - 1, top - 1, width + 2, 7, theme.colour(ColourRole.MUTED));
    surface.fillRect(x - width / 2, top, width, 5, theme.colour(ColourRole.PAPER));
    surface.fillRect(
        x - width / 2,
        top,
        width * share,
        5,
        theme.colour(share < 0.3 ? ColourRole.CUT_OFF : ColourRole.NEW_LINK));
  }

  /** Returns whether there was room for it. */
  private boolean label(String text, double x, double y, ColourRole colourRole) {
    double half = Typeface.width(text, TEXT_SIZE) / 2 + 4;
    Bounds box = new Bounds(x - half, y - LABEL_HEIGHT / 2, x + half, y + LABEL_HEIGHT / 2);
    if (text.isEmpty()
        || !viewport.shows(x, y, -LABEL_HEIGHT)
        || taken.stream().anyMatch(box::overlaps)) {
      return false;
    }
    taken.add(box);
    surface.fillRect(box.minX(), box.minY(), box.width(), box.height(), theme.colour(colourRole));
    surface.text(text, x, y + 4.3, TEXT_SIZE, Surface.Align.CENTRE, theme.colour(ColourRole.PAPER));
    return true;
  }

  private static double between(double from, double to, double share) {
    return from + share * (to - from);
  }

  private double x(int node) {
    return viewport.screenX(network.node(node).x());
  }

  private double y(int node) {
    return viewport.screenY(network.node(node).y());
  }
}
