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
        if (view.focus() != NONE) {
          gestures.clicked(List.of(view.focus()), view.placeOf(view.focus()));
          view.pointAt(null);
        }
      }
      case ESCAPE -> view.pointAt(null);
      case LEFT -> pan(1, 0);
      case RIGHT -> pan(-1, 0);
      case UP -> pan(0, 1);
      case DOWN -> pan(0, -1);
      default -> {
        return;
      }
    }
    if (event.getCode() != KeyCode.ESCAPE) {
      event.consume();
    }
  }

  private void pan(int right, int down) {
    camera.pan(view.viewport(), right * PAN_PIXELS, down * PAN_PIXELS);
  }
}
