package meb.draw;

import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import meb.model.Bounds;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Link;
import meb.model.Network;
import meb.text.Figures;
import meb.text.NodeNames;

/** Writes what links cost on them, wherever that covers no node, id or other label. */
final class CostLabels {
  /** With more nodes, the pairs could not be told apart. */
  static final int MOST_NODES_FOR_PAIRS = 12;

  private final Surface surface;
  private final Theme theme;
  private final Viewport viewport;
  private final Picture picture;
  private final BroadcastTree tree;
  private final Network network;
  private final double size;
  private final List<Link> pairs;

  CostLabels(Surface surface, Theme theme, Viewport viewport, Picture picture) {
    this.surface = surface;
    this.theme = theme;
    this.viewport = viewport;
    this.picture = picture;
    tree = picture.tree();
    network = tree.network();
    size = network.size() <= MOST_NODES_FOR_PAIRS ? 14 : 11;
    pairs = pairs();
  }

  static boolean asksForCosts(Picture picture) {
    return picture.layers().contains(Layer.COSTS) || picture.layers().contains(Layer.PAIR_COSTS);
  }

  static boolean showsPairs(Picture picture) {
    return picture.layers().contains(Layer.PAIR_COSTS)
        && picture.tree().network().livingCount() <= MOST_NODES_FOR_PAIRS;
  }

  /** Faint lines between the pairs, which belong below the tree. */
  void paintPairs() {
    ClippedShapes shapes = new ClippedShapes(surface, viewport);
    Colour faint = theme.colour(ColourRole.MUTED).faded(0.3);
    for (Link pair : pairs) {
      shapes.line(x(pair.parent()), y(pair.parent()), x(pair.child()), y(pair.child()), 0.8, faint);
    }
  }

  /** The links that are paid for get the room first. */
  void paintLabels(LabelSpace space, BitSet inView) {
    if (!asksForCosts(picture)) {
      return;
    }
    List<Link> links =
        tree.links().stream()
            .filter(link -> inView.get(link.parent()) || inView.get(link.child()))
            .sorted(Comparator.comparing(link -> tree.criticalChild(link.parent()) != link.child()))
            .toList();
    links.forEach(link -> write(space, link, ColourRole.TEXT));
    pairs.stream()
        .filter(pair -> tree.parent(pair.child()) != pair.parent())
        .filter(pair -> tree.parent(pair.parent()) != pair.child() || isOneSided(pair))
        .forEach(pair -> write(space, pair, ColourRole.MUTED));
  }

  /** A pair comes twice only if its two directions differ. */
  private List<Link> pairs() {
    if (!showsPairs(picture)) {
      return List.of();
    }
    return network
        .living()
        .boxed()
        .flatMap(from -> network.living().mapToObj(to -> new Link(from, to)))
        .filter(pair -> pair.parent() < pair.child() || isOneSided(pair))
        .filter(pair -> Double.isFinite(network.cost(pair.parent(), pair.child())))
        .toList();
  }

  private boolean isOneSided(Link link) {
    return !Energies.same(
        network.cost(link.parent(), link.child()), network.cost(link.child(), link.parent()));
  }

  private void write(LabelSpace space, Link link, ColourRole colourRole) {
    NodeNames names = NodeNames.of(network);
    String direction =
        showsPairs(picture) && isOneSided(link)
            ? names.name(link.parent()) + " to " + names.name(link.child()) + ": "
            : "";
    String text = direction + Figures.energy(network.cost(link.parent(), link.child()));
    List<Bounds> places = places(link, Typeface.width(text, size) + 6, size + 3).toList();
    space
        .claim(places.stream().sorted(Comparator.comparingLong(this::pairsThrough)))
        .ifPresent(
            box -> {
              surface.fillRect(
                  box.minX(),
                  box.minY(),
                  box.width(),
                  box.height(),
                  theme.colour(ColourRole.PAPER));
              surface.text(
                  text,
                  box.minX() + box.width() / 2,
                  box.maxY() - 0.15 * size - 1.5,
                  size,
                  Surface.Align.CENTRE,
                  theme.colour(colourRole));
            });
  }

  /** Where lines cross, it would not be clear whose cost it is. */
  private long pairsThrough(Bounds box) {
    Rectangle2D area = new Rectangle2D.Double(box.minX(), box.minY(), box.width(), box.height());
    return pairs.stream()
        .filter(
            pair ->
                area.intersectsLine(
                    x(pair.parent()), y(pair.parent()), x(pair.child()), y(pair.child())))
        .count();
  }

  /** Only on the link itself: beside it, a cost could be taken for a neighbour's. */
  private Stream<Bounds> places(Link link, double width, double height) {
    double x = x(link.parent());
    double y = y(link.parent());
    return DoubleStream.of(0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82)
        .mapToObj(
            share ->
                LabelSpace.around(
                    x + share * (x(link.child()) - x),
                    y + share * (y(link.child()) - y),
                    width,
                    height));
  }

  private double x(int node) {
    return viewport.screenX(network.node(node).x());
  }

  private double y(int node) {
    return viewport.screenY(network.node(node).y());
  }
}
