package meb.ui.controls;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import meb.ui.state.PlaySpeed;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The controls that play a run. */
public final class PlayControls {
  private PlayControls() {}

  public static Command playCommand(Runnable toggle, ObservableValue<Boolean> playing) {
    return new Command("Play", toggle)
        .key("Space")
        .named(playing.map(now -> now ? "Pause" : "Play"));
  }

  public static Command faster(PlaySpeed pace) {
    return new Command("Faster", () -> pace.shift(1)).key("Shortcut+Up");
  }

  public static Command slower(PlaySpeed pace) {
    return new Command("Slower", () -> pace.shift(-1)).key("Shortcut+Down");
  }

  public static Button playButton(String id, Command toggle, ObservableValue<Boolean> playing) {
    Button button = toggle.button(id, "", Feather.PLAY);
    button.getStyleClass().addAll(Styles.ACCENT, "play");
    playing.subscribe(
        now -> {
          button.setText(now ? "Pause" : "Play");
          button.setGraphic(new FontIcon(now ? Feather.PAUSE : Feather.PLAY));
        });
    return button;
  }

  public static Node speedControl(PlaySpeed pace) {
    Slider slider = new Slider(0, PlaySpeed.TOP_NOTCH, 0);
    slider.setId("speed");
    slider.getStyleClass().add(Styles.SMALL);
    slider.setAccessibleText("Iterations a second");
    slider.setTooltip(new Tooltip("Iterations a second"));
    slider.setMajorTickUnit(1);
    slider.setMinorTickCount(0);
    slider.setBlockIncrement(1);
    slider.setSnapToTicks(true);
    slider.valueProperty().bindBidirectional(pace.notch());
    Label label = Labels.label("", "muted");
    label.textProperty().bind(pace.label());
    HBox box = new HBox(slider, label);
    box.getStyleClass().add("speed");
    return box;
  }
}
