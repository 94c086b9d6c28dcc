package meb.ui.controls;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.controlsfx.control.action.Action;
import org.controlsfx.control.action.ActionUtils;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Something the user can do, described once for its menu item, its key and its button. */
public final class Command {
  private final Action action;
  private final Runnable effect;

  public Command(String text, Runnable effect) {
    this.effect = effect;
    action = new Action(text, event -> effect.run());
  }

  public Command key(String combination) {
    action.setAccelerator(KeyCombination.valueOf(combination));
    return this;
  }

  public Command named(ObservableValue<String> text) {
    action.textProperty().bind(text);
    return this;
  }

  public Command disabledWhen(ObservableValue<Boolean> disabled) {
    action.disabledProperty().bind(disabled);
    return this;
  }

  public boolean hasKey(KeyCode code) {
    return action.getAccelerator() instanceof KeyCodeCombination key
        && key.equals(new KeyCodeCombination(key.getCode()))
        && key.getCode() == code;
  }

  public void run() {
    if (!action.isDisabled()) {
      effect.run();
    }
  }

  public MenuItem menuItem() {
    MenuItem item = ActionUtils.createMenuItem(action);
    item.setMnemonicParsing(false);
    return item;
  }

  /** A button with its own, shorter text; the command's full name and key are its tooltip. */
  public Button button(String id, String text, Ikon icon) {
    Button button = new Button(text, new FontIcon(icon));
    button.setId(id);
    button.setMnemonicParsing(false);
    button.setMinWidth(Button.USE_PREF_SIZE);
    button.setOnAction(event -> run());
    button.disableProperty().bind(action.disabledProperty());
    button.accessibleTextProperty().bind(action.textProperty());
    String key =
        action.getAccelerator() == null
            ? ""
            : "  (" + action.getAccelerator().getDisplayText() + ")";
    Tooltip tooltip = new Tooltip();
    tooltip.textProperty().bind(action.textProperty().concat(key));
    button.setTooltip(tooltip);
    return button;
  }

  public Button iconButton(String id, Ikon icon) {
    Button button = button(id, "", icon);
    button.getStyleClass().add(Styles.BUTTON_ICON);
    return button;
  }
}
