package meb.ui;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import meb.io.Source;
import meb.io.format.Reading;
import meb.io.format.Role;
import meb.io.format.Sheet;
import meb.io.interpret.Columns;
import meb.io.interpret.Outline;
import meb.text.Figures;
import meb.ui.canvas.Appearance;
import meb.ui.controls.Choices;
import meb.ui.controls.Dialogs;
import meb.ui.controls.Form;
import meb.ui.controls.Labels;
import meb.ui.state.BackgroundJobs;

/**
 * Lets the user say how to read a file, beside its first rows and the network that the choice
 * gives.
 */
final class ReadingDialog {
  private static final int UNUSED = -1;
  private static final int MOST_ROWS = 5;
  private static final int MOST_COLUMNS = 200;

  private final Subject subject;
  private final Map<Role, ComboBox<Integer>> columns = new EnumMap<>(Role.class);
  private final ComboBox<Reading.Coordinates> coordinates;
  private final CheckBox flat = new CheckBox("Ignore heights");
  private final Label outcome = Labels.paragraph("", "small", "reading-outcome");
  private final BooleanProperty invalid = new SimpleBooleanProperty(true);
  private final BackgroundJobs reader = new BackgroundJobs("meb-preview");
  private final NetworkPreview preview;
  private final Form form = new Form();

  /** A file, and what its columns have been taken for so far. */
  record Subject(Source source, Reading reading, Optional<Sheet> sheet, Columns guess) {
    static Subject of(Source source, Reading reading) {
      Outline outline = Outline.of(source.bytes(), reading);
      return new Subject(
          source,
          reading,
          outline.sheet().filter(any -> outline.shape() == Outline.Shape.NODES),
          outline.columns());
    }
  }

  ReadingDialog(Subject subject, Appearance appearance) {
    this.subject = subject;
    preview = new NetworkPreview(appearance);
    boolean degrees = subject.guess.of(Role.LAT).isPresent();
    coordinates =
        Choices.box(
            List.of(Reading.Coordinates.values()),
            ReadingDialog::label,
            degrees ? Reading.Coordinates.DEGREES : subject.reading.coordinates());
    subject.sheet.ifPresent(
        sheet -> {
          addColumn("X or longitude", Role.X, degrees ? Role.LON : Role.X, sheet);
          addColumn("Y or latitude", Role.Y, degrees ? Role.LAT : Role.Y, sheet);
          addColumn("Id", Role.ID, Role.ID, sheet);
          addColumn("Height", Role.Z, Role.Z, sheet);
          addColumn("Range", Role.RANGE, Role.RANGE, sheet);
        });
    form.add("Coordinates", coordinates);
    if (subject.sheet.isEmpty()) {
      flat.setSelected(subject.reading.flat());
      form.add("Heights", flat);
    }
    outcome.setId("reading-outcome");
    List.of(coordinates.valueProperty(), flat.selectedProperty())
        .forEach(input -> input.addListener((value, before, now) -> tryOut()));
  }

  private void addColumn(String label, Role role, Role guessed, Sheet sheet) {
    ComboBox<Integer> box =
        Choices.box(
            IntStream.range(UNUSED, Math.min(MOST_COLUMNS, sheet.width())).boxed().toList(),
            column -> column == UNUSED ? "none" : sheet.label(column),
            subject.guess.of(guessed).orElse(UNUSED));
    box.valueProperty().addListener((value, before, now) -> tryOut());
    columns.put(role, box);
    form.add(label, box);
  }

  private static String label(Reading.Coordinates kind) {
    return switch (kind) {
      case AUTO -> "As the file suggests";
      case LOCAL -> "Lengths in a plane";
      case DEGREES -> "Longitude and latitude";
    };
  }

  Optional<Reading> ask(Dialogs dialogs) {
    VBox content =
        new VBox(10, new HBox(20, form.root(), Labels.spacer(), preview.root()), outcome);
    subject.sheet.ifPresent(sheet -> content.getChildren().add(0, firstRows(sheet)));
    tryOut();
    return dialogs.confirm(
            subject.sheet.isPresent()
                ? "Which columns hold the nodes?"
                : "How should this file be read?",
            content,
            "Open",
            invalid)
        ? Optional.of(reading())
        : Optional.empty();
  }

  private static Node firstRows(Sheet sheet) {
    GridPane grid = new GridPane(18, 2);
    for (int column = 0; column < Math.min(MOST_COLUMNS, sheet.width()); column++) {
      grid.add(Labels.label(sheet.label(column), "strong", "small"), column, 0);
      for (int line = 0; line < Math.min(MOST_ROWS, sheet.first().size()); line++) {
        grid.add(
            Labels.label(Figures.shortened(sheet.first().get(line).cell(column), 24), "small"),
            column,
            line + 1);
      }
    }
    ScrollPane rows = new ScrollPane(grid);
    rows.getStyleClass().addAll("framed", "first-rows");
    return rows;
  }

  private Reading reading() {
    String chosen =
        columns.entrySet().stream()
            .filter(entry -> entry.getValue().getValue() != UNUSED)
            .map(entry -> entry.getKey().word() + "=" + (entry.getValue().getValue() + 1))
            .collect(Collectors.joining(","));
    return new Reading(chosen, coordinates.getValue(), flat.isSelected());
  }

  private void tryOut() {
    Reading reading = reading();
    invalid.set(true);
    preview.show(Optional.empty());
    if (Stream.of(Role.X, Role.Y)
        .map(columns::get)
        .anyMatch(box -> box != null && box.getValue() == UNUSED)) {
      outcome.setText("Choose a column for each of the two coordinates.");
      return;
    }
    reader.run(
        () -> subject.source.read(reading),
        content -> {
          if (reading.equals(reading())) {
            invalid.set(false);
            preview.show(Optional.of(content.network()));
            outcome.setText(
                Figures.count(content.network().size(), "node")
                    + ". "
                    + String.join(" ", content.notes()));
          }
        },
        problem -> {
          if (reading.equals(reading())) {
            outcome.setText(Figures.shortened(String.valueOf(problem.getMessage()), 300));
          }
        });
  }
}
