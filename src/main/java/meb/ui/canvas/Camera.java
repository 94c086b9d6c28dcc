package meb.ui.canvas;

import static meb.model.BroadcastTree.NONE;

import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import meb.draw.Viewport;
import meb.model.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * Zoom, pan and the node pointed at, for all views that share it. Until the user zooms or pans, the
 * network is kept fitted to the view.
 */
public final class Camera {
  private static final double LEAST_ZOOM = 0.1;
  private static final double MOST_ZOOM = 1e5;

  private final ReadOnlyLongWrapper moves = new ReadOnlyLongWrapper();
  private final IntegerProperty focus = new SimpleIntegerProperty(NONE);
  private Bounds fitted = new Bounds(0, 0, 1, 1);
  private @Nullable Viewport chosen;
  private double top;
  private double right;

  /** Counts up whenever the view has changed. */
  ReadOnlyLongProperty moves() {
    return moves.getReadOnlyProperty();
  }

  IntegerProperty focus() {
    return focus;
  }

  /** Keeps a fitted network this many pixels further from two edges, where controls float. */
  public void keepClear(double topPixels, double rightPixels) {
    top = topPixels;
    right = rightPixels;
  }

  public void fit(Bounds bounds) {
    fitted = bounds;
    moveTo(null);
  }

  Viewport viewport(double width, double height) {
    return chosen == null
        ? Viewport.fitting(fitted, Math.max(1, width - right), Math.max(1, height - top))
            .resized(width, height)
            .panned(-right / 2, top / 2)
        : chosen.resized(width, height);
  }

  /** The bounds that, once fitted, give this view. */
  Bounds boundsFor(Viewport seen) {
    Viewport clear =
        seen.panned(right / 2, -top / 2)
            .resized(Math.max(1, seen.width() - right), Math.max(1, seen.height() - top));
    double across =
        Viewport.fitting(new Bounds(0, 0, 1, 0), clear.width(), clear.height()).scale()
            / seen.scale()
            / 2;
    double up =
        Viewport.fitting(new Bounds(0, 0, 0, 1), clear.width(), clear.height()).scale()
            / seen.scale()
            / 2;
    return new Bounds(
        clear.centreX() - across,
        clear.centreY() - up,
        clear.centreX() + across,
        clear.centreY() + up);
  }

  void zoom(Viewport from, double factor, double screenX, double screenY) {
    if (factor > 0 && Double.isFinite(factor) && factor != 1) {
      double base = Viewport.fitting(fitted, from.width(), from.height()).scale();
      double scale = Math.max(LEAST_ZOOM * base, Math.min(MOST_ZOOM * base, from.scale() * factor));
      moveTo(from.zoomedTo(scale, screenX, screenY));
    }
  }

  void pan(Viewport from, double pixelsRight, double pixelsDown) {
    moveTo(from.panned(pixelsRight, pixelsDown));
  }

  private void moveTo(@Nullable Viewport viewport) {
    chosen = viewport;
    moves.set(moves.get() + 1);
  }
}
