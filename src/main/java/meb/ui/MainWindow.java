package meb.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.scene.Scene;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import meb.io.Content;
import meb.io.format.Reading;
import meb.io.user.PreferenceStore;
import meb.ui.compare.CompareModel;
import meb.ui.compare.view.CompareView;
import meb.ui.experiments.ExperimentsModel;
import meb.ui.experiments.view.ExperimentsView;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.view.ExploreView;
import meb.ui.learn.LearnView;
import meb.ui.parts.Appearance;
import meb.ui.parts.Command;
import meb.ui.parts.Dialogs;
import meb.ui.parts.FilePrompts;
import meb.ui.parts.NetworkPicker;
import meb.ui.tools.Workbench;

/** The one window: its views, its title, and what happens when it closes. */
final class MainWindow {
  private final Stage stage;
  private final ExploreModel model = new ExploreModel();
  private final CompareModel compared;
  private final Dialogs dialogs;
  private final FileActions files;
  private final Safekeeping safekeeping;

  MainWindow(Stage stage, FilePrompts prompts, Path userFolder) {
    this.stage = stage;
    PreferenceStore preferences = new PreferenceStore(userFolder);
    Appearance appearance = new Appearance(preferences.get().dark());
    dialogs = new Dialogs(stage);
    Workbench bench = new Workbench(model, appearance, dialogs, prompts);
    files = new FileActions(bench, preferences);
    safekeeping = new Safekeeping(userFolder.resolve("unsaved"), model, files, dialogs);
    compared = new CompareModel(model.document().network(), model.controls()::setup);
    BorderPane root = new BorderPane();
    Command pickNetwork =
        new Command(
                "Choose a bundled network…",
                () ->
                    new NetworkPicker(files)
                        .show(Objects.requireNonNullElse(root.lookup("#network"), root.getTop())))
            .key("Shortcut+K");
    Views views = views(bench, pickNetwork, preferences, userFolder);
    views.showIn(
        root,
        appearance.presenting(),
        new Menus(
                pickNetwork,
                views,
                files,
                new ExportActions(bench, views::onShow),
                preferences,
                appearance,
                dialogs,
                this::requestClose)
            ::barFor);

    Scene scene = new Scene(root);
    appearance.dress(scene);
    PlainKeys.install(scene, views::onShow);
    scene.setOnDragOver(MainWindow::offerToTakeFiles);
    scene.setOnDragDropped(this::openDropped);
    stage.setScene(scene);
    Placement.setUp(stage, appearance, preferences);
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
    stage.addEventHandler(
        WindowEvent.WINDOW_HIDING,
        event -> {
          views.close();
          safekeeping.close();
        });
  }

  private Views views(
      Workbench bench, Command pickNetwork, PreferenceStore preferences, Path userFolder) {
    Appearance appearance = bench.appearance();
    Tab explore = new Tab("Explore", () -> new ExploreView(bench, Optional.of(pickNetwork)));
    Tab compare =
        new Tab(
            "Compare",
            () ->
                new CompareView(
                    compared,
                    () -> model.document().network(),
                    model.opened(),
                    appearance,
                    pickNetwork));
    Tab experiments =
        new Tab(
            "Experiments",
            () ->
                new ExperimentsView(
                    new ExperimentsModel(userFolder.resolve("experiments")),
                    appearance,
                    bench.prompts(),
                    run -> files.openUnsaved(run::open)));
    Tab learn =
        new Tab("Learn", () -> new LearnView(appearance, dialogs, bench.prompts(), preferences));
    Views views = new Views(List.of(explore, compare, experiments, learn));
    model
        .opened()
        .addListener(
            (Observable opened) -> {
              model.opened().get();

              if (!views.current().get().equals(compare)) {
                views.current().set(explore);
              }
            });
    return views;
  }

  void show(String name, Reading reading, Optional<Content> content) {
    files.start(name, reading, content);
    stage.show();
    safekeeping.offerAbandoned();
  }

  ExploreModel model() {
    return model;
  }

  CompareModel compared() {
    return compared;
  }

  /** From any thread. */
  void reportUnexpected(Throwable failure) {
    Platform.runLater(() -> dialogs.unexpected(failure));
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
