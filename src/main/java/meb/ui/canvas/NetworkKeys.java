package meb.ui.canvas;

import static meb.model.BroadcastTree.NONE;

import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The keyboard's stand-ins for the mouse, while a network has the focus. */
record NetworkKeys(NetworkView view, Camera camera, NetworkView.Gestures gestures) {
  private static final double PAN_PIXELS = 60;

  void install() {
    view.setOnKeyPressed(this::pressed);
  }

  private void pressed(KeyEvent event) {
    if (event.isShortcutDown()) {
      return;
    }
    switch (event.getCode()) {
      case ENTER -> {
        if (view.focus() != NONE && event.isShiftDown()) {
          gestures.shiftClicked(List.of(view.focus()));
        } else if (view.focus() != NONE) {
          gestures.clicked(List.of(view.focus()), view.placeOf(view.focus()));
          view.pointAt(null);
        }
      }
      case ESCAPE -> {
        view.pointAt(null);
        gestures.escaped();
      }
      case LEFT -> arrow(event, -1, 0);
      case RIGHT -> arrow(event, 1, 0);
      case UP -> arrow(event, 0, 1);
      case DOWN -> arrow(event, 0, -1);
      default -> {
        return;
      }
    }
    if (event.getCode() != KeyCode.ESCAPE) {
      event.consume();
    }
  }

  private void arrow(KeyEvent event, int right, int up) {
    double step = view.grid().step();
    gestures
        .drawGestures()
        .filter(any -> event.isAltDown())
        .ifPresentOrElse(
            drawing -> drawing.nudged(right * step, up * step),
            () -> camera.pan(view.viewport(), -right * PAN_PIXELS, up * PAN_PIXELS));
  }
}
