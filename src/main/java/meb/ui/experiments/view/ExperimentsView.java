package meb.ui.experiments.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import meb.experiment.BatchRun;
import meb.experiment.RunRecord;
import meb.ui.canvas.Appearance;
import meb.ui.controls.Choices;
import meb.ui.controls.Command;
import meb.ui.controls.FilePrompts;
import meb.ui.controls.Labels;
import meb.ui.controls.StatusLine;
import meb.ui.controls.View;
import meb.ui.experiments.ExperimentsModel;
import meb.ui.experiments.OpenNetwork;
import meb.ui.state.Status;
import org.kordamp.ikonli.feather.Feather;

/** The Experiments view: a form, and beside it the report or the paper's experiments. */
public final class ExperimentsView implements View {
  private final ExperimentsModel model;
  private final DesignForm form;
  private final ProgressBar bar = new ProgressBar();
  private final Label progress = Labels.label("", "muted");
  private final BorderPane root = new BorderPane();
  private final Command run;
  private final Command cancel;
  private final Command showOverview;
  private final Command openRuns;
  private final Command saveRuns;
  private final Command saveReport;
  private final Command copyCommand;

  public ExperimentsView(
      ExperimentsModel model,
      Appearance appearance,
      FilePrompts prompts,
      OpenNetwork openNetwork,
      Consumer<RunRecord> openRun) {
    this.model = model;
    model.tidy(openNetwork);
    form = new DesignForm(prompts, () -> model.originOf(openNetwork));
    ObservableValue<Boolean> noResults = model.results().map(Optional::isEmpty);
    run =
        new Command("Run the experiment", () -> model.start(form.design()))
            .key("Shortcut+Enter")
            .disabledWhen(form.invalid().or(model.running()));
    cancel = new Command("Cancel", model::cancel).disabledWhen(model.running().not());
    showOverview =
        new Command("The paper's experiments and earlier batches", model::closeResults)
            .disabledWhen(noResults);
    openRuns =
        new Command(
            "Open files of runs…",
            () ->
                Optional.of(prompts.toOpenSeveral("Open files of runs"))
                    .filter(files -> !files.isEmpty())
                    .ifPresent(model::open));
    saveRuns =
        new Command(
                "Save the runs as CSV…",
                () -> prompts.toSave("Save the runs", "runs", "csv").ifPresent(model::saveRuns))
            .disabledWhen(noResults);
    saveReport =
        new Command(
                "Save the report as HTML…",
                () ->
                    prompts
                        .toSave("Save the report", "report", "html")
                        .ifPresent(model::saveReport))
            .disabledWhen(noResults);
    copyCommand = new Command("Copy as a command", this::copyCommand).disabledWhen(form.invalid());

    ReportPage page = new ReportPage(appearance, model.status(), openRun);
    Node overview = Labels.scrolling(new OverviewPage(model, form::show).build());
    model
        .results()
        .subscribe(
            results ->
                root.setCenter(
                    results.map(page::of).<Node>map(Labels::scrolling).orElse(overview)));
    ScrollPane side = Labels.scrolling(form.root());
    side.getStyleClass().add("design");
    form.root().disableProperty().bind(model.running());
    root.setTop(toolbar());
    root.setLeft(side);
    root.setBottom(StatusLine.of(model.status()));
  }

  private Node toolbar() {
    Button start = run.button("run", "Run", Feather.PLAY);
    start.getStyleClass().addAll(Styles.ACCENT, "play");
    HBox underWay = new HBox(10, cancel.button("cancel", "Cancel", Feather.X), bar, progress);
    underWay.setAlignment(Pos.CENTER_LEFT);
    bar.setPrefWidth(220);
    Labels.showWhen(underWay, model.running());
    Button overview = showOverview.button("overview", "All experiments", Feather.BOOK_OPEN);
    Labels.showWhen(overview, model.running().not());
    HBox files =
        new HBox(
            8,
            openRuns.button("open-runs", "Open runs", Feather.FOLDER),
            saveRuns.button("save-runs", "Save runs", Feather.DOWNLOAD),
            saveReport.button("save-report", "Save report", Feather.FILE_TEXT));
    Labels.showWhen(files, model.running().not());
    HBox toolbar = new HBox(start, underWay, overview, Labels.spacer(), files);
    toolbar.getStyleClass().add("top-bar");
    return toolbar;
  }

  private void copyCommand() {
    Labels.copy(model.commandFor(form.design()));
  }

  @Override
  public Optional<Status> status() {
    return Optional.of(model.status());
  }

  @Override
  public Optional<Runnable> ownSave() {
    return model.results().get().map(shown -> saveRuns::run);
  }

  @Override
  public Node root() {
    return root;
  }

  @Override
  public List<Menu> menus() {
    return List.of(
        Choices.menu(
            "_Experiment",
            run.menuItem(),
            cancel.menuItem(),
            copyCommand.menuItem(),
            showOverview.menuItem(),
            new SeparatorMenuItem(),
            openRuns.menuItem(),
            saveRuns.menuItem(),
            saveReport.menuItem()));
  }

  @Override
  public void enter() {
    model.findEarlierBatches();
  }

  @Override
  public void pulse(long now) {
    // An indeterminate bar would animate, and take time from the runs.
    bar.setProgress(
        model
            .progress()
            .map(each -> Math.rint(200.0 * each.done() / each.total()) / 200)
            .orElse(0.0));
    progress.setText(
        model.progress().map(BatchRun.Progress::inWords).orElse("Reading the networks…"));
  }

  @Override
  public void close() {
    model.cancel();
  }
}
