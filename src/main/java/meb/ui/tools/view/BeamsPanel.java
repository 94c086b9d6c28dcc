package meb.ui.tools.view;

import atlantafx.base.theme.Styles;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import meb.text.Figures;
import meb.ui.controls.Labels;
import meb.ui.export.Exhibit;
import meb.ui.export.Exhibits;
import meb.ui.tools.BeamsTool;

/** A slider for the beams' minimum width, the energy against it, and the algorithms' table. */
final class BeamsPanel {
  private BeamsPanel() {}

  static Node of(BeamsTool tool, ToolContext context) {
    Slider slider = new Slider(5, 360, tool.minWidth().get());
    slider.setId("beam-width");
    slider.setAccessibleText("Minimum width of a beam");
    slider.getStyleClass().add(Styles.SMALL);
    slider.setBlockIncrement(5);
    slider
        .valueProperty()
        .subscribe(degrees -> tool.minWidth().set(5 * Math.rint(degrees.doubleValue() / 5)));
    tool.minWidth()
        .subscribe(
            degrees -> {
              if (!slider.isValueChanging()) {
                slider.setValue(degrees.doubleValue());
              }
            });
    HBox.setHgrow(slider, Priority.ALWAYS);
    Label degrees = Labels.label("", "strong");
    degrees
        .textProperty()
        .bind(tool.minWidth().map(width -> Figures.plain(width.doubleValue()) + "°"));
    degrees.setMinWidth(36);

    Exhibits.offer(slider, () -> tool.beams().stream().<Exhibit>map(Exhibit.Rows::new).toList());
    Node chart =
        Panels.chart(
            tool, context.appearance(), "beam-curve", "Energy against the minimum width", 210);
    Node table = Panels.table(tool);
    // So that a refusal stands at the top.
    tool.subscribe(
        () -> Stream.of(chart, table).forEach(part -> part.setManaged(tool.chart().isPresent())));
    return Panels.column(
        Panels.advice(
            "Each node sends one beam, just wide enough for its children, and pays for that share"
                + " of the circle."),
        Panels.row(new Label("At least"), slider, degrees),
        chart,
        table,
        Panels.remark(tool.remark()));
  }
}
