package meb.ui.controls;

import java.util.List;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Subscription;

/**
 * Keeps input from a window, in place of JavaFX's modality, which on Linux shrinks a maximised one.
 */
public final class InputBlock {
  private InputBlock() {}

  /**
   * Until the subscription ends. {@code onAttempt} hears of each click and key that is kept away.
   */
  public static Subscription on(Window window, Runnable onAttempt) {
    EventHandler<Event> swallow =
        event -> {
          event.consume();
          if (event.getEventType() == MouseEvent.MOUSE_PRESSED || event instanceof KeyEvent) {
            onAttempt.run();
          }
        };
    List<EventType<? extends Event>> types =
        List.of(InputEvent.ANY, WindowEvent.WINDOW_CLOSE_REQUEST);
    types.forEach(type -> window.addEventFilter(type, swallow));
    return () -> types.forEach(type -> window.removeEventFilter(type, swallow));
  }
}
