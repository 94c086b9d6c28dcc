package meb.ui.controls;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCombination;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Controls that choose among a few values. */
public final class Choices {
  private Choices() {}

  public static <T> ComboBox<T> box(List<T> values, Function<T, String> label, T initial) {
    ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(values));
    box.setValue(initial);
    box.setVisibleRowCount(16);
    box.setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable T value) {
            return value == null ? "" : label.apply(value);
          }

          @Override
          public T fromString(String text) {
            throw new UnsupportedOperationException("The box cannot be typed in");
          }
        });
    return box;
  }

  public static <T> Menu menu(
      String title, List<T> values, Function<T, String> label, Property<T> chosen) {
    Menu menu = new Menu(title);
    ToggleGroup group = new ToggleGroup();
    for (T value : values) {
      RadioMenuItem item = new RadioMenuItem(label.apply(value));
      item.setToggleGroup(group);
      item.setOnAction(event -> chosen.setValue(value));
      chosen.subscribe(now -> item.setSelected(value.equals(now)));
      menu.getItems().add(item);
    }
    return menu;
  }

  public static Menu menu(String title, MenuItem... items) {
    return new Menu(title, null, items);
  }

  public static MenuItem check(String text, Property<Boolean> on, @Nullable String key) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.selectedProperty().bindBidirectional(on);
    item.setAccelerator(key == null ? null : KeyCombination.valueOf(key));
    return item;
  }

  /** One of a row of buttons of which one is always down. */
  public static ToggleButton tab(String text, ObservableValue<Boolean> down, Runnable choose) {
    ToggleButton tab = new ToggleButton(text);
    // The button holds the condition, which may be a binding that nobody else does.
    tab.setUserData(down);
    down.subscribe(tab::setSelected);
    tab.setOnAction(
        event -> {
          tab.setSelected(true);
          choose.run();
        });
    return tab;
  }
}
