package meb.draw;

import static meb.model.BroadcastTree.NONE;

import java.util.BitSet;
import meb.draw.Glyphs.Role;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.model.Network;
import meb.radio.Coverage;
import meb.radio.FloorPlan;
import meb.radio.Walls;

/** Paints one frame of a network. The more nodes are in view, the less detail each gets. */
final class NetworkPainter {
  private static final double DIMMED = 0.3;

  private final Surface target;
  private final Surface surface;
  private final Backdrop backdrop;
  private final Theme theme;
  private final Viewport viewport;
  private final Picture picture;
  private final BroadcastTree tree;
  private final Network network;
  private final Glyphs glyphs;
  private final ClippedShapes shapes;
  private final double[] xs;
  private final double[] ys;
  private final BitSet inView = new BitSet();
  private final BitSet lit;
  private final double nodeRadius;

  NetworkPainter(Surface target, Theme theme, Viewport viewport, Picture picture) {
    this.target = target;
    this.theme = theme;
    this.viewport = viewport;
    this.picture = picture;
    tree = picture.tree();
    network = tree.network();
    xs = new double[network.size()];
    ys = new double[network.size()];
    for (int node = 0; node < xs.length; node++) {
      xs[node] = viewport.screenX(network.node(node).x());
      ys[node] = viewport.screenY(network.node(node).y());
      inView.set(node, viewport.shows(xs[node], ys[node], 12));
    }
    backdrop = new Backdrop(target, viewport, theme.colour(ColourRole.PAPER));
    surface = hasRoomForIds() ? backdrop : target;
    glyphs = new Glyphs(surface, theme);
    shapes = new ClippedShapes(surface, viewport);
    lit = picture.focus() == NONE ? new BitSet() : tree.subtree(picture.focus());
    nodeRadius = Math.min(network.size() < 16 ? 8 : 6.5, 0.088 * typicalSpacing());
  }

  /** Pixels between neighbours, were the nodes in view spread evenly over what they cover. */
  private double typicalSpacing() {
    double width = Math.min(viewport.width(), network.bounds().width() * viewport.scale());
    double height = Math.min(viewport.height(), network.bounds().height() * viewport.scale());
    double side = Math.max(200, Math.max(width, height));
    double even =
        Math.sqrt(Math.max(side * side / 2, width * height) / Math.max(1, inView.cardinality()));
    // Marks shrink more slowly than the spacing, to stay visible in a crowd.
    return Math.pow(even / 60, 0.6) * 60;
  }

  void paint() {
    surface.fillRect(0, 0, viewport.width(), viewport.height(), theme.colour(ColourRole.PAPER));
    FloorPlan.of(network).ifPresent(plan -> SitePainter.paintPlan(target, theme, viewport, plan));
    if (picture.layers().contains(Layer.GRID) && network.table().isEmpty()) {
      CoordinateGrid.of(network, viewport).draw(target, theme);
    }
    if (picture.showsDiscs()) {
      paintDiscs();
    }
    SitePainter.paintWalls(surface, theme, viewport, Walls.of(network));
    CostLabels costs = new CostLabels(surface, theme, viewport, picture);
    costs.paintPairs();
    LabelSpace space = new LabelSpace(viewport);
    MarkPainter marks = new MarkPainter(surface, theme, viewport, picture, nodeRadius, space);
    picture.emphasis().marks().forEach(marks::paintBelow);
    if (picture.layers().contains(Layer.LINKS)) {
      paintLinks();
    }
    paintEmphasis();
    paintNodes();
    picture.emphasis().marks().forEach(marks::paintAbove);
    if (hasRoomForIds()) {
      new NodeLabels(backdrop, theme, viewport, space, nodeRadius)
          .paint(
              network,
              inView,
              picture.layers().contains(Layer.IDS),
              node -> Math.max(markRadius(node), marks.ringRadiusAt(node)),
              this::opacity);
    }
    new MarkLabels(surface, theme, viewport, picture, nodeRadius, space, marks).paint();
    if (hasRoomForIds()) {
      costs.paintLabels(space, inView);
    }
  }

  private boolean hasRoomForIds() {
    return inView.cardinality() <= NodeLabels.MOST_NODES;
  }

  private double markRadius(int node) {
    if (node == network.source()) {
      return Math.max(8, 2.1 * nodeRadius);
    }
    return network.isMulticast() && network.node(node).receiver() ? nodeRadius + 4 : nodeRadius;
  }

  private void paintDiscs() {
    for (int node = 0; node < xs.length; node++) {
      Coverage coverage = Coverage.of(tree, node);
      double radius = coverage.radius() * viewport.scale();
      if (radius > (isCrowded() ? 7 : nodeRadius)) {
        Colour colour =
            theme
                .colour(tree.reaches(node) ? ColourRole.DISC : ColourRole.CUT_OFF)
                .faded(opacity(node));
        double edge = isCrowded() && radius < 25 ? 0 : 1;
        shapes.coverage(coverage, colour.faded(0.09), edge, colour.faded(0.42));
      }
    }
    int focus = picture.focus();
    if (focus != NONE && tree.transmits(focus)) {
      Colour colour = theme.colour(tree.reaches(focus) ? ColourRole.NODE : ColourRole.CUT_OFF);
      shapes.coverage(Coverage.of(tree, focus), colour.faded(0.08), 1.8, colour);
    }
  }

  private void paintLinks() {
    double weight = Math.max(0.5, nodeRadius / 5.5);
    for (int child = 0; child < xs.length; child++) {
      int parent = tree.parent(child);
      if (parent != NONE) {
        boolean critical = tree.criticalChild(parent) == child;
        ColourRole colourRole =
            !tree.reaches(child)
                ? ColourRole.CUT_OFF
                : lit.get(parent) ? ColourRole.NODE : ColourRole.LINK;
        double strength =
            critical ? 0.95 : isCrowded() ? 0.3 : colourRole == ColourRole.LINK ? 0.42 : 0.7;
        arrow(
            parent,
            child,
            1,
            weight * (critical ? 2 : 1),
            theme.colour(colourRole).faded(strength * opacity(child)));
      }
    }
  }

  private void paintEmphasis() {
    Colour colour = theme.colour(picture.emphasis().linkColour());
    double thickness = Math.max(1.2, nodeRadius / 1.9);
    for (Link link : picture.emphasis().links()) {
      // Among many, the free rides are thinner, or they would bury the picture.
      boolean slight =
          picture.emphasis().links().size() > 12
              && tree.criticalChild(link.parent()) != link.child();
      arrow(
          link.parent(),
          link.child(),
          1,
          slight ? thickness / 2.4 : thickness,
          colour.faded(opacity(link.child())));
    }
    picture
        .emphasis()
        .growing()
        .ifPresent(
            growing -> {
              int parent = growing.link().parent();
              int child = growing.link().child();

              if (picture.showsDiscs()) {

                shapes.coverage(
                    Coverage.of(network, parent, child).spread(growing.share()),
                    colour.faded(0.1),
                    1.5,
                    colour.faded(0.7));
              }
              arrow(parent, child, growing.share(), thickness, colour);
            });
  }

  private void arrow(int from, int to, double share, double thickness, Colour colour) {
    double dx = xs[to] - xs[from];
    double dy = ys[to] - ys[from];
    double length = Math.sqrt(dx * dx + dy * dy);
    if (length < 2 * nodeRadius) {
      return;
    }
    dx /= length;
    dy /= length;
    double tip = (length - nodeRadius - 0.5) * share;
    double head = 0.9 * nodeRadius + 1.7 * thickness;
    boolean headed = !isCrowded() && tip > nodeRadius + head;
    double shaft = headed ? tip - head : length * share;
    shapes.line(
        xs[from], ys[from], xs[from] + dx * shaft, ys[from] + dy * shaft, thickness, colour);
    double tipX = xs[from] + dx * tip;
    double tipY = ys[from] + dy * tip;
    if (headed && viewport.shows(tipX, tipY, head)) {
      glyphs.arrowhead(tipX, tipY, dx, dy, head, colour);
    }
  }

  private void paintNodes() {
    inView.stream().filter(node -> node != network.source()).forEach(this::paintNode);
    if (inView.get(network.source())) {
      paintNode(network.source());
    }
    int focus = picture.focus();
    if (focus != NONE && inView.get(focus)) {
      double ring = focus == network.source() ? 2.3 * nodeRadius + 5 : nodeRadius + 5;
      surface.strokeCircle(xs[focus], ys[focus], ring, 1.6, theme.colour(ColourRole.TEXT));
    }
  }

  private void paintNode(int node) {
    Role role = Role.of(tree, node);
    if (network.isMulticast() && network.node(node).receiver() && role != Role.SOURCE) {
      glyphs.receiver(xs[node], ys[node], nodeRadius);
    }
    glyphs.node(role, xs[node], ys[node], nodeRadius, role == Role.SOURCE ? 1 : opacity(node));
  }

  /** Only a subtree worth seeing dims the rest; else every passing leaf would make it flicker. */
  private double opacity(int node) {
    return picture.focus() == NONE || !tree.transmits(picture.focus()) || lit.get(node)
        ? 1
        : DIMMED;
  }

  private boolean isCrowded() {
    return nodeRadius < 3.2;
  }
}
