package meb.ui;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.ListChangeListener;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.stage.Window;

/**
 * Takes the keys that a text field needs off the menus while one has the focus. With macOS's system
 * menu bar, JavaFX would fire them as well: typing a "w" would open a tool.
 */
final class TypingGuard {
  private static final Set<KeyCode> EDITING =
      EnumSet.of(KeyCode.A, KeyCode.C, KeyCode.V, KeyCode.X, KeyCode.Z);

  private final BooleanProperty typing = new SimpleBooleanProperty();
  private final InvalidationListener onFocus = focus -> look();
  private final ListChangeListener<Window> onWindows = change -> watchWindows();

  /** Dialogs and pop-ups count too, since the system's menu bar is theirs as well. */
  void start() {
    Window.getWindows().addListener(onWindows);
    watchWindows();
  }

  void stop() {
    Window.getWindows().removeListener(onWindows);
  }

  private void watchWindows() {
    scenes()
        .forEach(
            scene -> {
              scene.focusOwnerProperty().removeListener(onFocus);
              scene.focusOwnerProperty().addListener(onFocus);
            });
    look();
  }

  private void look() {
    // Every owner is read, since a property that is not read tells of no further change.
    typing.set(
        scenes().map(Scene::getFocusOwner).toList().stream()
            .anyMatch(TextInputControl.class::isInstance));
  }

  private static Stream<Scene> scenes() {
    return Window.getWindows().stream().map(Window::getScene).filter(Objects::nonNull);
  }

  void guard(List<? extends MenuItem> items) {
    for (MenuItem item : items) {
      if (item instanceof Menu menu) {
        guard(menu.getItems());
      } else if (item.getAccelerator() instanceof KeyCodeCombination key && isForTyping(key)) {
        item.acceleratorProperty().bind(typing.map(on -> on ? null : key));
      }
    }
  }

  private static boolean isForTyping(KeyCodeCombination key) {
    return key.getShortcut() == KeyCombination.ModifierValue.DOWN
        ? EDITING.contains(key.getCode())
        : !key.getCode().isFunctionKey();
  }
}
