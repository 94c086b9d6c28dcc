package meb.ui.tools.view;

import java.util.List;
import java.util.Locale;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import meb.lab.fading.Shadowing;
import meb.study.FadingComparison;
import meb.ui.controls.Field;
import meb.ui.controls.Labels;
import meb.ui.state.Status;
import meb.ui.tools.FadingTool;
import org.kordamp.ikonli.feather.Feather;

/** The channel, the margin, and what is heard for the energy. */
record FadingPanel(FadingTool tool, ToolContext context) {
  Node root() {
    Status status = context.model().status();
    Field<Double> sigma =
        Panels.number("sigma", tool.sigma().get(), 0, Shadowing.MAX_SIGMA, false)
            .onApply(tool.sigma()::set);
    Field<Double> target =
        Field.percent("the target", tool.target().get(), 1, 100).onApply(tool.target()::set);
    Label least = Labels.label("", "small");
    least.setId("least-margin");
    tool.subscribe(() -> least.setText("% " + tool.leastMargin()));
    Label sentence = Panels.sentence(tool, tool::sentence, "small");
    return Panels.column(
        Panels.row(
            new Label("Sigma"),
            Panels.inline(status, sigma, "sigma-field", "The deviation of the shadowing, in dB"),
            new Label("dB"),
            Labels.spacer(),
            Panels.button("send", "Send one", Feather.RADIO, tool::send)),
        margin(),
        Panels.row(
            Panels.segments(
                List.of(FadingComparison.Measure.values()),
                FadingComparison.Measure::label,
                tool.measure())),
        Panels.chart(tool, context.appearance(), "fading", "What is heard, against energy", 175),
        Panels.row(
            Labels.label("A target of", "small"),
            Panels.inline(status, target, "target-field", "The target in percent"),
            least,
            Labels.spacer(),
            Panels.applying(status, "find-margin", "Go there", tool::findMargin, target)),
        sentence,
        Panels.advice(
            "Each link fades by chance, by about sigma. A margin raises every power. The table's"
                + " trees have equal energy."),
        Panels.table(tool, tool::table, tool.study(), tool.margin()),
        progress());
  }

  private Node margin() {
    Slider slider = new Slider(FadingTool.LEAST_MARGIN, tool.mostMargin(), tool.margin().get());
    slider.setId("margin");
    slider.setAccessibleText("The margin in dB");
    slider.setBlockIncrement(0.5);
    HBox.setHgrow(slider, Priority.ALWAYS);
    Label value = Labels.label("", "strong");
    value.setMinWidth(Region.USE_PREF_SIZE);
    slider
        .valueProperty()
        .subscribe(
            (before, now) -> tool.margin().set((double) Math.round(10 * now.doubleValue()) / 10));
    tool.subscribe(
        () -> {
          double margin = tool.margin().get();
          slider.setMin(Math.min(margin, FadingTool.LEAST_MARGIN));
          slider.setMax(Math.max(margin, tool.mostMargin()));
          if (!slider.isValueChanging()) {
            slider.setValue(margin);
          }
          value.setText(String.format(Locale.ROOT, "%+.1f dB", margin));
        });
    return Panels.row(new Label("Margin"), slider, value);
  }

  private Node progress() {
    ProgressBar bar = new ProgressBar();
    bar.progressProperty().bind(tool.progress());
    bar.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(bar, Priority.ALWAYS);
    Node working = Panels.row(bar, Panels.button("cancel", "Cancel", Feather.X, tool::cancel));
    Node again = Panels.button("restart", "Start again", Feather.REFRESH_CW, tool::restart);
    BooleanProperty isWorking = new SimpleBooleanProperty();
    BooleanProperty wasCancelled = new SimpleBooleanProperty();
    StringProperty problem = new SimpleStringProperty("");
    tool.subscribe(
        () -> {
          isWorking.set(tool.isWorking());
          wasCancelled.set(tool.wasCancelled());
          problem.set(tool.isWorking() ? "" : tool.remark().get());
        });
    Labels.showWhen(working, isWorking);
    Labels.showWhen(again, wasCancelled);
    return new VBox(working, again, Panels.remark(problem));
  }
}
