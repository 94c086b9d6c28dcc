package meb.draw;

import static meb.draw.MarkPainter.between;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.model.Bounds;
import meb.model.Link;

/** Writes the labels of the marks that a {@link MarkPainter} has painted. */
record MarkLabels(
    Surface surface,
    Theme theme,
    Viewport viewport,
    Picture picture,
    double nodeRadius,
    LabelSpace space,
    MarkPainter marks) {
  private static final double TEXT_SIZE = 12;
  private static final double LABEL_HEIGHT = 17;

  /** A label takes the nearest place that covers no node, id or other label, or else gives way. */
  void paint() {
    List<Mark> all = picture.emphasis().marks();
    if (all.isEmpty()) {
      return;
    }
    Stream<Link> offered =
        all.stream().filter(Mark.Offer.class::isInstance).map(mark -> ((Mark.Offer) mark).link());
    List<Link> links = Stream.concat(picture.tree().links().stream(), offered).toList();
    all.forEach(mark -> paint(mark, links));
  }

  private void paint(Mark mark, List<Link> links) {
    if (mark instanceof Mark.Ring ring && marks.inView(ring.node())) {
      label(ring.label(), ring.colourRole(), besideNode(ring.label(), ring.node()));
    } else if (mark instanceof Mark.Note note && marks.inView(note.node())) {
      label(
          note.label(),
          note.colourRole(),
          besideNode(note.label(), note.node())
              .sorted(Comparator.comparingLong(box -> through(box, links).count())));
    } else if (mark instanceof Mark.Circle circle && picture.tree().network().table().isEmpty()) {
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
      label(offer.label(), offer.colourRole(), alongLink(offer, links));
    }
  }

  private Stream<Bounds> besideNode(String text, int node) {
    double radius = Math.max(marks.ringRadiusAt(node), nodeRadius + 5);
    return DoubleStream.of(2.5, 12, 22)
        .boxed()
        .flatMap(gap -> beside(text, marks.x(node), marks.y(node), radius + gap));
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

  /** On another link, a price would be taken for that link's. So those places come last. */
  private Stream<Bounds> alongLink(Mark.Offer offer, List<Link> links) {
    String text = offer.label();
    Link link = offer.link();
    Line2D line = lineOf(link);
    List<Bounds> onIt =
        DoubleStream.of(0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2)
            .mapToObj(
                share ->
                    box(
                        text,
                        between(line.getX1(), line.getX2(), share),
                        between(line.getY1(), line.getY2(), share)))
            .toList();
    double midX = between(line.getX1(), line.getX2(), 0.5);
    double midY = between(line.getY1(), line.getY2(), 0.5);
    Link back = new Link(/* parent= */ link.child(), /* child= */ link.parent());
    Stream<Bounds> unmistakable =
        Stream.of(
                onIt.stream(), beside(text, midX, midY, 2).limit(4), besideNode(text, link.child()))
            .flatMap(places -> places)
            .filter(
                box ->
                    through(box, links).allMatch(each -> each.equals(link) || each.equals(back)));
    Stream<Bounds> nearIt =
        DoubleStream.of(2, 10, 20, 30).boxed().flatMap(gap -> beside(text, midX, midY, gap));
    return Stream.concat(unmistakable, Stream.concat(onIt.stream(), nearIt));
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

  private Stream<Link> through(Bounds box, List<Link> links) {
    Rectangle2D area =
        new Rectangle2D.Double(box.minX() - 3, box.minY() - 3, box.width() + 6, box.height() + 6);
    return links.stream().filter(link -> area.intersectsLine(lineOf(link)));
  }

  private Line2D lineOf(Link link) {
    return new Line2D.Double(
        marks.x(link.parent()),
        marks.y(link.parent()),
        marks.x(link.child()),
        marks.y(link.child()));
  }

  private static Bounds box(String text, double x, double y) {
    return LabelSpace.around(x, y, width(text), LABEL_HEIGHT);
  }

  private static double width(String text) {
    return Typeface.width(text, TEXT_SIZE) + 8;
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
}
