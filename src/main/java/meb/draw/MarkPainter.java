package meb.draw;

import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.model.Bounds;
import meb.model.Link;
import meb.model.Network;
import meb.radio.Coverage;

/** Paints marks: the areas below the network, the rings above it, and last the labels. */
final class MarkPainter {
  private static final double TEXT_SIZE = 12;
  private static final double LABEL_HEIGHT = 17;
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

  /** A label takes the nearest place that covers no node, id or other label, or else gives way. */
  void paintLabel(Mark mark) {
    if (mark instanceof Mark.Ring ring && inView(ring.node())) {
      label(ring.label(), ring.colourRole(), besideNode(ring.label(), ring.node()));
    } else if (mark instanceof Mark.Note note && inView(note.node())) {
      label(
          note.label(),
          note.colourRole(),
          besideNode(note.label(), note.node())
              .sorted(Comparator.comparingLong(this::linesThrough)));
    } else if (mark instanceof Mark.Circle circle && network.table().isEmpty()) {
      label(circle.label(), circle.colourRole(), alongEdge(circle));
    } else if (mark instanceof Mark.Shadowed area) {
      label(
          area.label(),
          area.colourRole(),
          area.coverage().outline().stream()
              .flatMap(outline -> outline.corners().stream())
              .sorted(Comparator.comparingDouble(corner -> -corner.y()))
              .map(
                  corner ->
                      box(
                          area.label(),
                          viewport.screenX(corner.x()),
                          viewport.screenY(corner.y()))));
    } else if (mark instanceof Mark.Segment segment) {
      label(
          segment.label(),
          ColourRole.TEXT,
          beside(
              segment.label(),
              viewport.screenX(between(segment.x1(), segment.x2(), 0.5)),
              viewport.screenY(between(segment.y1(), segment.y2(), 0.5)),
              8));
    } else if (mark instanceof Mark.Offer offer) {
      label(offer.label(), offer.colourRole(), alongLink(offer));
    }
  }

  private Stream<Bounds> besideNode(String text, int node) {
    double radius = Math.max(ringRadiusAt(node), nodeRadius + 5);
    return DoubleStream.of(2.5, 12, 22)
        .boxed()
        .flatMap(gap -> beside(text, x(node), y(node), radius + gap));
  }

  private Stream<Bounds> alongEdge(Mark.Circle circle) {
    double radius = circle.radius() * viewport.scale();
    return IntStream.range(0, 32)
        .mapToObj(
            turn -> {
              double angle = Math.PI / 2 + turn * Math.PI / 16;
              return box(
                  circle.label(),
                  viewport.screenX(circle.x()) + radius * Math.cos(angle),
                  viewport.screenY(circle.y()) - radius * Math.sin(angle));
            });
  }

  private Stream<Bounds> alongLink(Mark.Offer offer) {
    int from = offer.link().parent();
    int to = offer.link().child();
    return Stream.concat(
        DoubleStream.of(0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2)
            .mapToObj(
                share ->
                    box(
                        offer.label(),
                        between(x(from), x(to), share),
                        between(y(from), y(to), share))),
        DoubleStream.of(2, 10, 20, 30)
            .boxed()
            .flatMap(
                gap ->
                    beside(
                        offer.label(),
                        between(x(from), x(to), 0.5),
                        between(y(from), y(to), 0.5),
                        gap)));
  }

  /** Below, above, right and left of a point, and then at its corners. */
  private static Stream<Bounds> beside(String text, double x, double y, double gap) {
    double across = gap + width(text) / 2;
    double down = gap + LABEL_HEIGHT / 2;
    return Stream.of(
        box(text, x, y + down),
        box(text, x, y - down),
        box(text, x + across, y),
        box(text, x - across, y),
        box(text, x + across, y + down),
        box(text, x - across, y + down),
        box(text, x + across, y - down),
        box(text, x - across, y - down));
  }

  /** A label on a link, or on an offer of one, would be taken for its price. */
  private long linesThrough(Bounds box) {
    Rectangle2D area =
        new Rectangle2D.Double(box.minX() - 3, box.minY() - 3, box.width() + 6, box.height() + 6);
    return Stream.concat(
            picture.tree().links().stream(),
            picture.emphasis().marks().stream()
                .filter(Mark.Offer.class::isInstance)
                .map(mark -> ((Mark.Offer) mark).link()))
        .filter(
            link ->
                area.intersectsLine(
                    x(link.parent()), y(link.parent()), x(link.child()), y(link.child())))
        .count();
  }

  private static Bounds box(String text, double x, double y) {
    return LabelSpace.around(x, y, width(text), LABEL_HEIGHT);
  }

  private static double width(String text) {
    return Typeface.width(text, TEXT_SIZE) + 8;
  }

  private boolean inView(int node) {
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

  private void label(String text, ColourRole colourRole, Stream<Bounds> places) {
    if (text.isEmpty()) {
      return;
    }
    space
        .claim(places)
        .ifPresent(
            box -> {
              surface.fillRect(
                  box.minX(), box.minY(), box.width(), box.height(), theme.colour(colourRole));
              surface.text(
                  text,
                  box.minX() + box.width() / 2,
                  box.maxY() - 4.2,
                  TEXT_SIZE,
                  Surface.Align.CENTRE,
                  theme.colour(ColourRole.PAPER));
            });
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
