package meb.ui.tools.view;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import meb.text.Figures;
import meb.ui.controls.Field;
import meb.ui.tools.BatteriesTool;
import meb.variant.Variants;

/** The size of the batteries, and the three lives. */
final class BatteriesPanel {
  private BatteriesPanel() {}

  static Node of(BatteriesTool tool, ToolContext context) {
    Field<Double> battery =
        new Field<>("", Variants.BATTERY::parse, Variants.BATTERY::format)
            .onApply(tool::setBattery);
    TextField field =
        Panels.inline(
            context.model().status(),
            battery,
            "battery-field",
            Variants.BATTERY.description().help());
    field.setPrefColumnCount(10);

    tool.subscribe(
        () -> {
          battery.show(Variants.BATTERY.format(Variants.BATTERY.of(tool.network())));
          tool.study()
              .get()
              .ifPresent(study -> field.setPromptText(Figures.plain(study.battery())));
        });
    return Panels.column(
        Panels.advice(
            "Each broadcast drains the senders, and an empty node dies. Capped keeps every power as"
                + " low as it can be; Rebuilt shifts the load to full nodes. Pick one below, and"
                + " press Play."),
        Panels.row(new Label("Battery"), field),
        Panels.scrubber(tool),
        Panels.remark(tool.remark()),
        Panels.chart(tool, context.appearance(), "lives", "Nodes that are served, by round", 200),
        Panels.table(tool));
  }
}
