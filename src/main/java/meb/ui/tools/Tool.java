package meb.ui.tools;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import meb.draw.Drawing;
import meb.model.BroadcastTree;
import meb.ui.canvas.NetworkView;
import meb.ui.state.ShownTree;

/**
 * One way to look into the open network. It has the side panel, and the first say on the canvas and
 * the keys.
 */
public interface Tool {
  Node panel();

  default void open() {}

  /** Once a frame while it is open, with the time in seconds. */
  default void pulse(double now) {}

  default void close() {}

  /** What the canvas shows in place of the document's {@code plain} picture. */
  default ShownTree display(ShownTree plain) {
    return plain;
  }

  /** The energy to show above the panel. */
  default double energy(BroadcastTree shown) {
    return shown.energy();
  }

  /** Returns whether it has taken the click, which would otherwise edit the network. */
  default boolean clicked(List<Integer> nodes, Point2D place) {
    return false;
  }

  /** What a drag does in place of moving and panning. */
  default Optional<NetworkView.DragHandler> dragHandler() {
    return Optional.empty();
  }

  /** An arrow key, as 1 or -1; returns whether it has taken it. */
  default boolean step(int direction) {
    playback().ifPresent(playback -> playback.step(direction));
    return playback().isPresent();
  }

  /** What Play plays in place of the algorithm. */
  default Optional<Playback> playback() {
    return Optional.empty();
  }

  /** The chart to export. */
  default Optional<Drawing> chart() {
    return Optional.empty();
  }
}
