package meb.ui.compare.view;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import meb.report.Table;
import meb.study.TreeDifference;
import meb.ui.compare.CompareModel;
import meb.ui.controls.Choices;
import meb.ui.controls.Labels;
import meb.ui.controls.Tables;
import org.jspecify.annotations.Nullable;

/** Beside the links that differ: the transmitters that make up the difference in energy. */
final class DifferencePanel {
  /** A table that changed faster could not be read. */
  private static final long REFRESH_NANOS = 300_000_000;

  private final CompareModel model;
  private final ComboBox<Pair> pair = Choices.box(List.of(), Pair::label, new Pair(0, 1));
  private final Label summary = Labels.paragraph("", "small");
  private final StackPane holder = new StackPane();
  private final VBox root;
  private @Nullable TreeDifference shown;
  private Set<Integer> picked = Set.of();
  private long refreshedAt;

  private record Pair(int first, int second) {
    String label() {
      return "Pane " + (first + 1) + " against pane " + (second + 1);
    }
  }

  DifferencePanel(CompareModel model) {
    this.model = model;
    pair.setId("pair");
    pair.setAccessibleText("The panes to hold against each other");
    summary.setId("difference");
    Labels.showWhen(pair, model.lanes().map(lanes -> lanes.size() > CompareModel.FEWEST_LANES));
    model.lanes().map(List::size).subscribe(this::offerPairs);
    VBox.setVgrow(holder, Priority.ALWAYS);
    root = new VBox(Labels.label("Who makes the difference", "heading"), pair, summary, holder);
    root.getStyleClass().addAll("section", "paper", "difference-panel");
    Labels.showWhen(root, model.linksThatDiffer());
  }

  private void offerPairs(int panes) {
    Pair before = pair.getValue();
    pair.getItems()
        .setAll(
            IntStream.range(0, panes)
                .boxed()
                .flatMap(
                    first ->
                        IntStream.range(first + 1, panes)
                            .mapToObj(second -> new Pair(first, second)))
                .toList());
    pair.setValue(pair.getItems().contains(before) ? before : pair.getItems().get(0));
  }

  /** The node of the selected row, which the panes ring. */
  Set<Integer> picked() {
    return root.isVisible() ? picked : Set.of();
  }

  void refresh(long now) {
    if (!root.isVisible() || Math.abs(now - refreshedAt) < REFRESH_NANOS) {
      return;
    }
    refreshedAt = now;
    TreeDifference difference = model.difference(pair.getValue().first, pair.getValue().second);
    if (!difference.equals(shown)) {
      shown = difference;
      picked = Set.of();
      summary.setText(difference.summary());
      holder.getChildren().setAll(view(difference));
    }
  }

  private Node view(TreeDifference difference) {
    Table table = difference.table();
    TableView<Table.Row> view = Tables.view(table, row -> {});
    view.setId("difference-table");
    view.setMinHeight(0);
    view.setPlaceholder(Labels.label("Every node pays the same", "muted"));
    view.getSelectionModel()
        .selectedItemProperty()
        .subscribe(
            (before, row) ->
                picked =
                    row == null
                        ? Set.of()
                        : Set.of(difference.transmitters().get(table.rows().indexOf(row))));
    return view;
  }

  Node root() {
    return root;
  }
}
