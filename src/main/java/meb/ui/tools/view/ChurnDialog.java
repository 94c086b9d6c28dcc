package meb.ui.tools.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import meb.lab.Churn;
import meb.lab.Scenario;
import meb.solve.Setup;
import meb.ui.controls.Field;
import meb.ui.controls.Form;

/** Asks for a recipe of random changes. It remembers the last one. */
final class ChurnDialog {
  private final ToolContext context;
  private final Form form = new Form();
  private final Field<Double> steps =
      Panels.number("the number of steps", Churn.USUAL.steps(), 1, Scenario.MAX_STEPS, true);
  private final Field<Long> seed = Field.seed(Setup.DEFAULT_SEED);
  private final List<Field<Double>> weights = new ArrayList<>();

  ChurnDialog(ToolContext context) {
    this.context = context;
    form.add("Steps", steps);
    form.explain("One change, and a repair, in each");
    weight("Failures", Churn.USUAL.fail(), "The four kinds happen in these proportions");
    weight("Revivals", Churn.USUAL.revive(), "A dead node comes back");
    weight("Arrivals", Churn.USUAL.arrive(), "A new node, anywhere");
    weight("Drift", Churn.USUAL.drift(), "A node moves a little");
    form.add("Seed", seed);
  }

  private void weight(String label, double usual, String meaning) {
    Field<Double> field = Panels.number("a weight", usual, 0, 1_000, false);
    weights.add(field);
    form.add(label, field);
    form.explain(meaning);
  }

  /** An {@link InputException} for a recipe that cannot be used. */
  void ask(BiConsumer<Churn, Long> generate) {
    if (context.dialogs().confirm("Generate churn", form.root(), "Generate", form.invalid())) {
      List<Double> by = weights.stream().map(field -> field.value().get()).toList();
      generate.accept(
          new Churn(steps.value().get().intValue(), by.get(0), by.get(1), by.get(2), by.get(3)),
          seed.value().get());
    }
  }
}
