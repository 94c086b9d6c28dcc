package meb.ui.controls;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogEvent;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Window;
import javafx.util.Duration;
import javafx.util.Subscription;
import meb.model.InputException;
import meb.text.Figures;
import org.kordamp.ikonli.feather.Feather;

/** The window's dialogs, all in one style and, whatever the locale, in one language. */
public final class Dialogs {
  public static final ButtonType CANCEL = new ButtonType("Cancel", ButtonData.CANCEL_CLOSE);

  public static final ButtonType SAVE = new ButtonType("Save", ButtonData.YES);
  public static final ButtonType DISCARD = new ButtonType("Don't save", ButtonData.NO);
  private static final ButtonType OK = new ButtonType("OK", ButtonData.OK_DONE);

  /** In pixels from the middle: more than a window's frame explains. */
  private static final double ASTRAY = 50;

  private final Window owner;
  private boolean reportingFault;

  public Dialogs(Window owner) {
    this.owner = owner;
  }

  /** Waits for an answer; closing the dialog counts as {@link #CANCEL}. */
  public ButtonType ask(String question, String text, ButtonType... answers) {
    return dialog(question, message(text), answers).showAndWait().orElse(CANCEL);
  }

  /** Returns {@link #SAVE}, {@link #DISCARD} or {@link #CANCEL}. */
  public ButtonType askToSave(String question, String text) {
    return ask(question, text, SAVE, DISCARD, CANCEL);
  }

  /** Shows a form, and returns whether the user went ahead with it. */
  public boolean confirm(String heading, Node form, String verb, ObservableValue<Boolean> invalid) {
    ButtonType go = new ButtonType(verb, ButtonData.OK_DONE);
    return choose(heading, form, invalid, go).equals(go);
  }

  /** Shows a form with several ways to go ahead, and returns the one taken or {@link #CANCEL}. */
  public ButtonType choose(
      String heading, Node form, ObservableValue<Boolean> invalid, ButtonType... ways) {
    Dialog<ButtonType> dialog = dialog(heading, form, ways);
    dialog.getDialogPane().getButtonTypes().add(CANCEL);
    Stream.of(ways)
        .forEach(way -> dialog.getDialogPane().lookupButton(way).disableProperty().bind(invalid));
    dialog.setOnShown(
        event ->
            Platform.runLater(
                () ->
                    form.lookupAll(".text-field").stream()
                        .findFirst()
                        .ifPresent(Node::requestFocus)));
    return dialog.showAndWait().orElse(CANCEL);
  }

  /** Shows something, and returns the button that closed it. */
  public ButtonType show(String heading, Node content, ButtonType... buttons) {
    return dialog(heading, content, buttons).showAndWait().orElse(CANCEL);
  }

  public void inform(String heading, Node content) {
    dialog(heading, content, OK).show();
  }

  public void refuse(String heading, InputException problem) {
    inform(heading, message(Figures.shortened(String.valueOf(problem.getMessage()), 700)));
  }

  /** Shows a fault of ours, one at a time: a fault in drawing would recur on every pulse. */
  public void unexpected(Throwable fault, Optional<Path> log) {
    if (reportingFault) {
      return;
    }
    reportingFault = true;
    StringWriter trace = new StringWriter();
    fault.printStackTrace(new PrintWriter(trace));
    TextArea details = new TextArea(trace.toString());
    details.setEditable(false);
    details.setMinHeight(180);
    Label advice =
        message(
            "Your work is still open, and can be saved. These details will help to mend the"
                + " fault."
                + log.map(file -> " They are also in the log, " + file).orElse(""));
    Button copy =
        new Command("Copy the details", () -> Labels.copy(trace.toString()))
            .button("copy-details", "Copy the details", Feather.COPY);
    Dialog<ButtonType> dialog =
        dialog("Something went wrong", new VBox(12, advice, details, copy), OK);
    dialog.setOnHidden(event -> reportingFault = false);
    Platform.runLater(dialog::show);
  }

  private static Label message(String text) {
    return Labels.paragraph(text, "message");
  }

  private Dialog<ButtonType> dialog(String heading, Node content, ButtonType... buttons) {
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.initOwner(owner);
    holdOwnerWhileShowing(dialog);
    keepInPlace(dialog);
    dialog.setTitle("MEB Explorer");
    dialog
        .getDialogPane()
        .setContent(new VBox(14, Labels.label(heading, "dialog-heading"), content));
    dialog.getDialogPane().getButtonTypes().setAll(buttons);
    return dialog;
  }

  /**
   * Under GTK, a window now and then loses its place as it opens: it lands at the origin, or at
   * twice its coordinates on a scaled screen. On a busy machine that shows late.
   */
  private void keepInPlace(Dialog<?> dialog) {
    Timeline checks =
        new Timeline(new KeyFrame(Duration.millis(100), event -> centreIfLost(dialog)));
    checks.setCycleCount(6);
    dialog.showingProperty().subscribe((before, showing) -> checks.playFromStart());
  }

  private void centreIfLost(Dialog<?> dialog) {
    if (!dialog.isShowing()) {
      return;
    }
    double x = owner.getX() + Math.max(0, owner.getWidth() - dialog.getWidth()) / 2;
    double y =
        Math.max(
            Math.min(0, owner.getY()), owner.getY() + (owner.getHeight() - dialog.getHeight()) / 2);
    if (Math.hypot(dialog.getX() - x, dialog.getY() - y) > ASTRAY) {
      dialog.setX(x);
      dialog.setY(y);
    }
  }

  private void holdOwnerWhileShowing(Dialog<?> dialog) {
    dialog.initModality(Modality.NONE);
    dialog.addEventHandler(
        DialogEvent.DIALOG_SHOWING,
        showing -> {
          Subscription block =
              InputBlock.on(
                  owner, () -> dialog.getDialogPane().getScene().getWindow().requestFocus());
          dialog.addEventHandler(DialogEvent.DIALOG_HIDDEN, hidden -> block.unsubscribe());
        });
  }
}
