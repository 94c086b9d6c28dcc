package meb.ui.explore.view;

import java.util.List;
import javafx.scene.control.ComboBox;
import meb.model.Change;
import meb.model.InputException;
import meb.model.Network;
import meb.text.Figures;
import meb.text.TypedNumber;
import meb.ui.controls.Choices;
import meb.ui.controls.Dialogs;
import meb.ui.controls.Field;
import meb.ui.controls.Form;
import meb.ui.explore.ExploreModel;

/** Edits that are typed rather than clicked. */
record EditDialogs(ExploreModel model, Dialogs dialogs) {

  private enum Action {
    TOGGLE("Kill or revive"),
    MOVE("Move"),
    ADD("Add");

    private final String label;

    Action(String label) {
      this.label = label;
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
            TypedNumber.parse(text)
                .orElseThrow(() -> new InputException("a coordinate must be a number")),
        Figures::plain);
  }
}
