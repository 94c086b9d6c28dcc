package meb.ui.explore.view;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import meb.solve.Algorithm;
import meb.solve.Parameter;
import meb.text.Figures;
import meb.ui.controls.Field;
import meb.ui.controls.Form;
import meb.ui.controls.Labels;
import meb.ui.controls.Popovers;
import meb.ui.explore.RunOptions;

/** The chosen algorithm's parameters and the seed. Closing the sheet applies what was typed. */
public final class ParameterSheet {
  private final RunOptions options;
  private final Map<Parameter, Field<Double>> fields = new LinkedHashMap<>();

  public ParameterSheet(RunOptions options) {
    this.options = options;
  }

  public void show(Node button) {
    Algorithm algorithm = options.algorithm().get();
    Form form = new Form();
    Field<Long> seed = Field.seed(options.seed().get());
    seed.onApply(options.seed()::set);
    form.add("Seed", seed);
    form.explain("The same seed repeats a run exactly");
    for (Parameter parameter : algorithm.parameters()) {
      Field<Double> field = Field.number(parameter, options.settings().get().get(parameter));
      field.onApply(value -> set(parameter, value));
      fields.put(parameter, field);
      form.add(parameter.label(), field);
      form.explain(parameter.description());
    }
    Button defaults = new Button("Use the paper's defaults");
    defaults.setId("defaults");
    defaults.setVisible(!fields.isEmpty());
    defaults.setOnAction(
        event ->
            fields.forEach(
                (parameter, field) -> {
                  field.show(Figures.plain(parameter.defaultValue()));
                  set(parameter, parameter.defaultValue());
                }));
    HBox footer =
        new HBox(Labels.label("A change starts the run anew.", "muted"), Labels.spacer(), defaults);
    footer.getStyleClass().add("sheet-footer");
    Popovers.show(
            new VBox(
                Labels.label(algorithm.label() + " parameters", "strong"), form.root(), footer),
            button)
        .setOnHiding(
            event -> {
              seed.apply();
              fields.values().forEach(Field::apply);
            });
  }

  private void set(Parameter parameter, double value) {
    options.settings().set(options.settings().get().with(parameter, value));
  }
}
