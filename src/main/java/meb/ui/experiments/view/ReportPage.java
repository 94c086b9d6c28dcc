package meb.ui.experiments.view;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import meb.experiment.RunRecord;
import meb.report.Report;
import meb.report.Table;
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
      section.blocks().forEach(block -> page.getChildren().add(block(block)));
    }
    page.getChildren().add(block(results.everyRun()));
    return page;
  }

  private Node block(Report.Block block) {
    HBox heading = new HBox(6, Labels.label(block.title(), "heading"), Labels.spacer());
    heading.setAlignment(Pos.CENTER_LEFT);
    VBox box = new VBox(5, heading, Labels.paragraph(block.caption(), "muted", "small"));
    if (block instanceof Table table) {
      heading
          .getChildren()
          .addAll(copyButton("CSV", table::csv), copyButton("LaTeX", table::latex));
      box.getChildren().add(Tables.view(table, row -> row.run().ifPresent(openRun)));
    } else if (block instanceof Report.Figure figure) {
      DrawingPane pane = new DrawingPane(appearance);
      pane.setMinHeight(figure.height());
      pane.setAccessibleText(figure.title());
      pane.show(figure.drawing());
      box.getChildren().add(pane);
    }
    return box;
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
