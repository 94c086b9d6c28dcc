package meb.ui.controls;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.Popup;

/** Panels that drop down from a button, and go away on Escape or a click elsewhere. */
public final class Popovers {
  private Popovers() {}

  public static Popup show(Region content, Node button) {
    content.getStyleClass().add("sheet");
    // Else it would also press the button that has the focus in the window behind.
    content.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            event.consume();
          }
        });
    Popup sheet = new Popup();
    sheet.getContent().add(content);
    sheet.setAutoHide(true);
    Bounds place = button.localToScreen(button.getLayoutBounds());
    sheet.show(button.getScene().getWindow(), place.getMinX(), place.getMaxY() + 4);
    return sheet;
  }
}
