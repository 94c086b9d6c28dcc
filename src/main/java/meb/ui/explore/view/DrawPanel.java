package meb.ui.explore.view;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import meb.edit.NodeField;
import meb.model.BroadcastTree;
import meb.text.Figures;
import meb.ui.controls.Field;
import meb.ui.controls.Labels;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.WallEditor;
import meb.variant.ProblemText;
import meb.variant.Variants;
import org.kordamp.ikonli.feather.Feather;

/** In Draw, beside the network: the selected node's values, and what can be done to a selection. */
final class DrawPanel {
  private static final int FIELDS_IN_A_ROW = 3;

  private final ExploreModel model;
  private final Map<NodeField, Field<String>> fields = new EnumMap<>(NodeField.class);
  private final Label heading = Labels.label("", "heading");
  private final Label problem = Labels.paragraph("", "small");
  private final VBox root;
  private Optional<Integer> shown = Optional.empty();

  DrawPanel(ExploreModel model, DrawCommands commands) {
    this.model = model;
    ObservableValue<Integer> count = model.selection().nodes().map(Set::size);
    Node values = values();
    Node hints = hints();
    FlowPane actions =
        new FlowPane(
            5,
            5,
            commands.delete.button("delete-nodes", "Delete", Feather.TRASH_2),
            commands.kill.button("kill-nodes", "Kill", Feather.X),
            commands.receivers.button("make-receivers", "Receiver", Feather.SQUARE),
            commands.unlink.button("unlink-nodes", "Unlink", Feather.SCISSORS));
    heading.setId("selected");
    problem.setId("draw-problem");
    Labels.showWhen(values, count.map(nodes -> nodes == 1));
    Labels.showWhen(actions, count.map(nodes -> nodes > 0));
    Labels.showWhen(hints, count.map(nodes -> nodes < 2));
    Labels.showWhen(problem, problem.textProperty().isNotEmpty());
    WallEditor walls = model.drawMode().walls();
    ToggleButton tracing = new ToggleButton("Walls");
    tracing.setId("draw-walls");
    tracing.getStyleClass().add(Styles.SMALL);
    tracing.selectedProperty().bindBidirectional(walls.on());
    Labels.showWhen(
        tracing,
        model.history().current().map(document -> Variants.WALLS.appliesTo(document.network())));
    HBox head = new HBox(heading, Labels.spacer(), tracing);
    head.setAlignment(Pos.CENTER_LEFT);
    VBox forNodes = new VBox(values, problem, actions, hints);
    Node forWalls = WallControls.of(walls, commands);
    Labels.showWhen(forNodes, walls.on().not());
    Labels.showWhen(forWalls, walls.on());
    walls.on().subscribe((before, now) -> model.selection().clear());
    root = new VBox(head, forNodes, forWalls);
    forNodes.spacingProperty().bind(root.spacingProperty());
    root.getStyleClass().addAll("section", "draw-panel");
    model.selection().nodes().subscribe(nodes -> refresh());
    model.history().current().subscribe(document -> refresh());
  }

  private Node values() {
    GridPane grid = new GridPane(8, 2);
    for (NodeField kind : NodeField.values()) {
      Field<String> field = NodeFields.of(model, kind, () -> shown);
      field.control().setId("node-" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-'));
      field
          .control()
          .setPromptText(kind == NodeField.MAX_RANGE || kind == NodeField.PARENT ? "none" : "");
      Stream.of(field.problem(), field.remark())
          .forEach(text -> text.subscribe((before, now) -> explain()));
      Label name = Labels.label(kind.label(), "muted", "small");
      name.setLabelFor(field.control());
      grid.add(
          new VBox(name, field.control()),
          fields.size() % FIELDS_IN_A_ROW,
          fields.size() / FIELDS_IN_A_ROW);
      fields.put(kind, field);
    }
    return grid;
  }

  private static Node hints() {
    GridPane hints = new GridPane(12, 5);
    hints.getStyleClass().add("draw-hints");
    hints.addRow(0, Labels.label("Click", "key"), new Label("Add a node, or select one"));
    hints.addRow(1, Labels.label("Drag", "key"), new Label("Move a node, or link it to another"));
    hints.addRow(2, Labels.label("Drag", "key"), new Label("On empty space: select several"));
    hints.addRow(3, Labels.label("Shift", "key"), new Label("Click to select more, drag to pan"));
    return hints;
  }

  private void explain() {
    Optional<String> wrong = first(Field::problem);
    problem.setText(wrong.or(() -> first(Field::remark)).orElse(""));
    problem.pseudoClassStateChanged(Styles.STATE_DANGER, wrong.isPresent());
  }

  private Optional<String> first(Function<Field<String>, ReadOnlyStringProperty> text) {
    return fields.values().stream()
        .map(field -> text.apply(field).get())
        .filter(each -> !each.isEmpty())
        .findFirst();
  }

  private void refresh() {
    BroadcastTree tree = model.document().tree();
    Optional<Integer> before = shown;
    shown = model.selection().single().filter(node -> node < tree.network().size());
    int count = model.selection().nodes().get().size();
    heading.setText(
        shown
            .map(node -> "Node " + ProblemText.id(tree.network(), node))
            .orElse(count == 0 ? "Draw" : Figures.count(count, "node") + " selected"));
    fields.forEach(
        (kind, field) -> {
          String text = shown.map(node -> kind.text(tree, node)).orElse("");
          field.show(text);
          if (!shown.equals(before)) {
            // What was being typed for another node must not go to this one.
            field.control().setText(text);
          }
        });
  }

  Node root() {
    return root;
  }
}
