package meb.ui;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import meb.ui.controls.Command;
import meb.ui.controls.View;

/**
 * Makes Space, the arrow and the zoom keys work whichever control was last clicked, while leaving
 * them to text fields and to a control that was reached with Tab.
 */
final class PlainKeys {
  private PlainKeys() {}

  static void install(Scene scene, Supplier<View> view) {
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          Optional<Command> command = commandFor(event, view.get());
          if (command.isPresent() && !belongsTo(scene.getFocusOwner(), event.getCode())) {
            event.consume();
            // A pop-up has had the key already; it must not act on the window behind as well.
            if (!popupHasFocus()) {
              command.get().run();
            }
          }
        });
    scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> handBack(scene, event));
    // Else JavaFX moves on to the next control, and a field there would swallow every key.
    scene
        .focusOwnerProperty()
        .flatMap(Node::disabledProperty)
        .subscribe(
            (before, disabled) -> {
              if (Boolean.TRUE.equals(disabled)) {
                focusCanvas(scene);
              }
            });
  }

  /** Escape leaves a text field. So does Enter, unless what was typed has been refused. */
  private static void handBack(Scene scene, KeyEvent event) {
    boolean enter = event.getCode() == KeyCode.ENTER;
    if ((enter || event.getCode() == KeyCode.ESCAPE)
        && scene.getFocusOwner() instanceof TextField field) {
      // The field has the key first.
      Platform.runLater(
          () -> {
            boolean refused = enter && field.getPseudoClassStates().contains(Styles.STATE_DANGER);
            if (field.equals(scene.getFocusOwner()) && !refused) {
              focusCanvas(scene);
            }
          });
    }
  }

  private static void focusCanvas(Scene scene) {
    Objects.requireNonNullElse(scene.lookup("#canvas"), scene.getRoot()).requestFocus();
  }

  private static Optional<Command> commandFor(KeyEvent event, View view) {
    if (event.isShortcutDown()
        || event.isAltDown()
        || (event.isShiftDown() && event.getCode().isArrowKey())) {
      return Optional.empty();
    }
    KeyCode key =
        switch (event.getCode()) {
          case ADD, EQUALS -> KeyCode.PLUS;
          case SUBTRACT -> KeyCode.MINUS;
          default -> event.getCode();
        };
    return Stream.concat(view.plainKeys().stream(), view.zoomCommands().stream())
        .filter(command -> command.hasKey(key))
        .findFirst();
  }

  private static boolean belongsTo(Node focused, KeyCode key) {
    if (key == KeyCode.PAGE_DOWN || key == KeyCode.PAGE_UP) {
      return focused instanceof TableView;
    }
    return focused instanceof TextInputControl
        || (focused instanceof Control
            && focused.isFocusVisible()
            && (key == KeyCode.SPACE || key.isNavigationKey()));
  }

  private static boolean popupHasFocus() {
    return Window.getWindows().stream()
        .anyMatch(window -> window instanceof PopupWindow popup && popup.isAutoHide());
  }
}
