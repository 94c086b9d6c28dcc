package meb.ui.parts;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Menu;

/** One of the window's views. Only the one on show has its menus, its keys and any pulses. */
public interface View extends AutoCloseable {
  String title();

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

  default void enter() {}

  /** Once a frame. */
  void pulse(long now);

  default void leave() {}

  @Override
  void close();
}
