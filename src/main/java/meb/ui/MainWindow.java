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
import meb.edit.BlankSheet;
import meb.io.Content;
import meb.io.Document;
import meb.io.format.Reading;
import meb.io.user.FaultLog;
import meb.io.user.PreferenceStore;
import meb.ui.canvas.Appearance;
import meb.ui.compare.CompareModel;
import meb.ui.compare.view.CompareView;
import meb.ui.compare.view.ExploreLink;
import meb.ui.controls.Command;
import meb.ui.controls.Dialogs;
import meb.ui.controls.FilePrompts;
import meb.ui.controls.NetworkPicker;
import meb.ui.experiments.ExperimentsModel;
import meb.ui.experiments.OpenNetwork;
import meb.ui.experiments.view.ExperimentsView;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.Notice;
import meb.ui.explore.view.ExploreView;
import meb.ui.explore.view.NetworkCommands;
import meb.ui.export.ExportRequest;
import meb.ui.learn.LearnView;
import meb.ui.tools.ToolKind;
import meb.ui.tools.Toolbox;
import meb.ui.tools.view.ToolContext;

/** The one window: its views, its title, and what happens when it closes. */
final class MainWindow {
  private final Stage stage;
  private final ExploreModel model = new ExploreModel();
  private final Toolbox toolbox = new Toolbox(model);
  private final CompareModel compared;
  private final Dialogs dialogs;
  private final FaultLog log;
  private final OpenActions files;
  private final SaveActions saving;
  private final Autosave autosave;
  private final Views views;

  MainWindow(Stage stage, FilePrompts prompts, Path userFolder) {
    this.stage = stage;
    PreferenceStore preferences = new PreferenceStore(userFolder);
    if (preferences.get().width() <= 0) {
      welcome();
    }
    Appearance appearance = new Appearance(preferences.get().dark());
    dialogs = new Dialogs(stage);
    log = new FaultLog(userFolder);
    ToolContext context =
        new ToolContext(
            model, toolbox, appearance, dialogs, new ExtensionAddingPrompts(prompts, dialogs));
    saving = new SaveActions(context, preferences);
    files = new OpenActions(context, saving);
    autosave = new Autosave(userFolder.resolve("unsaved"), context, saving);
    compared = new CompareModel(model.document().network(), model.runOptions()::setup);
    BorderPane root = new BorderPane();
    Command pickNetwork =
        new Command(
                "Choose a bundled network…",
                () ->
                    new NetworkPicker(files)
                        .show(Objects.requireNonNullElse(root.lookup("#network"), root.getTop())))
            .key("Shortcut+K");
    views = views(context, pickNetwork, preferences, userFolder);
    ExportActions exports = new ExportActions(context, views::onShow);
    root.addEventHandler(ExportRequest.ANY_EXPORT, request -> exports.export(request.part()));
    views.showIn(
        root,
        appearance.presenting(),
        new Menus(
                pickNetwork,
                newSheet(),
                views,
                files,
                saving,
                exports,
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
    WindowState.setUp(stage, appearance, preferences);
    stage
        .titleProperty()
        .bind(
            Bindings.createStringBinding(
                this::title, model.history().current(), saving.unsaved(), views.current()));
    stage.setOnCloseRequest(
        event -> {
          if (!saving.mayDiscard()) {
            event.consume();
          }
        });
    stage.addEventHandler(
        WindowEvent.WINDOW_HIDING,
        event -> {
          views.close();
          autosave.close();
        });
  }

  private Views views(
      ToolContext context, Command pickNetwork, PreferenceStore preferences, Path userFolder) {
    Appearance appearance = context.appearance();
    Tab explore =
        new Tab(
            "Explore",
            () ->
                new ExploreView(
                    context, Optional.of(new NetworkCommands(pickNetwork, newSheet()))));
    Tab compare =
        new Tab(
            "Compare",
            () ->
                new CompareView(
                    compared,
                    new ExploreLink(
                        model::document,
                        model.opened(),
                        (action, document) -> {
                          send(action, document);
                          views.current().set(explore);
                        }),
                    context.prompts(),
                    appearance,
                    pickNetwork,
                    context.ownAlgorithms()));
    Tab experiments =
        new Tab(
            "Experiments",
            () ->
                new ExperimentsView(
                    new ExperimentsModel(userFolder.resolve("experiments")),
                    appearance,
                    context.prompts(),
                    new OpenNetwork(
                        userFolder.resolve("networks"),
                        () -> model.document().network(),
                        () -> model.opened().get().network()),
                    run -> files.openUnsaved(run::open)));
    Command practise =
        new Command(
            "Open Tools, Teach, Practise",
            () -> {
              views.current().set(explore);
              toolbox.open(ToolKind.PRACTISE);
            });
    Tab learn =
        new Tab(
            "Learn",
            () -> new LearnView(appearance, dialogs, context.prompts(), preferences, practise));
    Views all =
        new Views(
            List.of(explore, compare, experiments, learn),
            tab -> !tab.equals(compare) || model.allowsSolvers());
    model
        .opened()
        .addListener(
            (Observable opened) -> {
              model.opened().get();

              if (!all.current().get().equals(compare)
                  || model.drawMode().isBlank()
                  || model.isUnaided()) {
                all.current().set(explore);
              }
            });
    return all;
  }

  /** The very first network comes with a word on what this is all about. */
  private void welcome() {
    Document placeholder = model.opened().get();
    model
        .opened()
        .subscribe(
            (before, now) -> {
              if (before.equals(placeholder)) {
                model
                    .notice()
                    .set(
                        Optional.of(
                            new Notice(
                                "One radio, the star, must get a message to all the others for the"
                                    + " least energy, and sending twice as far costs four times as"
                                    + " much. Ten short lessons under Learn, at the top, teach it"
                                    + " from the start.",
                                Optional.empty())));
              }
            });
  }

  /** A tree of the open network is one more step to undo; another network is opened. */
  private void send(String action, Document document) {
    if (document.network().equals(model.document().network())) {
      model.adopt(action, document.result());
    } else {
      files.openUnsaved(() -> document);
    }
  }

  private Command newSheet() {
    return new Command("New sheet to draw on", () -> files.openUnsaved(BlankSheet::document))
        .key("Shortcut+Shift+N");
  }

  void show(String name, Reading reading, Optional<Content> content) {
    files.start(name, reading, content);
    stage.show();
    autosave.offerAbandoned();
  }

  ExploreModel model() {
    return model;
  }

  Toolbox toolbox() {
    return toolbox;
  }

  CompareModel compared() {
    return compared;
  }

  /** From any thread. */
  void reportUnexpected(Throwable failure) {
    Optional<Path> file = log.record(failure);
    Platform.runLater(() -> dialogs.unexpected(failure, file));
  }

  private String title() {
    return (saving.unsaved().get() ? "*" : "")
        + (views.onShow() instanceof ExploreView
            ? model.document().network().name()
            : views.current().get().title())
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
