package meb.ui.experiments.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.FlowPane;
import meb.text.Figures;
import meb.ui.controls.Command;
import org.kordamp.ikonli.feather.Feather;

/** A short list of names, each with a way to remove it, and a menu that adds more. */
final class Chips {
  private final ObservableList<String> names;
  private final FlowPane root = new FlowPane(5, 5);

  private final MenuButton add = new MenuButton("Add");

  Chips(String id, ObservableList<String> names) {
    this.names = names;
    add.setId("add-" + id);
    add.setAccessibleText("Add " + id);
    add.getStyleClass().add(Styles.SMALL);
    root.getChildren().add(add);
    root.setPrefWrapLength(260);
    names.subscribe(
        () ->
            root.getChildren()
                .setAll(Stream.concat(names.stream().map(this::chip), Stream.of(add)).toList()));
  }

  private Node chip(String name) {
    String shown = Figures.shortened(name.replaceFirst(".*[/\\\\](?=.)", ""), 26);
    Button chip =
        new Command("Remove " + name, () -> names.remove(name)).button("", shown, Feather.X);
    chip.setContentDisplay(ContentDisplay.RIGHT);
    chip.getStyleClass().addAll(Styles.SMALL, "chip");
    return chip;
  }

  /** The menu's items, made around the action that adds a name. */
  void offer(Function<Consumer<String>, List<MenuItem>> choices) {
    add.getItems()
        .setAll(
            choices.apply(
                name -> {
                  if (!names.contains(name)) {
                    names.add(name);
                  }
                }));
  }

  Node root() {
    return root;
  }
}
