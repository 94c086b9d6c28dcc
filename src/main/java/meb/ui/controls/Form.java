package meb.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Labelled controls in rows, above a line that explains the first wrong or doubtful one. */
public final class Form {
  private static final Insets ROW_MARGIN = new Insets(4, 0, 4, 0);

  private final GridPane grid = new GridPane(12, 0);
  private final Label problem = Labels.paragraph("", "problem");
  private final VBox root = new VBox(4, grid, problem);
  private final BooleanProperty invalid = new SimpleBooleanProperty();
  private final List<Field<?>> fields = new ArrayList<>();

  public Form() {
    root.getStyleClass().add("form");
  }

  public void add(String label, Control control) {
    Label name = new Label(label);
    name.setLabelFor(control);
    name.setMinWidth(Region.USE_PREF_SIZE);
    control.setId(label.toLowerCase(Locale.ROOT).replace(' ', '-') + "-field");
    control.setMinWidth(Region.USE_PREF_SIZE);
    control.setMaxWidth(Double.MAX_VALUE);
    // A margin, unlike the grid's gap, goes away with a hidden row.
    List.of(name, control).forEach(part -> GridPane.setMargin(part, ROW_MARGIN));
    grid.addRow(grid.getRowCount(), name, control);
  }

  /** The rows that {@code adding} adds are there only while the condition holds. */
  public void onlyWhen(ObservableValue<Boolean> condition, Runnable adding) {
    int first = grid.getChildren().size();
    adding.run();
    grid.getChildren().stream().skip(first).forEach(part -> Labels.showWhen(part, condition));
  }

  public void add(String label, Field<?> field) {
    add(label, field.control());
    fields.add(field);
    Stream.of(field.problem(), field.remark())
        .forEach(text -> text.subscribe((before, now) -> refresh()));
  }

  private void refresh() {
    String wrong = first(each -> each.problem().get());
    invalid.set(!wrong.isEmpty());
    problem.setText(invalid.get() ? wrong : first(each -> each.remark().get()));
    problem.pseudoClassStateChanged(Styles.STATE_DANGER, invalid.get());
  }

  private String first(Function<Field<?>, String> text) {
    return fields.stream().map(text).filter(each -> !each.isEmpty()).findFirst().orElse("");
  }

  /** Adds a few words beside the last row. */
  public void explain(String text) {
    grid.add(Labels.paragraph(text, "explanation"), 2, grid.getRowCount() - 1);
  }

  public BooleanBinding invalid() {
    return Bindings.createBooleanBinding(invalid::get, invalid);
  }

  public Node root() {
    return root;
  }
}
