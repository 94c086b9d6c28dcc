package meb.ui.controls;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import meb.ui.state.Status;

/** One of the window's views. Only the one on show has its menus, its keys and any pulses. */
public interface View extends AutoCloseable {

  Node root();

  /** Those between File and View. */
  List<Menu> menus();

  /** What it puts at the top of the View menu. */
  default List<Command> zoomCommands() {
    return List.of();
  }

  /** The commands whose keys have no modifier. */
  default List<Command> plainKeys() {
    return List.of();
  }

  /** What its status line says, if it has one. */
  default Optional<Status> status() {
    return Optional.empty();
  }

  /** What Save does, where the view shows something other than trees. */
  default Optional<Runnable> ownSave() {
    return Optional.empty();
  }

  default void enter() {}

  /** Once a frame. */
  void pulse(long now);

  default void leave() {}

  @Override
  void close();
}
