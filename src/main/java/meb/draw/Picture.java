package meb.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import meb.model.Bounds;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.text.Figures;
import meb.variant.ProblemText;

/**
 * A network as it is to be shown.
 *
 * @param focus the node whose subtree is lit, or {@link BroadcastTree#NONE}
 */
public record Picture(BroadcastTree tree, Set<Layer> layers, Emphasis emphasis, int focus)
    implements Page {
  /** The height of the strip below the network that holds the legend and the scale bar. */
  public static final double FOOTER = 34;

  private static final double HEADER = 40;

  public Picture {
    layers = Set.copyOf(layers);
  }

  public static Picture of(BroadcastTree tree) {
    return new Picture(tree, Set.of(Layer.values()), Emphasis.NONE, BroadcastTree.NONE);
  }

  /** Draws the part in {@code viewport}, and the footer below it. */
  public void draw(Surface surface, Theme theme, Viewport viewport) {
    drawBare(surface, theme, viewport);
    new Footer(surface, theme, viewport).paint(this);
  }

  /** The same without the footer. */
  public void drawBare(Surface surface, Theme theme, Viewport viewport) {
    new NetworkPainter(surface, theme, viewport, this).paint();
  }

  /** Draws the whole network as a page, with a heading. */
  @Override
  public void draw(Surface surface, Theme theme, double width, double height) {
    Network network = tree.network();
    Viewport fitted = Viewport.fitting(network.bounds(), width, height - FOOTER - HEADER);
    draw(surface, theme, fitted.resized(width, height - FOOTER).panned(0, HEADER / 2));
    surface.fillRect(0, 0, width, HEADER, theme.colour(ColourRole.PAPER));
    surface.line(0, HEADER, width, HEADER, 1, theme.colour(ColourRole.GRID));
    surface.text(
        Figures.shortened(network.name(), 40),
        14,
        26,
        16,
        Surface.Align.LEFT,
        theme.colour(ColourRole.TEXT));
    List<String> parts =
        new ArrayList<>(
            List.of(Figures.count(network.livingCount(), "node"), ProblemText.pricing(network)));
    parts.addAll(ProblemText.variants(network));
    String facts = String.join(", ", parts) + ", energy " + Figures.energy(tree.energy());
    surface.text(facts, width - 14, 26, 14, Surface.Align.RIGHT, theme.colour(ColourRole.MUTED));
  }

  /** A height that suits the network's shape. */
  @Override
  public double pageHeight(double width) {
    Bounds bounds = tree.network().bounds();
    double aspect = bounds.width() > 0 ? bounds.height() / bounds.width() : 1;
    return Math.rint(width * Math.max(0.4, Math.min(1.2, aspect))) + HEADER + FOOTER;
  }

  /** With a table of links the places mean nothing, and a disc would mislead. */
  boolean showsDiscs() {
    return layers.contains(Layer.DISCS) && tree.network().table().isEmpty();
  }
}
