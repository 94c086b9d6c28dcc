package meb.ui.explore.view;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import meb.ui.explore.Status;
import meb.ui.parts.Command;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The line below the network, with Undo beside whatever can be undone. */
final class StatusLine {
  private StatusLine() {}

  static Node of(Status status, Command undo) {
    StatusBar bar = new StatusBar();
    Button undoButton = undo.button("undo", "Undo", Feather.CORNER_UP_LEFT);
    undoButton.getStyleClass().add(Styles.SMALL);
    bar.getRightItems().add(undoButton);
    bar.setId("status");
    status
        .message()
        .subscribe(
            message -> {
              boolean warning = message.tone() == Status.Tone.WARNING;
              bar.setText(message.text());
              bar.setGraphic(warning ? new FontIcon(Feather.ALERT_TRIANGLE) : null);
              bar.pseudoClassStateChanged(Styles.STATE_WARNING, warning);
              undoButton.setVisible(message.tone() == Status.Tone.UNDOABLE);
            });
    return bar;
  }
}
