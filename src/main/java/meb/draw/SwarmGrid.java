package meb.draw;

import static meb.model.BroadcastTree.NONE;

import java.util.List;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.solve.Flight;

/** A swarm's particles as small trees, with one picked out together with its neighbours. */
public record SwarmGrid(List<Flight> flights, int picked) implements Drawing {
  private static final double GAP = 3;

  @Override
  public void draw(Surface surface, Theme theme, double width, double height) {
    int columns = columns(width, height);
    double side = width / columns;
    Flight chosen = flights.get(picked);
    for (int index = 0; index < flights.size(); index++) {
      int row = index / columns;
      double left = index % columns * side;
      double top = row * side;
      ColourRole frame =
          index == picked
              ? ColourRole.NODE
              : index == chosen.guide()
                  ? ColourRole.NEW_LINK
                  : chosen.neighbours().contains(index) ? ColourRole.CUT_OFF : ColourRole.GRID;
      double border = frame == ColourRole.GRID ? 1 : 2.5;
      surface.fillRect(left, top, side - GAP, side - GAP, theme.colour(frame));
      surface.fillRect(
          left + border,
          top + border,
          side - GAP - 2 * border,
          side - GAP - 2 * border,
          theme.colour(ColourRole.PAPER));
      drawTree(surface, theme, flights.get(index).descended(), left + 3, top + 3, side - GAP - 6);
      if (frame != ColourRole.GRID) {
        surface.fillRect(left, top, 17, 12, theme.colour(frame));
        surface.text(
            Integer.toString(index + 1),
            left + 8.5,
            top + 9.5,
            10,
            Surface.Align.CENTRE,
            theme.colour(ColourRole.PAPER));
      }
    }
  }

  private static void drawTree(
      Surface surface, Theme theme, BroadcastTree tree, double left, double top, double side) {
    Network network = tree.network();
    Viewport viewport = Viewport.fitting(network.bounds(), side, side);
    for (int child = 0; child < network.size(); child++) {
      int parent = tree.parent(child);
      if (parent != NONE && (network.size() <= 150 || tree.criticalChild(parent) == child)) {
        surface.line(
            left + viewport.screenX(network.node(parent).x()),
            top + viewport.screenY(network.node(parent).y()),
            left + viewport.screenX(network.node(child).x()),
            top + viewport.screenY(network.node(child).y()),
            0.5,
            theme.colour(ColourRole.LINK).faded(0.7));
      }
    }
  }

  private int columns(double width, double height) {
    int columns = 1;
    while (columns < flights.size()
        && Math.ceil((double) flights.size() / columns) * width / columns > height + GAP) {
      columns++;
    }
    return columns;
  }

  /** The particle under a pixel, or the last one. */
  public int particleAt(double x, double y, double width, double height) {
    int columns = columns(width, height);
    double side = width / columns;
    int row = (int) (y / side);
    return Math.min(flights.size() - 1, row * columns + (int) (x / side));
  }
}
