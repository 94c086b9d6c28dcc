package meb.ui;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableView;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import meb.draw.Exports;
import meb.report.Table;
import meb.text.Figures;
import meb.ui.canvas.Appearance;
import meb.ui.canvas.DrawingPane;
import meb.ui.controls.Choices;
import meb.ui.controls.Dialogs;
import meb.ui.controls.Field;
import meb.ui.controls.Form;
import meb.ui.controls.Tables;
import meb.ui.export.Exhibit;
import meb.ui.export.ExportFormat;

/** Asks which of the things on show to export, and as what. It shows what the file will hold. */
final class ExportDialog {
  private static final int MOST_ROWS_PREVIEWED = 200;

  private final ComboBox<Exhibit> what;
  private final ComboBox<ExportFormat> format;
  private final Field<Double> width = Field.number(Exports.WIDTH, Exports.DEFAULT_PNG_WIDTH);
  private final StackPane preview = new StackPane();
  private final Form form = new Form();
  private final Appearance appearance;

  /** What the user has chosen. */
  record Choice(Exhibit exhibit, ExportFormat format, int width) {}

  /** {@code lastFormat} is the label of the one to start with, where that is offered. */
  ExportDialog(List<Exhibit> exhibits, Exhibit first, String lastFormat, Appearance appearance) {
    this.appearance = appearance;
    what = Choices.box(exhibits, exhibit -> label(exhibit, exhibits), first);
    List<ExportFormat> formats = first.formats();
    format =
        Choices.box(
            formats,
            ExportFormat::label,
            formats.stream()
                .filter(each -> each.label().equals(lastFormat))
                .findFirst()
                .orElse(formats.get(0)));
    what.valueProperty().subscribe(this::show);
    ObservableValue<OptionalInt> usualWidth =
        format.valueProperty().map(ExportFormat::usualWidth).orElse(OptionalInt.empty());
    usualWidth.subscribe(
        usual -> width.show(Integer.toString(usual.orElse(Exports.DEFAULT_PNG_WIDTH))));
    width.control().disableProperty().bind(usualWidth.map(OptionalInt::isEmpty));
    form.add("What", what);
    form.add("Format", format);
    form.add("Width", width);
    form.explain("In pixels; it is drawn anew at that size");
    preview.getStyleClass().addAll("export-preview", "framed", "paper");
  }

  /** A report has tables of one name for each set of networks, so those are numbered. */
  private static String label(Exhibit exhibit, List<Exhibit> all) {
    String kind =
        exhibit instanceof Exhibit.Rows
            ? "Table: "
            : exhibit instanceof Exhibit.Chart
                ? "Chart: "
                : exhibit instanceof Exhibit.Tree tree && tree.showsDocument()
                    ? "Picture or data: "
                    : "Picture: ";
    List<Exhibit> namesakes =
        all.stream()
            .filter(
                other ->
                    other.getClass() == exhibit.getClass() && other.title().equals(exhibit.title()))
            .toList();
    return kind
        + Figures.shortened(exhibit.title(), 48)
        + (namesakes.size() > 1 ? " (" + (namesakes.indexOf(exhibit) + 1) + ")" : "");
  }

  private void show(Exhibit exhibit) {
    String chosen = format.getValue().label();
    format.getItems().setAll(exhibit.formats());
    format.setValue(
        format.getItems().stream()
            .filter(each -> each.label().equals(chosen))
            .findFirst()
            .orElse(format.getItems().get(0)));
    if (exhibit instanceof Exhibit.Drawn drawn) {
      DrawingPane pane = new DrawingPane(appearance);
      pane.show(Exports.miniature(drawn.page()));
      preview.getChildren().setAll(pane);
    } else if (exhibit instanceof Exhibit.Rows rows) {
      Table table = rows.table();
      TableView<Table.Row> view =
          Tables.view(
              new Table(
                  table.title(),
                  "",
                  table.headings(),
                  table.rows().stream().limit(MOST_ROWS_PREVIEWED).toList()),
              row -> {});
      view.getColumns().forEach(column -> column.setSortable(false));
      view.setMinHeight(0);
      view.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
      preview.getChildren().setAll(view);
    }
  }

  /** Empty if the user has cancelled, or has had the exhibit copied. */
  Optional<Choice> ask(Dialogs dialogs, Consumer<Exhibit> copy) {
    ButtonType toClipboard = new ButtonType("Copy", ButtonData.OTHER);
    ButtonType toFile = new ButtonType("Export…", ButtonData.OK_DONE);
    ButtonType answer =
        dialogs.choose(
            "Export what is on show",
            new VBox(form.root(), preview),
            form.invalid(),
            toClipboard,
            toFile);
    if (answer.equals(toClipboard)) {
      copy.accept(what.getValue());
    }
    return answer.equals(toFile)
        ? Optional.of(
            new Choice(what.getValue(), format.getValue(), width.value().get().intValue()))
        : Optional.empty();
  }
}
