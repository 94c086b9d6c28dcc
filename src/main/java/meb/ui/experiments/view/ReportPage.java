package meb.ui.experiments.view;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import meb.draw.Typeface;
import meb.experiment.RunRecord;
import meb.report.Report;
import meb.report.Table;
import meb.text.Figures;
import meb.ui.canvas.Appearance;
import meb.ui.canvas.DrawingPane;
import meb.ui.controls.Command;
import meb.ui.controls.Labels;
import meb.ui.controls.Tables;
import meb.ui.experiments.ExperimentsModel;
import meb.ui.state.Status;
import org.kordamp.ikonli.feather.Feather;

/** A report's tables and figures, one below the other. */
record ReportPage(Appearance appearance, Status status, Consumer<RunRecord> openRun) {
  private static final double CELL_PADDING = 17;
  private static final double SCROLL_BAR = 14;

  Node of(ExperimentsModel.Results results) {
    VBox page = new VBox();
    page.getStyleClass().add("page");
    for (Report.Section section : results.report().sections()) {
      VBox head = new VBox(2, Labels.label(section.title(), "page-title"));
      if (!section.warning().isEmpty()) {
        head.getChildren().add(Labels.paragraph(section.warning(), "heading", "warning"));
      }
      head.getChildren().add(Labels.paragraph(section.note(), "muted"));
      page.getChildren().add(head);
      String where = results.report().sections().size() > 1 ? ", " + section.title() : "";
      section
          .blocks()
          .forEach(block -> page.getChildren().add(block(block, block.title() + where)));
    }
    page.getChildren().add(block(results.everyRun(), results.everyRun().title()));
    return page;
  }

  /** {@code name} tells it from its namesakes in other sections when it is exported. */
  private Node block(Report.Block block, String name) {
    HBox heading = new HBox(6, Labels.label(block.title(), "heading"), Labels.spacer());
    heading.setAlignment(Pos.CENTER_LEFT);
    VBox box = new VBox(5, heading, Labels.paragraph(block.caption(), "muted", "small"));
    if (block instanceof Table table) {
      TableView<Table.Row> view =
          table(new Table(name, table.caption(), table.headings(), table.rows()));
      Supplier<Table> asSorted =
          () -> new Table(name, table.caption(), table.headings(), view.getItems());
      heading
          .getChildren()
          .addAll(
              copyButton("CSV", () -> asSorted.get().csv()),
              copyButton("LaTeX", () -> asSorted.get().latex()));
      box.getChildren().add(view);
    } else if (block instanceof Report.Figure figure) {
      DrawingPane pane = new DrawingPane(appearance);
      pane.setMinHeight(figure.height());
      pane.setAccessibleText(name);
      pane.show(figure.drawing());
      box.getChildren().add(pane);
    }
    return box;
  }

  /** In a narrow window it scrolls sideways, so that no number is cut off. */
  private TableView<Table.Row> table(Table table) {
    TableView<Table.Row> view = Tables.view(table, row -> row.run().ifPresent(openRun));
    double[] widths =
        IntStream.range(0, table.headings().size())
            .mapToDouble(column -> width(table, column))
            .toArray();
    for (int column = 0; column < widths.length; column++) {
      view.getColumns().get(column).setMinWidth(widths[column]);
      view.getColumns().get(column).setPrefWidth(widths[column]);
    }
    double height = view.getPrefHeight();
    view.widthProperty()
        .map(width -> width.doubleValue() < DoubleStream.of(widths).sum() + SCROLL_BAR)
        .subscribe(
            narrow -> {
              view.setPrefHeight(height + (narrow ? SCROLL_BAR : 0));
              view.setColumnResizePolicy(
                  narrow
                      ? TableView.UNCONSTRAINED_RESIZE_POLICY
                      : TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
            });
    return view;
  }

  private static double width(Table table, int column) {
    Text sample =
        new Text(
            Stream.concat(
                    Stream.of(table.headings().get(column)),
                    table.rows().stream()
                        .map(row -> Figures.shortened(row.cells().get(column).text(), 40))
                        .max(Comparator.comparingInt(String::length))
                        .stream())
                .collect(Collectors.joining("\n")));
    sample.setFont(Font.font(Typeface.FAMILY, FontWeight.BOLD, 13));
    return Math.ceil(sample.getLayoutBounds().getWidth()) + CELL_PADDING;
  }

  private Node copyButton(String format, Supplier<String> text) {
    Button button =
        new Command(
                "Copy as " + format,
                () -> {
                  Labels.copy(text.get());
                  status.tell("Copied the table as " + format + ".");
                })
            .button("copy-" + format.toLowerCase(Locale.ROOT), format, Feather.COPY);
    button.getStyleClass().add(Styles.SMALL);
    return button;
  }
}
