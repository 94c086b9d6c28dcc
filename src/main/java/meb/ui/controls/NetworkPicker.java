package meb.ui.controls;

import atlantafx.base.controls.CustomTextField;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import meb.io.Bundled;
import meb.io.Published;
import meb.model.Network;
import meb.text.Figures;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A searchable list of the bundled networks, with their best known energies. */
public final class NetworkPicker {
  private final NetworkSources sources;
  private final CustomTextField search = new CustomTextField();
  private final ListView<Entry> list = new ListView<>();
  private @Nullable Popup sheet;

  private record Entry(String name, String size, String energy, String standing, Runnable open) {}

  public NetworkPicker(NetworkSources sources) {
    this.sources = sources;
  }

  public void show(Node button) {
    search.setId("search");
    search.setPromptText("Search: u50, 07, optimum, p100.07");
    search.setLeft(new FontIcon(Feather.SEARCH));
    search.textProperty().subscribe(this::filter);
    list.setId("networks");
    list.setPlaceholder(Labels.label("No bundled network matches.", "muted"));
    list.setCellFactory(view -> new EntryCell());
    HBox footer =
        new HBox(
            new Command("Generate a network", () -> choose(sources::generate))
                .button("generate", "Generate…", Feather.SHUFFLE),
            new Command("Open a file", () -> choose(sources::chooseAndOpen))
                .button("open", "Open a file…", Feather.FOLDER),
            new Command(
                    "An office floor with walls and a real radio",
                    () -> choose(() -> sources.open("office")))
                .button("office", "An office", Feather.HOME));
    footer.getStyleClass().add("sheet-footer");
    search.addEventFilter(KeyEvent.KEY_PRESSED, this::navigate);
    list.addEventFilter(KeyEvent.KEY_PRESSED, this::navigate);
    sheet = Popovers.show(new VBox(search, list, footer), button);
    search.requestFocus();
  }

  private void filter(String query) {
    List<String> words = List.of(query.strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
    List<Entry> found = new ArrayList<>();
    Published.find(query)
        .ifPresent(
            paper ->
                found.add(
                    new Entry(
                        paper.name(),
                        "not bundled",
                        Figures.energy(paper.energy()),
                        "published",
                        () -> sources.open(paper.name()))));
    for (Bundled network : Bundled.all()) {
      Entry entry =
          new Entry(
              network.name(),
              Figures.count(network.nodes(), "node"),
              Figures.energy(network.best()),
              network.proved() ? "optimum" : "best known",
              () -> sources.openBundled(network));
      if (words.stream()
          .allMatch((entry.name + " " + entry.size + " " + entry.standing)::contains)) {
        found.add(entry);
      }
    }
    if (found.isEmpty() && words.stream().allMatch("an office"::contains)) {
      found.add(new Entry("office", "with walls", "", "", () -> sources.open("office")));
    }
    list.getItems().setAll(found);
    list.getSelectionModel().selectFirst();
  }

  private void navigate(KeyEvent event) {
    if (event.getCode() == KeyCode.ENTER && !list.getSelectionModel().isEmpty()) {
      choose(list.getSelectionModel().getSelectedItem().open);
    } else if (event.getCode() == KeyCode.DOWN) {
      list.getSelectionModel().selectNext();
    } else if (event.getCode() == KeyCode.UP) {
      list.getSelectionModel().selectPrevious();
    } else {
      return;
    }
    list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 4));
    event.consume();
  }

  private void choose(Runnable action) {
    if (sheet != null) {
      sheet.hide();
    }
    action.run();
  }

  private final class EntryCell extends ListCell<Entry> {
    @Override
    protected void updateItem(@Nullable Entry entry, boolean empty) {
      super.updateItem(entry, empty);
      if (entry == null || empty) {
        setGraphic(null);
        setOnMouseClicked(null);
        return;
      }
      HBox row =
          new HBox(
              Labels.label(entry.name, "strong", "name"),
              Labels.label(entry.size, "muted"),
              Labels.spacer(),
              new Label(entry.energy),
              Labels.label(entry.standing, "muted", "standing"));
      row.getStyleClass().add("entry");
      setGraphic(row);
      setOnMouseClicked(event -> choose(entry.open));
    }
  }

  /** The button that names the open network. */
  public static Button button(Command pick, ObservableValue<Network> network) {
    Button button = pick.button("network", "", Feather.CHEVRON_DOWN);
    button.setContentDisplay(ContentDisplay.RIGHT);
    button.textProperty().bind(network.map(now -> Figures.shortened(now.name(), 20)));
    return button;
  }
}
