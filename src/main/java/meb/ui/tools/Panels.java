package meb.ui.tools;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import meb.model.InputException;
import meb.report.Table;
import meb.solve.Parameter;
import meb.text.Decimals;
import meb.ui.canvas.Appearance;
import meb.ui.canvas.DrawingPane;
import meb.ui.controls.Choices;
import meb.ui.controls.Command;
import meb.ui.controls.Field;
import meb.ui.controls.Labels;
import meb.ui.controls.Tables;
import meb.ui.state.Status;
import org.kordamp.ikonli.Ikon;

/** The pieces that tools' panels are made of. */
final class Panels {
  private Panels() {}

  static VBox column(Node... parts) {
    VBox column = new VBox(parts);
    column.getStyleClass().add("tool");
    return column;
  }

  static HBox row(Node... parts) {
    HBox row = new HBox(6, parts);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  static Label advice(String text) {
    return Labels.paragraph(text, "muted", "small");
  }

  static Button button(String id, String text, Ikon icon, Runnable effect) {
    Button button = new Command(text, effect).button(id, text, icon);
    button.setTooltip(null);
    return button;
  }

  /** A short field within a sentence. While it is wrong, its tooltip says why. */
  static TextField inline(Field<?> field, String id, String name) {
    TextField control = field.control();
    control.setId(id);
    control.setPrefColumnCount(4);
    control.setAccessibleText(name);
    control
        .tooltipProperty()
        .bind(field.problem().map(text -> new Tooltip(text.isEmpty() ? name : text)));
    return control;
  }

  /**
   * A button that acts on fields, as Enter in one of them does. If one is wrong, the status line
   * says why.
   */
  static Button applying(
      Status status, String id, String text, Runnable effect, Field<?>... fields) {
    Button button = new Button(text);
    button.setId(id);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(
        event -> {
          try {
            Stream.of(fields)
                .map(field -> field.problem().get())
                .filter(problem -> !problem.isEmpty())
                .findFirst()
                .ifPresentOrElse(status::warn, effect);
          } catch (InputException problem) {
            status.refuse(problem);
          }
        });
    Stream.of(fields).forEach(field -> field.control().setOnAction(event -> button.fire()));
    return button;
  }

  static Field<Double> number(
      String name, double initial, double least, double most, boolean whole) {
    return Field.number(new Parameter(name, name, "", initial, least, most, whole), initial);
  }

  /** Any amount from 0 up, or none for an empty field. */
  static Field<OptionalDouble> amount(String name) {
    return new Field<>(
        "",
        text -> {
          OptionalDouble value = Decimals.parse(text);
          if (!text.isEmpty() && value.orElse(-1) < 0) {
            throw new InputException(name + " must be a number of 0 or more");
          }
          return value;
        });
  }

  /** Buttons of which one is always down. */
  static Node segments(List<String> labels, IntegerProperty chosen) {
    HBox row = new HBox();
    row.getStyleClass().add("views");
    IntStream.range(0, labels.size())
        .forEach(
            index ->
                row.getChildren()
                    .add(
                        Choices.tab(
                            labels.get(index), chosen.isEqualTo(index), () -> chosen.set(index))));
    return row;
  }

  static DrawingPane chart(Appearance appearance, String id, String name, double height) {
    DrawingPane chart = new DrawingPane(appearance);
    chart.setId(id);
    chart.setAccessibleText(name);
    chart.minHeightProperty().bind(appearance.zoom().multiply(height));
    return chart;
  }

  /** A table whose selection, by mouse or keys, gives the row's place in {@code table}. */
  static TableView<Table.Row> table(Table table, IntConsumer selected) {
    TableView<Table.Row> view = Tables.view(table, row -> {});
    view.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (value, before, now) -> {
              if (now != null) {
                selected.accept(table.rows().indexOf(now));
              }
            });
    return view;
  }

  /** Holds what a study has found, and takes whatever height is left. */
  static <T> StackPane results(Study<T> study, Function<T, Node> view) {
    StackPane holder = new StackPane();
    holder.setAlignment(Pos.TOP_LEFT);
    VBox.setVgrow(holder, Priority.ALWAYS);
    study
        .result()
        .subscribe(result -> holder.getChildren().setAll(result.map(view).stream().toList()));
    return holder;
  }

  /** Lets a long table shrink to the room that there is. */
  static Node filling(TableView<Table.Row> table) {
    table.setMinHeight(110);
    table.setPrefHeight(110);
    return table;
  }
}
