package meb.ui.tools.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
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
import meb.draw.Drawing;
import meb.model.InputException;
import meb.report.Table;
import meb.solve.Parameter;
import meb.study.Study;
import meb.ui.canvas.Appearance;
import meb.ui.canvas.DrawingPane;
import meb.ui.controls.Choices;
import meb.ui.controls.Command;
import meb.ui.controls.Field;
import meb.ui.controls.Labels;
import meb.ui.controls.Scrubber;
import meb.ui.controls.Tables;
import meb.ui.state.Status;
import meb.ui.tools.StudyTool;
import meb.ui.tools.Tool;
import org.kordamp.ikonli.Ikon;

/** The pieces that tools' panels are made of. */
final class Panels {
  private static final int MOST_ROWS_UNSCROLLED = 5;
  private static final double LEAST_TABLE_HEIGHT = 110;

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

  /** A line that is there only while it has something to say. */
  static Label remark(ObservableValue<String> text) {
    Label label = Labels.paragraph("", "muted");
    label.textProperty().bind(text);
    Labels.showWhen(label, label.textProperty().isNotEmpty());
    return label;
  }

  static Label sentence(Tool tool, Supplier<String> text, String styleClass) {
    Label label = Labels.paragraph("", styleClass);
    label.setId("sentence");
    tool.subscribe(() -> label.setText(text.get()));
    return label;
  }

  /** A short field within a sentence. The status line says why it is wrong, or how it is read. */
  static TextField inline(Status status, Field<?> field, String id, String name) {
    TextField control = field.control();
    control.setId(id);
    control.setPrefColumnCount(4);
    control.setAccessibleText(name);
    control.setTooltip(new Tooltip(name));
    field
        .problem()
        .subscribe(
            (before, problem) -> {
              if (problem.isEmpty()) {
                status.tell(field.remark().get());
              } else {
                status.warn(problem);
              }
            });
    field
        .remark()
        .subscribe(
            (before, remark) -> {
              if (!remark.isEmpty()) {
                status.tell(remark);
              }
            });
    return control;
  }

  /** A button that acts on fields. If one is wrong, the status line says why. */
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
    return button;
  }

  static Field<Double> number(
      String name, double initial, double least, double most, boolean whole) {
    return Field.number(new Parameter(name, name, "", initial, least, most, whole), initial);
  }

  /** Buttons of which one is always down. */
  static <T> Node segments(List<T> values, Function<T, String> label, Property<T> chosen) {
    HBox row = new HBox();
    row.getStyleClass().add("views");
    for (T value : values) {
      row.getChildren()
          .add(
              Choices.tab(
                  label.apply(value), chosen.map(value::equals), () -> chosen.setValue(value)));
    }
    return row;
  }

  static Node scrubber(Tool tool) {
    Scrubber scrubber =
        new Scrubber(
            "playback",
            step -> tool.playback().ifPresent(playback -> playback.seek(step)),
            tool::step);
    tool.subscribe(
        () ->
            tool.playback()
                .ifPresent(
                    playback ->
                        scrubber.show(playback.shownPosition(), playback.end(), playback.noun())));
    return scrubber.root();
  }

  /** The tool's chart, which is there only while it has one. */
  static DrawingPane chart(
      Tool tool, Appearance appearance, String id, String name, double height) {
    DrawingPane pane = chart(appearance, id, name, height);
    tool.subscribe(
        () -> {
          Optional<Drawing> chart = tool.chart();
          chart.ifPresent(pane::show);
          pane.setVisible(chart.isPresent());
          pane.setAccessibleText(
              name + (tool instanceof StudyTool<?> study ? study.unfinishedMark() : ""));
        });
    return pane;
  }

  static DrawingPane chart(Appearance appearance, String id, String name, double height) {
    DrawingPane chart = new DrawingPane(appearance);
    chart.setId(id);
    chart.setAccessibleText(name);
    chart.minHeightProperty().bind(appearance.zoom().multiply(height));
    return chart;
  }

  /** The study's table, in whatever height is left. Its selection is the tool's picked row. */
  static Node table(StudyTool<?> tool) {
    return table(tool, () -> tool.study().get().map(Study::table), tool.study());
  }

  /** The same for a table that is made anew whenever one of the inputs changes. */
  static Node table(
      StudyTool<?> tool, Supplier<Optional<Table>> current, ObservableValue<?>... inputs) {
    StackPane holder = new StackPane();
    holder.setAlignment(Pos.TOP_LEFT);
    VBox.setVgrow(holder, Priority.ALWAYS);
    ObjectProperty<Optional<TableView<Table.Row>>> shown =
        new SimpleObjectProperty<>(Optional.empty());
    List<Table.Row> rows = new ArrayList<>();
    Runnable select = () -> shown.get().ifPresent(view -> select(view, rows, tool.picked().get()));
    tool.picked().subscribe((before, now) -> select.run());
    Runnable rebuild =
        () -> {
          Optional<Table> table =
              current
                  .get()
                  .map(
                      found ->
                          new Table(
                              found.title() + tool.unfinishedMark(),
                              found.caption(),
                              found.headings(),
                              found.rows()));
          rows.clear();
          table.ifPresent(found -> rows.addAll(found.rows()));
          shown.set(table.map(found -> view(found, tool.picked())));
          holder.getChildren().setAll(shown.get().stream().toList());
          select.run();
        };
    rebuild.run();
    Stream.of(inputs).forEach(input -> input.addListener((any, before, now) -> rebuild.run()));
    tool.remark().subscribe((before, now) -> rebuild.run());
    return holder;
  }

  private static TableView<Table.Row> view(Table table, IntegerProperty picked) {
    TableView<Table.Row> view = Tables.view(table, row -> {});
    if (table.rows().size() > MOST_ROWS_UNSCROLLED) {
      view.setMinHeight(LEAST_TABLE_HEIGHT);
      view.setPrefHeight(LEAST_TABLE_HEIGHT);
    } else {
      view.setMaxHeight(Region.USE_PREF_SIZE);
    }
    view.getSelectionModel()
        .selectedItemProperty()
        .subscribe(
            (before, now) -> {
              if (now != null) {
                picked.set(table.rows().indexOf(now));
              }
            });
    return view;
  }

  private static void select(TableView<Table.Row> view, List<Table.Row> rows, int picked) {
    if (picked >= 0
        && picked < rows.size()
        && !rows.get(picked).equals(view.getSelectionModel().getSelectedItem())) {
      view.getSelectionModel().select(rows.get(picked));
      view.scrollTo(Math.max(0, view.getSelectionModel().getSelectedIndex() - 1));
    }
  }
}
