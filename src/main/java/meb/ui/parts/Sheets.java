package meb.ui.parts;

import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.controlsfx.control.PopOver;

/** Panels that drop down from a button, and go away on a click elsewhere. */
public final class Sheets {
  private Sheets() {}

  public static PopOver show(Region content, Node button) {
    content.getStyleClass().add("sheet");
    PopOver sheet = new PopOver(content);
    sheet.setArrowLocation(PopOver.ArrowLocation.TOP_LEFT);
    sheet.setDetachable(false);
    sheet.setAnimated(false);
    sheet.setCornerRadius(8);
    sheet.setArrowSize(8);
    sheet.getRoot().getStylesheets().setAll(button.getScene().getStylesheets());
    sheet.show(button, -2);
    // A pop-up ignores clicks on its owner, so the button would otherwise open a second sheet.
    button.setMouseTransparent(true);
    sheet.setConsumeAutoHidingEvents(true);
    sheet.setOnHidden(event -> button.setMouseTransparent(false));
    return sheet;
  }
}
