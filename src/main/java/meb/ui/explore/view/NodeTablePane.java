package meb.ui.explore.view;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import meb.edit.Renumbering;
import meb.model.Network;
import meb.report.Cell;
import meb.report.Table;
import meb.study.NodeColumn;
import meb.study.NodeFigures;
import meb.text.Figures;
import meb.ui.controls.Command;
import meb.ui.controls.Labels;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.NodeListing;
import meb.ui.export.Exhibit;
import meb.ui.export.Exhibits;
import org.kordamp.ikonli.feather.Feather;

/** The table of nodes, with its search and its filter. */
final class NodeTablePane {
  private static final double ROW_HEIGHT = 25;

  private final ExploreModel model;
  private final NodeListing listing;
  private final TableView<Integer> table = new TableView<>();
  private final Map<NodeColumn, TableColumn<Integer, Cell>> columns =
      new EnumMap<>(NodeColumn.class);
  private final ColumnWidths widths = new ColumnWidths();
  private final TextField search = new TextField();
  private final NodeCellEditor editor;
  private final VBox root;

  /** Set while the table is being told the selection, which it must not tell back. */
  private boolean syncing;

  NodeTablePane(ExploreModel model, NodeListing listing, IntConsumer reveal) {
    this.model = model;
    this.listing = listing;
    editor = new NodeCellEditor(model, listing, table);
    table.setId("nodes");
    table.setAccessibleText("The nodes");
    table.setFixedCellSize(ROW_HEIGHT);
    Label none = Labels.label("No node transmits", "muted");
    Labels.showWhen(none, listing.transmittersOnly());
    table.setPlaceholder(none);
    table.widthProperty().subscribe((before, now) -> showColumns());
    table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    Stream.of(NodeColumn.values()).forEach(kind -> columns.put(kind, column(kind)));
    table.getColumns().addAll(columns.values());
    table.setSortPolicy(unused -> sort());
    table.getSelectionModel().getSelectedIndices().subscribe(() -> tellSelection(reveal));
    table.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    Exhibits.offer(table, () -> List.of(new Exhibit.Rows(listing.table())));
    VBox.setVgrow(table, Priority.ALWAYS);
    root = new VBox(bar(), table);
    root.getStyleClass().add("node-table");
    listing.rows().subscribe(this::show);
    model.drawMode().on().subscribe(on -> showColumns());
    model.selection().nodes().subscribe(nodes -> showSelection(true));
    model
        .opened()
        .subscribe(
            (before, now) -> {
              search.clear();
              widths.forget();
            });
  }

  private Node bar() {
    search.setId("find-node");
    search.setPromptText("Find a node by its id");
    search.setAccessibleText("Find a node by its id");
    search.textProperty().subscribe((before, text) -> listing.find(text, 0));
    search.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.DOWN || key.getCode() == KeyCode.UP) {
            listing.find(search.getText(), key.getCode() == KeyCode.DOWN ? 1 : -1);
            key.consume();
          }
        });
    Label found = Labels.label("", "muted", "small");
    found.setId("found");
    found.textProperty().bind(listing.found());
    Labels.showWhen(found, editor.message().textProperty().isEmpty());
    CheckBox transmitters = new CheckBox("Transmitters only");
    transmitters.setId("transmitters-only");
    transmitters.setMinWidth(Region.USE_PREF_SIZE);
    transmitters.selectedProperty().bindBidirectional(listing.transmittersOnly());
    HBox bar =
        new HBox(
            search,
            found,
            editor.message(),
            Labels.spacer(),
            transmitters,
            flat(
                new Command("Copy the rows", this::copy).key("Shortcut+C"),
                "copy-nodes",
                Feather.COPY),
            flat(
                new Command("Close the table", () -> listing.open().set(false)),
                "close-table",
                Feather.X));
    bar.getStyleClass().add("table-bar");
    return bar;
  }

  private static Button flat(Command command, String id, Feather icon) {
    Button button = command.iconButton(id, icon);
    button.getStyleClass().add(Styles.FLAT);
    return button;
  }

  private TableColumn<Integer, Cell> column(NodeColumn kind) {
    TableColumn<Integer, Cell> column = new TableColumn<>(kind.heading());
    // The cells watch the rows, so a run changes their text and nothing is rebuilt.
    column.setCellValueFactory(
        row -> listing.rows().map(rows -> cell(rows.figures(), row.getValue(), kind)));
    column.setCellFactory(unused -> editor.cell(kind));
    column.setReorderable(false);
    column.setResizable(false);
    column.getStyleClass().add(kind.isNumeric() ? "numbers" : "words");
    return column;
  }

  private static Cell cell(NodeFigures figures, int node, NodeColumn kind) {
    return node < figures.tree().network().size() ? figures.cell(node, kind) : Cell.EMPTY;
  }

  private boolean sort() {
    listing.sortBy(
        columns.entrySet().stream()
            .filter(column -> table.getSortOrder().indexOf(column.getValue()) == 0)
            .map(
                column ->
                    new NodeListing.Order(
                        column.getKey(),
                        column.getValue().getSortType() == TableColumn.SortType.ASCENDING))
            .findFirst());
    table.scrollTo(0);
    return true;
  }

  private void show(NodeListing.Rows rows) {
    // A run that only reorders the rows must not take the scrolling from the user.
    boolean otherRows = rows.nodes().size() != table.getItems().size();
    if (!rows.nodes().equals(table.getItems())) {
      syncing = true;
      table.getSelectionModel().clearSelection();
      table.getItems().setAll(rows.nodes());
      syncing = false;
    }
    widths.measure(rows.figures());
    showColumns();
    showSelection(otherRows);
  }

  private void showColumns() {
    List<NodeColumn> wanted = listing.columns();
    columns.forEach(
        (kind, column) -> {
          column.setVisible(wanted.contains(kind));
          column.setText(kind.heading(listing.rows().getValue().figures().tree().network()));
          column.setPrefWidth(widths.of(kind, wanted, table.getWidth()));
        });
  }

  private void tellSelection(IntConsumer reveal) {
    if (!syncing) {
      syncing = true;
      Network listed = listing.rows().get().figures().tree().network();
      List<Integer> picked =
          table.getSelectionModel().getSelectedIndices().stream()
              .filter(row -> row >= 0)
              .map(table.getItems()::get)
              .toList();
      model
          .selection()
          .set(
              listing.listsDocument()
                  ? picked
                  : new Renumbering(listed, model.document().network()).ofNodes(picked));
      model.selection().single().ifPresent(reveal::accept);
      syncing = false;
    }
  }

  private void showSelection(boolean scroll) {
    if (syncing || !listing.open().get()) {
      return;
    }
    Set<Integer> selected =
        model
            .selection()
            .on(listing.rows().get().figures().tree().network(), model.document().network());
    List<Integer> nodes = table.getItems();
    int[] rows =
        IntStream.range(0, nodes.size()).filter(row -> selected.contains(nodes.get(row))).toArray();
    if (Arrays.equals(
        rows,
        table.getSelectionModel().getSelectedIndices().stream().mapToInt(row -> row).toArray())) {
      return;
    }
    syncing = true;
    table.getSelectionModel().clearSelection();
    if (rows.length > 1 && rows.length == nodes.size()) {
      table.getSelectionModel().selectAll();
    } else if (rows.length > 0) {
      table.getSelectionModel().selectIndices(rows[0], rows);
      if (scroll) {
        table.scrollTo(Math.max(0, rows[0] - 1));
      }
    }
    syncing = false;
  }

  private void pressed(KeyEvent key) {
    if (key.getTarget() instanceof TextField) {
      return;
    }
    if (key.isShortcutDown() && !key.isShiftDown() && key.getCode() == KeyCode.C) {
      copy();
      key.consume();
    } else if (key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.F2) {
      model.selection().single().ifPresent(node -> editor.begin(node, NodeColumn.ID));
      key.consume();
    }
  }

  private void copy() {
    Table rows = listing.tableToCopy();
    Labels.copy(rows.tabSeparated());
    model
        .status()
        .tell("Copied " + Figures.count(rows.rows().size(), "row") + ", with the headings.");
  }

  void focusSearch() {
    search.requestFocus();
    search.selectAll();
  }

  void focusRows() {
    showSelection(true);
    table.requestFocus();
  }

  Region root() {
    return root;
  }
}
