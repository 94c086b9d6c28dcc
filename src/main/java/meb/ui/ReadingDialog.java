package meb.ui;

import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import meb.io.Source;
import meb.io.format.Reading;
import meb.io.format.Sheet;
import meb.io.interpret.Outline;
import meb.model.InputException;
import meb.model.Network;
import meb.text.Figures;
import meb.ui.canvas.Appearance;
import meb.ui.controls.Dialogs;
import meb.ui.controls.FilePrompts;
import meb.ui.controls.Labels;
import meb.ui.state.BackgroundJobs;

/**
 * Lets the user say how to read a file, beside its first rows and the network that the choice
 * gives.
 */
final class ReadingDialog {
  private static final int MOST_ROWS = 4;

  private final Source source;
  private final FilePrompts prompts;
  private final ScrollPane firstRows = new ScrollPane();
  private final StackPane controls = new StackPane();
  private final Label outcome = Labels.paragraph("", "small");
  private final BooleanProperty unread = new SimpleBooleanProperty(true);
  private final BooleanProperty invalid = new SimpleBooleanProperty();
  private final BackgroundJobs reader = new BackgroundJobs("meb-preview");
  private final NetworkPreview preview;
  private ReadingDraft draft;

  /** Counts the tries, so that a late answer to an earlier one is dropped. */
  private int tries;

  ReadingDialog(Source source, ReadingDraft draft, Appearance appearance, FilePrompts prompts) {
    this.source = source;
    this.draft = draft;
    this.prompts = prompts;
    preview = new NetworkPreview(appearance);
    outcome.setId("reading-outcome");
    firstRows.getStyleClass().addAll("framed", "first-rows");
  }

  /** It reads the file, and so belongs in the background. */
  static ReadingDraft draft(Source source, Reading reading) {
    return new ReadingDraft(Outline.of(source.bytes(), reading), reading);
  }

  Optional<Reading> ask(Dialogs dialogs) {
    ScrollPane notes = Labels.scrolling(outcome);
    notes.getStyleClass().add("reading-outcome");
    HBox.setHgrow(preview.root(), Priority.ALWAYS);
    HBox body = new HBox(20, controls, preview.root(), notes);
    VBox.setVgrow(body, Priority.ALWAYS);
    VBox content = new VBox(10, firstRows, body);
    content.getStyleClass().add("reading");
    show(draft);
    return dialogs.confirm("How should this file be read?", content, "Open", invalid)
        ? Optional.of(draft.reading())
        : Optional.empty();
  }

  private void show(ReadingDraft next) {
    draft = next;
    ReadingForm form = new ReadingForm(next, prompts, name -> startOver(next.ofSheet(name)));
    controls.getChildren().setAll(form.root());
    invalid.bind(unread.or(form.invalid()));
    firstRows.setContent(
        next.outline()
            .sheet()
            .map(ReadingDialog::firstRows)
            .orElseGet(() -> withoutColumns(next.outline())));
    next.onChange(
        () -> {
          if (next.changesShape()) {
            startOver(next.inOtherShape());
          } else {
            tryOut();
          }
        });
    tryOut();
  }

  private void startOver(Reading reading) {
    int attempt = beginTry();
    reader.run(
        () -> draft(source, reading),
        next -> {
          if (attempt == tries) {
            show(next);
          }
        },
        problem -> refuse(attempt, problem));
  }

  private static Node withoutColumns(Outline outline) {
    return Labels.paragraph(
        outline.shape() == Outline.Shape.MATRIX
            ? "A square table, with a link from each row to each column."
            : "No table can be read in this way.",
        "small");
  }

  private static Node firstRows(Sheet sheet) {
    GridPane grid = new GridPane(18, 2);
    int[] shown =
        IntStream.range(0, sheet.width())
            .filter(column -> ReadingForm.isShown(column, sheet))
            .toArray();
    for (int place = 0; place < shown.length; place++) {
      grid.add(Labels.label(sheet.label(shown[place]), "strong", "small"), place, 0);
      for (int line = 0; line < Math.min(MOST_ROWS, sheet.first().size()); line++) {
        grid.add(
            Labels.label(
                Figures.shortened(sheet.first().get(line).cell(shown[place]), 24), "small"),
            place,
            line + 1);
      }
    }
    return grid;
  }

  private int beginTry() {
    unread.set(true);
    preview.show(Optional.empty());
    return ++tries;
  }

  private void tryOut() {
    int attempt = beginTry();
    Optional<String> missing = draft.missing();
    if (missing.isPresent()) {
      outcome.setText(missing.get());
      return;
    }
    Reading reading = draft.reading();
    reader.run(
        () -> source.read(reading),
        content -> {
          if (attempt == tries) {
            unread.set(false);
            preview.show(Optional.of(content.network()));
            outcome.setText(
                summary(content.network())
                    + "\n\n"
                    + String.join("\n\n", ReadingNotes.inFull(content.notes())));
          }
        },
        problem -> refuse(attempt, problem));
  }

  /** The extent shows at a glance whether degrees were taken for metres. */
  private static String summary(Network network) {
    return Figures.count(network.size(), "node")
        + (network.table().isPresent()
            ? ""
            : ", " + Figures.significant(network.bounds().diagonal(), 3) + " from corner to corner")
        + ".\nThe source is "
        + Figures.shortened(network.node(network.source()).id(), 30)
        + ".";
  }

  private void refuse(int attempt, InputException problem) {
    if (attempt == tries) {
      outcome.setText(Figures.shortened(String.valueOf(problem.getMessage()), 400));
    }
  }
}
