package meb.ui.tools.view;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import meb.report.Table;
import meb.study.DiscStudy;
import meb.study.TreeDifference;
import meb.ui.controls.Labels;
import meb.ui.controls.Tables;
import meb.ui.tools.DiscTool;
import org.kordamp.ikonli.feather.Feather;

/** Who depends on a disc, the trees without it, and who pays for those. */
final class DiscPanel {
  private static final double LEAST_TABLE_HEIGHT = 110;

  private DiscPanel() {}

  static Node of(DiscTool tool) {
    Node trees = Panels.table(tool);
    VBox.setVgrow(trees, Priority.NEVER);
    Label advice = Panels.advice("Pick a row to see its tree, or click another transmitter.");
    VBox changes = changes(tool);
    Labels.showWhen(advice, changes.visibleProperty().not());
    return Panels.column(
        text(tool, DiscStudy::heading, "disc-heading", "strong"),
        text(tool, DiscStudy::reach, "disc-reach", "small"),
        text(tool, tool::verdict, "sentence", "sentence"),
        Panels.remark(tool.remark()),
        trees,
        text(tool, study -> study.changes(tool.picked().get()), "disc-changes", "small"),
        advice,
        changes);
  }

  private static Label text(
      DiscTool tool, Function<DiscStudy, String> words, String id, String styleClass) {
    Label label = Panels.sentence(tool, () -> tool.study().get().map(words).orElse(""), styleClass);
    label.setId(id);
    Labels.showWhen(label, label.textProperty().isNotEmpty());
    return label;
  }

  private static VBox changes(DiscTool tool) {
    ObjectProperty<Optional<TreeDifference>> shown = new SimpleObjectProperty<>(Optional.empty());
    Button keep = Panels.button("keep-disc", "Keep this tree", Feather.CHECK, tool::keep);
    VBox changes = new VBox(6);
    shown.subscribe(
        (before, now) -> {
          changes.getChildren().clear();
          now.ifPresent(
              difference -> {
                TableView<Table.Row> table = Tables.view(difference.table(), row -> {});
                table.setMinHeight(LEAST_TABLE_HEIGHT);
                table.setPrefHeight(LEAST_TABLE_HEIGHT);
                VBox.setVgrow(table, Priority.ALWAYS);
                changes.getChildren().addAll(table, keep);
              });
        });
    tool.subscribe(() -> shown.set(tool.difference()));
    Labels.showWhen(changes, shown.map(Optional::isPresent));
    VBox.setVgrow(changes, Priority.ALWAYS);
    return changes;
  }
}
