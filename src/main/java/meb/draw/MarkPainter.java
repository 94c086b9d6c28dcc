package meb.draw;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.model.Link;
import meb.model.Network;
import meb.radio.Coverage;

/** Paints marks: the areas below the network, and the rings above it. */
final class MarkPainter {
  private static final int MOST_DASHES = 60;

  private final Surface surface;
  private final Theme theme;
  private final Viewport viewport;
  private final Picture picture;
  private final Network network;
  private final double nodeRadius;
  private final ClippedShapes shapes;
  private final LabelSpace space;
  private final BitSet ringed = new BitSet();

  MarkPainter(
      Surface surface,
      Theme theme,
      Viewport viewport,
      Picture picture,
      double nodeRadius,
      LabelSpace space) {
    this.space = space;
    this.surface = surface;
    this.theme = theme;
    this.viewport = viewport;
    this.picture = picture;
    network = picture.tree().network();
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
    } else if (mark instanceof Mark.Shadowed area) {
      Colour colour = theme.colour(area.colourRole());
      shapes.coverage(
          area.coverage(),
          colour.faded(area.filled() ? 0.12 : 0),
          area.filled() ? 1.8 : 1,
          colour.faded(area.filled() ? 0.9 : 0.55));
    } else if (mark instanceof Mark.Sector sector) {
      Colour colour = theme.colour(ColourRole.DISC);
      shapes.polygon(corners(sector), colour.faded(0.14), 1, colour.faded(0.55));
    } else if (mark instanceof Mark.Offer offer && offer.isDashedOn(picture.tree())) {
      dashes(offer.link(), theme.colour(offer.colourRole()));
    }
  }

  private List<Coverage.Corner> corners(Mark.Sector sector) {
    double x = network.node(sector.node()).x();
    double y = network.node(sector.node()).y();
    int steps = 1 + (int) (sector.width() / 3);
    Stream<Coverage.Corner> arc =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(
                step ->
                    Math.toRadians(
                        sector.direction() + sector.width() * ((double) step / steps - 0.5)))
            .mapToObj(
                angle ->
                    new Coverage.Corner(
                        x + sector.range() * Math.cos(angle),
                        y + sector.range() * Math.sin(angle)));
    return Stream.concat(
            arc, sector.width() < 360 ? Stream.of(new Coverage.Corner(x, y)) : Stream.empty())
        .toList();
  }

  private void segment(Mark.Segment segment) {
    Colour colour = theme.colour(ColourRole.TEXT);
    double x1 = viewport.screenX(segment.x1());
    double y1 = viewport.screenY(segment.y1());
    double x2 = viewport.screenX(segment.x2());
    double y2 = viewport.screenY(segment.y2());
    shapes.line(x1, y1, x2, y2, 2.5, colour);
    shapes.disc(x1, y1, 4.5, theme.colour(ColourRole.PAPER), 2, colour);
    shapes.disc(x2, y2, 4.5, theme.colour(ColourRole.PAPER), 2, colour);
  }

  void paintAbove(Mark mark) {
    if (mark instanceof Mark.Segment segment) {
      segment(segment);
    } else if (mark instanceof Mark.Ring ring && inView(ring.node())) {
      ringed.set(ring.node());
      surface.strokeCircle(
          x(ring.node()),
          y(ring.node()),
          ringRadiusAt(ring.node()),
          2.2,
          theme.colour(ring.colourRole()));
    } else if (mark instanceof Mark.Charge charge && inView(charge.node())) {
      battery(x(charge.node()), y(charge.node()) + nodeRadius + 4, charge.share());
    }
  }

  /** 0 for a node without a ring. */
  double ringRadiusAt(int node) {
    return ringed.get(node) ? (node == network.source() ? 2.3 * nodeRadius : nodeRadius) + 5 : 0;
  }

  boolean inView(int node) {
    return viewport.shows(x(node), y(node), 30);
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
    space.reserve(LabelSpace.around(x, top + 2.5, width + 2, 7));
    surface.fillRect(x - width / 2 - 1, top - 1, width + 2, 7, theme.colour(ColourRole.MUTED));
    surface.fillRect(x - width / 2, top, width, 5, theme.colour(ColourRole.PAPER));
    surface.fillRect(
        x - width / 2,
        top,
        width * share,
        5,
        theme.colour(share < 0.3 ? ColourRole.CUT_OFF : ColourRole.SKY));
  }

  static double between(double from, double to, double share) {
    return from + share * (to - from);
  }

  double x(int node) {
    return viewport.screenX(network.node(node).x());
  }

  double y(int node) {
    return viewport.screenY(network.node(node).y());
  }
}
