package meb.draw;

import java.util.Set;
import meb.model.BroadcastTree;

/**
 * A network as it is to be shown.
 *
 * @param focus the node whose subtree is lit, or {@link BroadcastTree#NONE}
 * @param caption a line under the heading of a page, or empty
 */
public record Picture(
    BroadcastTree tree, Set<Layer> layers, Emphasis emphasis, int focus, String caption)
    implements Page {
  /** The height of the strip below the network that holds the legend and the scale bar. */
  public static final double FOOTER = 34;

  public Picture {
    layers = Set.copyOf(layers);
  }

  public Picture(BroadcastTree tree, Set<Layer> layers, Emphasis emphasis, int focus) {
    this(tree, layers, emphasis, focus, "");
  }

  public static Picture of(BroadcastTree tree) {
    return new Picture(tree, Layer.usual(), Emphasis.NONE, BroadcastTree.NONE);
  }

  public Picture withCaption(String line) {
    return new Picture(tree, layers, emphasis, focus, line);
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

  /** Draws the whole network and all its discs as a page, with a heading. */
  @Override
  public void draw(Surface surface, Theme theme, double width, double height) {
    PicturePage.of(this).draw(surface, theme, width, height);
  }

  @Override
  public double pageHeight(double width) {
    return PicturePage.of(this).pageHeight(width);
  }

  /**
   * With a table of links the places mean nothing, and a disc would mislead; so it would beside
   * beams.
   */
  boolean showsDiscs() {
    return layers.contains(Layer.DISCS)
        && tree.network().table().isEmpty()
        && emphasis.marks().stream().noneMatch(Mark.Sector.class::isInstance);
  }
}
