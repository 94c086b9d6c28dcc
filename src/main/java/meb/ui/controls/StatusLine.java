package meb.ui.controls;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import meb.ui.state.Status;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The line below the network, with Undo beside whatever can be undone. */
public final class StatusLine {
  private StatusLine() {}

  public static Node of(Status status, Command undo) {
    StatusBar bar = of(status);
    Button undoButton = undo.button("undo", "Undo", Feather.CORNER_UP_LEFT);
    undoButton.getStyleClass().add(Styles.SMALL);
    undoButton
        .visibleProperty()
        .bind(status.message().map(message -> message.tone() == Status.Tone.UNDOABLE));
    bar.getRightItems().add(undoButton);
    return bar;
  }

  public static StatusBar of(Status status) {
    StatusBar bar = new StatusBar();
    bar.setId("status");
    status
        .message()
        .subscribe(
            message -> {
              boolean warning = message.tone() == Status.Tone.WARNING;
              bar.setText(message.text());
              bar.setGraphic(warning ? new FontIcon(Feather.ALERT_TRIANGLE) : null);
              bar.pseudoClassStateChanged(Styles.STATE_WARNING, warning);
            });
    return bar;
  }

  /** The same message for a narrow place, on as many lines as it needs. */
  public static Node wrapping(Status status) {
    Label label = Labels.paragraph("", "section", "small");
    label.setMaxWidth(Double.MAX_VALUE);
    label.textProperty().bind(status.message().map(Status.Message::text));
    return label;
  }
}
