package meb.ui.canvas;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import meb.draw.Viewport;
import meb.model.Bounds;

/** Moves a view gently to where something happens, unless that can be seen well already. */
public final class CameraGlide {
  private static final double SECONDS = 0.35;

  /** A place that fills this share of the view's width or height needs no closer look. */
  private static final double LARGE_ENOUGH = 0.4;

  private static final double MARGIN_PIXELS = 25;

  private final NetworkView view;
  private final Camera camera;
  private Optional<Move> move = Optional.empty();

  private record Move(Bounds from, Bounds to, double startedAt) {}

  public CameraGlide(NetworkView view, Camera camera) {
    this.view = view;
    this.camera = camera;
  }

  /** The view never grows beyond {@code whole}. Times are in seconds. */
  public void toward(Bounds place, Bounds whole, double now) {
    Viewport seen = view.viewport();
    boolean inView =
        seen.shows(seen.screenX(place.minX()), seen.screenY(place.minY()), -MARGIN_PIXELS)
            && seen.shows(seen.screenX(place.maxX()), seen.screenY(place.maxY()), -MARGIN_PIXELS);
    double share =
        seen.scale() * Math.max(place.width() / seen.width(), place.height() / seen.height());
    if (!inView || share < LARGE_ENOUGH || move.isPresent()) {
      Bounds target = place.grown(0.15 * place.diagonal());
      move =
          Optional.of(
              new Move(
                  camera.boundsFor(seen),
                  target.diagonal() > 0.8 * whole.diagonal() ? whole : target,
                  now));
    }
  }

  public void stop() {
    move = Optional.empty();
  }

  /** Once a frame. */
  public void animate(double now) {
    move.ifPresent(
        under -> {
          double time = Math.min(1, (now - under.startedAt) / SECONDS);
          camera.fit(between(under.from, under.to, time * time * (3 - 2 * time)));
          if (time == 1) {
            stop();
          }
        });
  }

  private static Bounds between(Bounds from, Bounds to, double share) {
    DoubleBinaryOperator mix = (a, b) -> a + share * (b - a);
    return new Bounds(
        mix.applyAsDouble(from.minX(), to.minX()),
        mix.applyAsDouble(from.minY(), to.minY()),
        mix.applyAsDouble(from.maxX(), to.maxX()),
        mix.applyAsDouble(from.maxY(), to.maxY()));
  }
}
