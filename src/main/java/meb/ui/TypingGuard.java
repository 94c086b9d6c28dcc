package meb.ui;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;

/**
 * Keeps a menu item from firing on a key that went to a text field. With macOS's system menu bar,
 * JavaFX 21 hands the key to the field and then to the menu: typing a "w" would open a tool.
 */
final class TypingGuard {
  private static final Set<KeyCode> EDITING =
      EnumSet.of(KeyCode.A, KeyCode.C, KeyCode.V, KeyCode.X, KeyCode.Z);

  private final EventHandler<KeyEvent> onKey = this::pressed;
  private final ListChangeListener<Window> onWindows = change -> watchWindows();

  /** Set while the system is still dealing with that key. */
  private boolean typing;

  /** Dialogs and pop-ups count too, since the system's menu bar is theirs as well. */
  void start() {
    Window.getWindows().addListener(onWindows);
    watchWindows();
  }

  void stop() {
    Window.getWindows().removeListener(onWindows);
  }

  private void watchWindows() {
    for (Window window : Window.getWindows()) {
      window.removeEventFilter(KeyEvent.KEY_PRESSED, onKey);
      window.addEventFilter(KeyEvent.KEY_PRESSED, onKey);
    }
  }

  private void pressed(KeyEvent key) {
    if (key.getTarget() instanceof TextInputControl
        && (key.isShortcutDown()
            ? EDITING.contains(key.getCode())
            : !key.getCode().isFunctionKey())) {
      typing = true;
      Platform.runLater(() -> typing = false);
    }
  }

  void guard(List<? extends MenuItem> items) {
    for (MenuItem item : items) {
      EventHandler<ActionEvent> action = item.getOnAction();
      if (item instanceof Menu menu) {
        guard(menu.getItems());
      } else if (item.getAccelerator() != null && action != null) {
        item.setOnAction(
            event -> {
              if (!typing) {
                action.handle(event);
              }
            });
      }
    }
  }
}
