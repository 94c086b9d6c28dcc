package meb.draw;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import meb.model.BroadcastTree;
import meb.variant.ProblemText;

/**
 * How a tree's energy is spread: a piece for each transmitter, the dearest first.
 *
 * @param fullEnergy the energy that fills the width, so that bars side by side can be compared
 * @param focus a node to set apart, or {@link BroadcastTree#NONE}
 */
public record EnergyBar(BroadcastTree tree, double fullEnergy, SeriesStyle style, int focus)
    implements Drawing {

  @Override
  public void draw(Surface surface, Theme theme, double width, double height) {
    surface.fillRect(0, 0, width, height, theme.colour(ColourRole.GRID));
    List<Integer> transmitters =
        IntStream.range(0, tree.network().size())
            .filter(node -> tree.power(node) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(node -> -tree.power(node)))
            .toList();
    double left = 0;
    for (int node : transmitters) {
      double length = width * tree.power(node) / fullEnergy;
      surface.fillRect(
          left,
          0,
          length,
          height,
          node == focus ? theme.colour(ColourRole.TEXT) : style.colour(theme));
      if (length > 3) {
        surface.fillRect(
            Math.rint(left + length) - 1, 0, 1, height, theme.colour(ColourRole.PAPER));
      }
      String id = ProblemText.id(tree.network(), node);
      if (length > Typeface.width(id, 11) + 8) {
        surface.text(
            id,
            left + length / 2,
            height / 2 + 4,
            11,
            Surface.Align.CENTRE,
            theme.colour(ColourRole.PAPER));
      }
      left += length;
    }
  }
}
