package meb.ui.tools.view;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import meb.model.InputException;
import meb.radio.BatteryCharge;
import meb.radio.Transceiver;
import meb.text.Figures;
import meb.text.TypedNumber;
import meb.ui.controls.Field;
import meb.ui.state.Status;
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
              .ifPresent(study -> field.setPromptText(Figures.energy(study.battery())));
        });
    Node asEnergy = Panels.row(new Label("Battery"), field);
    Node asCharge = charge(tool, context);
    Stream.of(asEnergy, asCharge).forEach(row -> row.managedProperty().bind(row.visibleProperty()));
    asEnergy.visibleProperty().bind(asCharge.visibleProperty().not());
    tool.subscribe(() -> asCharge.setVisible(Transceiver.of(tool.network()).isPresent()));
    return Panels.column(
        Panels.advice(
            "Each broadcast drains the senders, and an empty node dies. Capped keeps every power as"
                + " low as it can be; Rebuilt shifts the load to full nodes. Pick one below, and"
                + " press Play."),
        asEnergy,
        asCharge,
        Panels.scrubber(tool),
        Panels.remark(tool.remark()),
        Panels.chart(tool, context.appearance(), "lives", "Nodes that are served, by round", 200),
        Panels.table(tool));
  }

  private static Node charge(BatteriesTool tool, ToolContext context) {
    Field<Double> charge =
        new Field<>(
            "", BatteriesPanel::milliampereHours, value -> value == 0 ? "" : Figures.plain(value));
    Field<Double> airTime =
        Panels.number("the air time", BatteryCharge.USUAL_AIR_TIME, 0.001, 1e6, false);
    Stream.of(charge, airTime)
        .forEach(
            field ->
                field.onApply(any -> tool.setCharge(charge.value().get(), airTime.value().get())));
    tool.subscribe(
        () -> {
          Optional<BatteryCharge> set = tool.network().feature(BatteryCharge.class);
          charge.show(set.map(each -> Figures.plain(each.milliampereHours())).orElse(""));
          set.ifPresent(each -> airTime.show(Figures.plain(each.airTimeMillis())));
        });
    Status status = context.model().status();
    return Panels.row(
        Panels.inline(status, charge, "charge-field", "Each battery's charge in mAh"),
        new Label("mAh, on air"),
        Panels.inline(status, airTime, "air-time-field", "A packet's air time in ms"),
        new Label("ms"));
  }

  private static double milliampereHours(String text) {
    return text.isBlank()
        ? 0
        : new BatteryCharge(
                TypedNumber.parse(text)
                    .orElseThrow(() -> new InputException("the battery must be a number of mAh")),
                1)
            .milliampereHours();
  }
}
