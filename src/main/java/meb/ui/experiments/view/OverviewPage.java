package meb.ui.experiments.view;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import meb.ui.controls.Command;
import meb.ui.controls.Labels;
import meb.ui.experiments.BatchHistory;
import meb.ui.experiments.ExperimentDesign;
import meb.ui.experiments.ExperimentsModel;
import org.kordamp.ikonli.feather.Feather;

/** The paper's experiments, and the batches that were run before. */
record OverviewPage(ExperimentsModel model, Consumer<ExperimentDesign> fillForm) {
  private static final DateTimeFormatter WHEN =
      DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm", Locale.ENGLISH);

  Node build() {
    VBox page =
        new VBox(
            title(
                "The paper's experiments",
                "On our networks, and with short runs. Each fills in the form, so you can then"
                    + " give it more time or networks of your own."));
    page.getStyleClass().add("page");
    ExperimentDesign.PAPERS.forEach(preset -> page.getChildren().add(card(preset)));
    VBox earlier = new VBox(10);
    model.earlierBatches().subscribe(entries -> earlier.getChildren().setAll(earlier(entries)));
    page.getChildren().add(earlier);
    return page;
  }

  private Node card(ExperimentDesign.Preset preset) {
    Command start =
        new Command(
                "Run “" + preset.title() + "”",
                () -> {
                  fillForm.accept(preset.design());
                  model.start(preset.design());
                })
            .disabledWhen(model.running());
    return card(
        preset.title(),
        preset.question(),
        start.button("preset-" + ExperimentDesign.PAPERS.indexOf(preset), "Run", Feather.PLAY));
  }

  private List<Node> earlier(List<BatchHistory.Entry> entries) {
    if (entries.isEmpty()) {
      return List.of();
    }
    VBox cards = new VBox(10);
    entries.forEach(entry -> cards.getChildren().add(card(entry, cards.getChildren().size())));
    return List.of(
        title(
            "Earlier batches",
            "Open one to see its report. Add runs, networks or algorithms, and only the new runs"
                + " are made."),
        cards);
  }

  private Node card(BatchHistory.Entry entry, int place) {
    Command open =
        new Command(
                "Open “" + entry.title() + "”",
                () -> {
                  entry.design().ifPresent(fillForm);
                  model.open(List.of(entry.file()));
                })
            .disabledWhen(model.running());
    return card(
        entry.title(),
        WHEN.format(entry.lastRun().atZone(ZoneId.systemDefault()))
            + (entry.partial() ? ". Partial: " : ". ")
            + entry.size()
            + ".",
        open.button("batch-" + place, "Open", Feather.FOLDER));
  }

  private static Node title(String title, String explanation) {
    return new VBox(2, Labels.label(title, "page-title"), Labels.paragraph(explanation, "muted"));
  }

  private static Node card(String title, String detail, Button button) {
    button.setMinWidth(Region.USE_PREF_SIZE);
    HBox card =
        new HBox(
            new VBox(3, Labels.paragraph(title, "heading"), Labels.paragraph(detail, "muted")),
            Labels.spacer(),
            button);
    card.getStyleClass().add("tile-card");
    return card;
  }
}
