package meb.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import meb.draw.Drawing;
import meb.edit.Edit;
import meb.edit.Renumbering;
import meb.model.Bounds;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.ui.explore.ExploreModel;
import meb.ui.state.DragHandler;
import meb.ui.state.ShownTree;

/**
 * One way to look into the open network: its state and rules, without a control. While it is open
 * it has the first say on the canvas and the keys.
 */
public abstract class Tool {
  final ExploreModel model;
  private final List<Runnable> listeners = new ArrayList<>();

  Tool(ExploreModel model) {
    this.model = model;
  }

  /** Runs the listener now, and whenever the tool has something else to show. */
  public final void subscribe(Runnable listener) {
    listeners.add(listener);
    listener.run();
  }

  final void changed() {
    listeners.forEach(Runnable::run);
  }

  final void changesWith(ObservableValue<?>... values) {
    Stream.of(values).forEach(value -> value.addListener((any, before, now) -> changed()));
  }

  final BroadcastTree tree() {
    return model.document().tree();
  }

  /** The document's, which need not be the one on show. */
  public final Network network() {
    return model.document().network();
  }

  void open() {}

  /** After opening, and after each change of the document, the run or the run's options. */
  void update() {}

  /** Hears each edit, also while it is closed. */
  void edited(Edit edit) {}

  /** Hears, also while it is closed, that nodes may have been deleted or brought back. */
  void renumbered(Renumbering renumbering) {}

  /** Once a frame, with the time in seconds, for what moves by itself. */
  void animate(double now) {}

  void close() {}

  /** What the canvas shows in place of the document's {@code plain} picture. */
  public ShownTree display(ShownTree plain) {
    return plain;
  }

  /** Where on the canvas something happens that the view should move to. */
  public Optional<Bounds> place() {
    return Optional.empty();
  }

  /** Names the tree on show for Save and Export, where the tool has its own. */
  public Optional<String> treeTitle() {
    return Optional.empty();
  }

  /** Returns whether it has taken the click, which would otherwise edit the network. */
  public boolean clicked(List<Integer> nodes, Point2D place) {
    return false;
  }

  /** What a drag does in place of moving and panning. */
  public Optional<DragHandler> dragHandler() {
    return Optional.empty();
  }

  /** An arrow key, as 1 or -1; returns whether it has taken it. */
  public boolean step(int direction) {
    playback().ifPresent(playback -> playback.step(direction));
    return playback().isPresent();
  }

  /** What Play plays in place of the algorithm. */
  public Optional<Playback> playback() {
    return Optional.empty();
  }

  /** What its panel plots, if anything. */
  public Optional<Drawing> chart() {
    return Optional.empty();
  }
}
