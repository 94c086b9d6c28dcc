package meb.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import meb.text.Figures;
import org.kordamp.ikonli.feather.Feather;

/** A slider along some steps, between a button for each direction. */
public final class Scrubber {
  private final Slider slider = new Slider();
  private final Label label = Labels.label("", "muted", "small");
  private final HBox root;
  private boolean showing;

  /** {@code step} gets 1 or -1. */
  public Scrubber(String id, LongConsumer seek, IntConsumer step) {
    slider.setId(id);
    slider.getStyleClass().add(Styles.SMALL);
    slider.setAccessibleText("Timeline");
    slider.setBlockIncrement(1);
    slider.setMinWidth(40);
    slider
        .valueProperty()
        .addListener(
            (value, before, now) -> {
              if (!showing) {
                seek.accept(Math.round(now.doubleValue()));
              }
            });
    HBox.setHgrow(slider, Priority.ALWAYS);
    label.setMinWidth(Region.USE_PREF_SIZE);
    root =
        new HBox(
            new Command("Step back", () -> step.accept(-1))
                .key("Left")
                .iconButton(id + "-back", Feather.CHEVRON_LEFT),
            new Command("Step forward", () -> step.accept(1))
                .key("Right")
                .iconButton(id + "-forward", Feather.CHEVRON_RIGHT),
            slider,
            label);
    root.getStyleClass().add("scrubber");
  }

  public Node root() {
    return root;
  }

  public void show(double position, long end, String noun) {
    showing = true;
    slider.setMax((double) Math.max(1, end));
    slider.setDisable(end == 0);
    if (!slider.isValueChanging()) {
      slider.setValue(position);
    }
    label.setText(
        noun + " " + Figures.whole((long) Math.floor(position)) + " of " + Figures.whole(end));
    showing = false;
  }
}
