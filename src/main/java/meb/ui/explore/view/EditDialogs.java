package meb.ui.explore.view;

import java.util.List;
import javafx.scene.control.ComboBox;
import meb.model.Change;
import meb.model.InputException;
import meb.model.Network;
import meb.model.Radio;
import meb.solve.Parameter;
import meb.text.Decimals;
import meb.text.Figures;
import meb.ui.controls.Choices;
import meb.ui.controls.Dialogs;
import meb.ui.controls.Field;
import meb.ui.controls.Form;
import meb.ui.explore.ExploreModel;

/** Edits that are typed rather than clicked. */
record EditDialogs(ExploreModel model, Dialogs dialogs) {
  private static final Parameter ALPHA =
      new Parameter(
          "alpha",
          "Alpha",
          "A link costs its length to this power: 2 in free space, about 4 indoors",
          Radio.PLAIN.alpha(),
          Radio.MIN_ALPHA,
          Radio.MAX_ALPHA,
          false);

  private enum Action {
    TOGGLE("Kill or revive"),
    MOVE("Move"),
    ADD("Add");

    private final String label;

    Action(String label) {
      this.label = label;
    }
  }

  void editProblem() {
    Network network = model.document().network();
    Field<Double> alpha = Field.number(ALPHA, network.alpha());
    Field<Integer> source =
        new Field<>(
            network.node(network.source()).id(),
            id -> network.withSource(network.indexOf(id)).source());
    Form form = new Form();
    form.add("Alpha", alpha);
    form.explain(ALPHA.description());
    form.add("Source", source);
    form.explain("The id of the node that broadcasts");
    if (dialogs.confirm("Alpha and source", form.root(), "Apply", form.invalid())) {
      if (alpha.value().get() != network.alpha()) {
        model.edit(new Change.SetRadio(network.radio().withAlpha(alpha.value().get())));
      }
      if (source.value().get() != network.source()) {
        model.edit(new Change.SetSource(source.value().get()));
      }
    }
  }

  void editNode() {
    Network network = model.document().network();
    int suggested = model.document().tree().busiestRelay().orElse(network.size() - 1);
    ComboBox<Action> action =
        Choices.box(List.of(Action.values()), each -> each.label, Action.TOGGLE);
    Field<Integer> node = new Field<>(network.node(suggested).id(), network::indexOf);
    Field<Double> x = coordinate(network.node(suggested).x());
    Field<Double> y = coordinate(network.node(suggested).y());
    node.control().disableProperty().bind(action.valueProperty().isEqualTo(Action.ADD));
    x.control().disableProperty().bind(action.valueProperty().isEqualTo(Action.TOGGLE));
    y.control().disableProperty().bind(x.control().disableProperty());
    Form form = new Form();
    form.add("Action", action);
    form.add("Node", node);
    form.add("X", x);
    form.add("Y", y);
    if (dialogs.confirm("Change a node", form.root(), "Apply", form.invalid())) {
      switch (action.getValue()) {
        case TOGGLE -> model.toggle(List.of(node.value().get()));
        case MOVE ->
            model.edit(new Change.Move(node.value().get(), x.value().get(), y.value().get()));
        case ADD -> model.edit(new Change.Add(x.value().get(), y.value().get()));
      }
    }
  }

  private static Field<Double> coordinate(double initial) {
    return new Field<>(
        Figures.plain(initial),
        text ->
            Decimals.parse(text)
                .orElseThrow(() -> new InputException("a coordinate must be a number")));
  }
}
