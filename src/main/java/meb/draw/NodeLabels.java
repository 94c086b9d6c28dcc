package meb.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.model.Node;
import meb.text.NodeNames;

/** Writes ids beside nodes where there is room, and marks the spots that several nodes share. */
final class NodeLabels {
  private static final int MOST_LABELLED = 320;
  private static final double CELL = 3;

  private final Surface surface;
  private final Theme theme;
  private final Viewport viewport;
  private final double nodeRadius;
  private final double size;
  private final int columns;
  private final BitSet taken = new BitSet();

  private record Spot(double x, double y) {}

  NodeLabels(Surface surface, Theme theme, Viewport viewport, double nodeRadius) {
    this.surface = surface;
    this.theme = theme;
    this.viewport = viewport;
    this.nodeRadius = nodeRadius;
    size = isLarge() ? 16 : 5 + 1.15 * nodeRadius;
    columns = (int) (viewport.width() / CELL) + 1;
  }

  void paint(BroadcastTree tree, BitSet inView, boolean withIds, IntToDoubleFunction opacity) {
    Network network = tree.network();
    if (inView.cardinality() > MOST_LABELLED) {
      return;
    }
    Map<Spot, List<Integer>> spots = new LinkedHashMap<>();
    inView.stream()
        .forEach(
            index -> {
              Node node = network.node(index);
              Spot spot = new Spot(viewport.screenX(node.x()), viewport.screenY(node.y()));
              spots.computeIfAbsent(spot, empty -> new ArrayList<>()).add(index);
              taken.or(
                  cells(spot.x - nodeRadius / 2, spot.y - nodeRadius / 2, nodeRadius, nodeRadius));
            });
    spots.forEach(
        (spot, nodes) -> {
          Colour colour = theme.colour(ColourRole.MUTED).faded(opacity.applyAsDouble(nodes.get(0)));
          double clearance = nodes.contains(network.source()) ? 2.1 * nodeRadius : nodeRadius;
          if (nodes.size() > 1) {
            clearance += 3;
            surface.strokeCircle(spot.x, spot.y, clearance, 1, colour);
          }
          if (withIds) {
            place(
                label(network, nodes),
                spot,
                isLarge() ? cornersOffLinks(tree, nodes.get(0)) : corners(spot, spots.keySet()),
                clearance,
                colour);
          }
        });
  }

  private static String label(Network network, List<Integer> nodes) {
    List<String> ids = nodes.stream().limit(2).map(NodeNames.of(network)::name).toList();
    return String.join(", ", ids) + (nodes.size() > 2 ? " +" + (nodes.size() - 2) : "");
  }

  /**
   * The four corners, those facing away from near nodes first. Links mostly lead to near nodes, but
   * going by the links themselves would make labels jump about during a run.
   */
  private static List<Integer> corners(Spot spot, Set<Spot> all) {
    double[] crowding = new double[4];
    for (Spot other : all) {
      double dx = other.x - spot.x;
      double dy = other.y - spot.y;
      double squared = dx * dx + dy * dy;
      if (squared > 0) {
        crowding[(dx < 0 ? 1 : 0) + (dy > 0 ? 2 : 0)] += 1 / (squared * squared);
      }
    }
    return leastFirst(crowding);
  }

  private boolean isLarge() {
    return nodeRadius > 7;
  }

  /** Among a few nodes every id is read, so it matters more that no link runs through one. */
  private static List<Integer> cornersOffLinks(BroadcastTree tree, int node) {
    double[] crowding = new double[4];
    Node here = tree.network().node(node);
    tree.network()
        .living()
        .filter(other -> tree.parent(other) == node || tree.parent(node) == other)
        .mapToObj(tree.network()::node)
        .forEach(
            there -> {
              double angle = Math.atan2(there.y() - here.y(), there.x() - here.x());
              Arrays.setAll(
                  crowding,
                  corner ->
                      Math.max(
                          crowding[corner],
                          Math.cos(
                              angle - Math.atan2(corner < 2 ? 1 : -1, corner % 2 == 0 ? 1 : -1))));
            });
    return leastFirst(crowding);
  }

  private static List<Integer> leastFirst(double[] crowding) {
    return Stream.of(0, 1, 2, 3)
        .sorted(Comparator.comparingDouble(corner -> crowding[corner]))
        .toList();
  }

  /** Takes the first corner that is free, and gives way if none is. */
  private void place(
      String label, Spot spot, List<Integer> corners, double clearance, Colour colour) {
    double width = Typeface.width(label, size);
    double height = 0.75 * size;
    for (int corner : corners) {
      double left = corner % 2 == 0 ? spot.x + clearance + 1 : spot.x - clearance - 1 - width;
      double top = corner < 2 ? spot.y - 0.7 * clearance - height : spot.y + 0.7 * clearance;
      BitSet wanted = cells(left, top, width, height);
      if (left >= 0 && left + width <= viewport.width() && !wanted.intersects(taken)) {
        taken.or(wanted);
        surface.text(label, left, top + height, size, Surface.Align.LEFT, colour);
        return;
      }
    }
  }

  private BitSet cells(double left, double top, double width, double height) {
    BitSet cells = new BitSet();
    int first = (int) Math.max(0, left / CELL);
    int last = (int) Math.max(first, Math.min(columns - 1, (left + width) / CELL));
    for (int row = (int) Math.max(0, top / CELL); row <= (top + height) / CELL; row++) {
      cells.set(row * columns + first, row * columns + last + 1);
    }
    return cells;
  }
}
