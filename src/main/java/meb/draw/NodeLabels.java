package meb.draw;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.model.Bounds;
import meb.model.Network;
import meb.model.Node;
import meb.text.NodeNames;

/** Writes ids beside nodes where there is room, and marks the spots that several nodes share. */
final class NodeLabels {
  /** With more nodes in view, no id could be read. */
  static final int MOST_NODES = 320;

  private final Backdrop backdrop;
  private final Theme theme;
  private final Viewport viewport;
  private final LabelSpace space;
  private final double nodeRadius;
  private final double size;

  private record Spot(double x, double y) {
    double squaredDistanceTo(Bounds box) {
      double dx = (box.minX() + box.maxX()) / 2 - x;
      double dy = (box.minY() + box.maxY()) / 2 - y;
      return dx * dx + dy * dy;
    }
  }

  /** Where a label lies, seen from its node. The corners come first. */
  private enum Side {
    NORTH_EAST(1, -1),
    NORTH_WEST(-1, -1),
    SOUTH_EAST(1, 1),
    SOUTH_WEST(-1, 1),
    EAST(1, 0),
    WEST(-1, 0),
    NORTH(0, -1),
    SOUTH(0, 1);

    private final int right;
    private final int down;

    Side(int right, int down) {
      this.right = right;
      this.down = down;
    }

    Bounds place(Spot spot, double clearance, double width, double height) {
      double gapAbove = right == 0 ? clearance + 2 : 0.7 * clearance;
      return LabelSpace.around(
          spot.x + right * (clearance + 1.5 + width / 2),
          spot.y + down * (gapAbove + height / 2),
          width,
          height);
    }
  }

  NodeLabels(
      Backdrop backdrop, Theme theme, Viewport viewport, LabelSpace space, double nodeRadius) {
    this.backdrop = backdrop;
    this.theme = theme;
    this.viewport = viewport;
    this.space = space;
    this.nodeRadius = nodeRadius;
    size = nodeRadius > 7 ? 16 : 5 + 1.15 * nodeRadius;
  }

  /** {@code reach} is how far a node's mark extends, with any ring around it. */
  void paint(
      Network network,
      BitSet inView,
      boolean withIds,
      IntToDoubleFunction reach,
      IntToDoubleFunction opacity) {
    Map<Spot, List<Integer>> spots = new LinkedHashMap<>();
    for (int index : inView.stream().toArray()) {
      Node node = network.node(index);
      Spot spot = new Spot(viewport.screenX(node.x()), viewport.screenY(node.y()));
      spots.computeIfAbsent(spot, empty -> new ArrayList<>()).add(index);
      double side = 2 * reach.applyAsDouble(index);
      space.reserve(LabelSpace.around(spot.x, spot.y, side, side));
    }
    Map<Spot, Double> clearances = new LinkedHashMap<>();
    spots.forEach(
        (spot, nodes) -> {
          double clearance = nodes.stream().mapToDouble(reach::applyAsDouble).max().orElseThrow();
          if (nodes.size() > 1) {
            clearance += 3;
            backdrop.strokeCircle(
                spot.x,
                spot.y,
                clearance,
                1,
                theme.colour(ColourRole.MUTED).faded(opacity.applyAsDouble(nodes.get(0))));
          }
          clearances.put(spot, clearance);
        });
    if (withIds) {
      Spot[] all = spots.keySet().toArray(Spot[]::new);
      spots.forEach(
          (spot, nodes) ->
              write(
                  label(network, nodes),
                  spot,
                  all,
                  clearances.getOrDefault(spot, nodeRadius),
                  opacity.applyAsDouble(nodes.get(0))));
    }
  }

  private static String label(Network network, List<Integer> nodes) {
    return nodes.stream()
            .limit(2)
            .map(NodeNames.of(network)::name)
            .collect(Collectors.joining(", "))
        + (nodes.size() > 2 ? " +" + (nodes.size() - 2) : "");
  }

  /** The corners that face away from near nodes first, so that it is clear whose label it is. */
  private static List<Side> sides(Spot spot, Spot[] all) {
    double[] crowding = new double[4];
    for (Spot other : all) {
      double dx = other.x - spot.x;
      double dy = other.y - spot.y;
      double squared = dx * dx + dy * dy;
      if (squared > 0) {
        crowding[quadrant(dx, dy)] += 1 / (squared * squared);
      }
    }
    return Stream.of(Side.values())
        .sorted(
            Comparator.comparingDouble(
                side ->
                    side.right * side.down == 0
                        ? Double.POSITIVE_INFINITY
                        : crowding[quadrant(side.right, side.down)]))
        .toList();
  }

  private static int quadrant(double right, double down) {
    return (right < 0 ? 1 : 0) + (down > 0 ? 2 : 0);
  }

  /** Nearer to another node, a label would be taken for that one's. */
  private static boolean isNearest(Spot spot, Bounds box, Spot[] all) {
    double own = spot.squaredDistanceTo(box);
    return Stream.of(all).noneMatch(other -> other.squaredDistanceTo(box) < own);
  }

  /** Takes a side without links if it can, and breaks off what still runs through the label. */
  private void write(String label, Spot spot, Spot[] all, double clearance, double opacity) {
    double width = Typeface.width(label, size) + 2;
    double height = 0.75 * size + 3;
    List<Bounds> places =
        sides(spot, all).stream().map(side -> side.place(spot, clearance, width, height)).toList();
    space
        .claim(
            places.stream()
                .filter(place -> !backdrop.hasLineIn(place) && isNearest(spot, place, all)))
        .or(() -> space.claim(places.stream().filter(place -> isNearest(spot, place, all))))
        .or(() -> space.claim(places.stream()))
        .ifPresent(
            box -> {
              double x = box.minX() + width / 2;
              if (backdrop.obscures(box)) {
                Colour ground = backdrop.groundUnder(box);
                backdrop.fillRect(box.minX(), box.minY(), width, height, ground);
              }
              Colour colour = theme.colour(ColourRole.TEXT).faded(0.8 * opacity);
              backdrop.text(label, x, box.maxY() - 1.5, size, Surface.Align.CENTRE, colour);
            });
  }
}
