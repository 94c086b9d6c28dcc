package meb.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import meb.io.Content;
import meb.model.Network;
import meb.ui.compare.CompareModel;
import meb.ui.compare.view.CompareView;
import meb.ui.experiments.ExperimentsModel;
import meb.ui.experiments.view.ExperimentsView;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.view.ExploreView;
import meb.ui.parts.Appearance;
import meb.ui.parts.Command;
import meb.ui.parts.Dialogs;
import meb.ui.parts.FilePrompts;
import meb.ui.parts.NetworkPicker;
import meb.ui.parts.View;

/** The one window: its frame, its title, and what happens when it closes. */
final class MainWindow {
  private static final double WIDTH = 1366;
  private static final double HEIGHT = 820;
  private static final double MIN_WIDTH = 1024;
  private static final double MIN_HEIGHT = 600;

  private final Stage stage;
  private final ExploreModel model = new ExploreModel();
  private final CompareModel compared;
  private final Dialogs dialogs;
  private final FileActions files;

  MainWindow(Stage stage, FilePrompts prompts, Path userFolder) {
    this.stage = stage;
    Appearance appearance = new Appearance();
    dialogs = new Dialogs(stage);
    files = new FileActions(model, dialogs, prompts, appearance);
    BorderPane root = new BorderPane();
    Command pickNetwork =
        new Command(
                "Choose a bundled network…",
                () ->
                    new NetworkPicker(files)
                        .show(Objects.requireNonNullElse(root.lookup("#network"), root.getTop())))
            .key("Shortcut+K");
    View explore = new ExploreView(model, appearance, dialogs, pickNetwork);
    Supplier<Network> explored = () -> model.document().network();
    compared = new CompareModel(explored.get(), model.controls()::setup);
    CompareView compare = new CompareView(compared, explored, appearance, pickNetwork);
    View experiments =
        new ExperimentsView(
            new ExperimentsModel(userFolder.resolve("experiments")),
            appearance,
            prompts,
            run -> files.openUnsaved(run::open));
    Views views = new Views(List.of(explore, compare, experiments));
    model
        .opened()
        .addListener(
            (Observable opened) -> {
              model.opened().get();
              compare.followAnew();
              if (!views.current().get().equals(compare)) {
                views.current().set(explore);
              }
            });
    views.showIn(
        root,
        new Menus(pickNetwork, views, files, appearance, dialogs, this::requestClose)::barFor);

    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    Scene scene = new Scene(root);
    appearance.dress(scene);
    PlainKeys.install(scene, views.current()::get);
    scene.setOnDragOver(MainWindow::offerToTakeFiles);
    scene.setOnDragDropped(this::openDropped);

    stage.setScene(scene);
    // Some window managers take a window of exactly the screen's size for a full-screen one.
    stage.setWidth(Math.min(WIDTH, 0.95 * screen.getWidth()));
    stage.setHeight(Math.min(HEIGHT, 0.95 * screen.getHeight()));
    stage.setMinWidth(Math.min(MIN_WIDTH, stage.getWidth()));
    stage.setMinHeight(Math.min(MIN_HEIGHT, stage.getHeight()));
    stage.setMaximized(screen.getWidth() <= WIDTH || screen.getHeight() <= HEIGHT);

    stage.getIcons().setAll(Appearance.icons());
    stage
        .titleProperty()
        .bind(
            Bindings.createStringBinding(this::title, model.history().current(), files.unsaved()));
    stage.setOnCloseRequest(
        event -> {
          if (!files.mayDiscard()) {
            event.consume();
          }
        });
    stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> views.close());
  }

  void show(String name, Optional<Content> content) {
    stage.show();

    files.start(name, content);
  }

  ExploreModel model() {
    return model;
  }

  CompareModel compared() {
    return compared;
  }

  void reportUnexpected(Throwable failure) {
    dialogs.unexpected(failure);
  }

  private String title() {
    return (files.unsaved().get() ? "*" : "")
        + model.document().network().name()
        + " - MEB Explorer";
  }

  private void requestClose() {
    stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
  }

  private static void offerToTakeFiles(DragEvent event) {
    if (event.getDragboard().hasFiles()) {
      event.acceptTransferModes(TransferMode.COPY);
    }
  }

  private void openDropped(DragEvent event) {
    List<File> dropped = event.getDragboard().getFiles();
    event.setDropCompleted(!dropped.isEmpty());
    if (!dropped.isEmpty()) {
      files.open(dropped.get(0).getPath());
    }
  }
}
