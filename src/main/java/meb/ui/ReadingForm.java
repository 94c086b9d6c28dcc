package meb.ui;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import meb.io.format.Reading;
import meb.io.format.Role;
import meb.io.format.Sheet;
import meb.io.interpret.Outline;
import meb.model.InputException;
import meb.text.Decimals;
import meb.text.Figures;
import meb.ui.controls.Choices;
import meb.ui.controls.Field;
import meb.ui.controls.FilePrompts;
import meb.ui.controls.Form;

/** The controls for a {@link ReadingDraft}: only those that apply to the table at hand. */
final class ReadingForm {
  private static final int MOST_COLUMNS = 200;

  private final ReadingDraft draft;
  private final Form form = new Form();

  ReadingForm(ReadingDraft draft, FilePrompts prompts, Consumer<String> onSheet) {
    this.draft = draft;
    Outline outline = draft.outline();
    if (outline.parts().size() > 1) {
      ComboBox<String> sheet =
          Choices.box(outline.parts(), name -> Figures.shortened(name, 30), outline.part());
      sheet.valueProperty().addListener((value, before, now) -> onSheet.accept(now));
      form.add("Sheet", sheet);
    }
    add(
        "The table holds",
        Stream.of(Reading.Table.values()).filter(kind -> kind != Reading.Table.AUTO).toList(),
        ReadingForm::label,
        draft.holds);
    outline.sheet().ifPresent(sheet -> draft.roles().forEach(role -> addColumn(role, sheet)));
    if (outline.shape() == Outline.Shape.NODES) {
      add(
          "Coordinates",
          List.of(Reading.Coordinates.values()),
          ReadingForm::label,
          draft.coordinates);
    } else if (outline.shape() != Outline.Shape.NONE) {
      addLinkOptions(prompts);
    }
  }

  Node root() {
    return form.root();
  }

  BooleanBinding invalid() {
    return form.invalid();
  }

  private void addColumn(Role role, Sheet sheet) {
    add(
        Map.of(
                Role.X,
                "X or longitude",
                Role.Y,
                "Y or latitude",
                Role.ID,
                "Id",
                Role.Z,
                "Height",
                Role.RANGE,
                "Range",
                Role.FROM,
                "Sender",
                Role.TO,
                "Receiver",
                Role.COST,
                "Value")
            .getOrDefault(role, role.word()),
        IntStream.range(ReadingDraft.UNUSED, sheet.width())
            .filter(column -> isShown(column, sheet))
            .boxed()
            .toList(),
        column -> column == ReadingDraft.UNUSED ? "none" : sheet.label(column),
        Objects.requireNonNull(draft.columns.get(role)));
  }

  /** The parts of a split position are the last columns. */
  static boolean isShown(int column, Sheet sheet) {
    return column < MOST_COLUMNS || column >= sheet.width() - 4;
  }

  private void addLinkOptions(FilePrompts prompts) {
    if (draft.outline().hasZeros()) {
      add("A zero is", List.of(Reading.Zeros.values()), ReadingForm::label, draft.zeros);
    }
    form.onlyWhen(
        draft.holds.isEqualTo(Reading.Table.RSSI),
        () -> addDecibels("Sent at (dBm)", draft.sentAt, 200));
    form.onlyWhen(
        draft.holds.map(Reading.Table::isDecibels),
        () -> addDecibels("Sensitivity (dBm)", draft.sensitivity, 0));
    CheckBox bothWays = new CheckBox("Each holds both ways");
    bothWays.selectedProperty().bindBidirectional(draft.bothWays);
    form.add("Links", bothWays);
    Button positions = new Button();
    positions.setMnemonicParsing(false);
    positions
        .textProperty()
        .bind(
            draft.positions.map(
                file ->
                    file.map(
                            path ->
                                "Remove "
                                    + Figures.shortened(String.valueOf(path.getFileName()), 20))
                        .orElse("Choose a file…")));
    positions.setOnAction(
        event ->
            draft.positions.set(
                draft.positions.get().isPresent()
                    ? Optional.empty()
                    : prompts.toOpen("Open the nodes' positions")));
    form.add("Positions", positions);
  }

  private void addDecibels(String label, ObjectProperty<Double> level, double most) {
    Field<Double> field =
        new Field<>(
            Figures.plain(level.get()),
            text ->
                Decimals.parse(text).stream()
                    .filter(value -> value >= -200 && value <= most)
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new InputException(
                                "expected dBm from -200 to " + Figures.plain(most))));
    field.value().addListener((value, before, now) -> level.set(now));
    form.add(label, field);
  }

  private <T> void add(
      String label, List<T> values, Function<T, String> words, ObjectProperty<T> choice) {
    ComboBox<T> box = Choices.box(values, words, choice.get());
    box.valueProperty().addListener((value, before, now) -> choice.set(now));
    form.add(label, box);
  }

  private static String label(Reading.Table kind) {
    return switch (kind) {
      case AUTO -> "As the file suggests";
      case NODES -> "Nodes";
      case COSTS -> "Costs of links";
      case DISTANCES -> "Distances";
      case GAINS -> "Gains in dB";
      case LOSSES -> "Losses in dB";
      case RSSI -> "Signal strengths in dBm";
    };
  }

  private static String label(Reading.Coordinates kind) {
    return switch (kind) {
      case AUTO -> "As the file suggests";
      case LOCAL -> "Lengths in a plane";
      case DEGREES -> "Longitude and latitude";
    };
  }

  private static String label(Reading.Zeros kind) {
    return switch (kind) {
      case AUTO -> "As the file suggests";
      case MISSING -> "No link";
      case FREE -> "A free link";
    };
  }
}
