package meb.ui.explore.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import meb.report.Cell;
import meb.study.NodeColumn;
import meb.ui.controls.Field;
import meb.ui.controls.Labels;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.NodeListing;
import org.jspecify.annotations.Nullable;

/**
 * Typing into the table of nodes, in Draw. TableView's own editing would drop a wrong text; this
 * keeps it in its cell and says why it is refused.
 */
final class NodeCellEditor {
  private final ExploreModel model;
  private final NodeListing listing;
  private final TableView<Integer> table;
  private final Label message = Labels.label("", "small");
  private final ObjectProperty<Optional<Editing>> editing =
      new SimpleObjectProperty<>(Optional.empty());

  private record Editing(int node, NodeColumn column, Field<String> field) {}

  NodeCellEditor(ExploreModel model, NodeListing listing, TableView<Integer> table) {
    this.model = model;
    this.listing = listing;
    this.table = table;
    message.setId("cell-problem");
    model.selection().nodes().subscribe((before, now) -> end());
    model.drawMode().on().subscribe((before, now) -> end());
  }

  /** Why the text is refused, or how it is read. */
  Label message() {
    return message;
  }

  TableCell<Integer, Cell> cell(NodeColumn column) {
    return new EditableCell(column);
  }

  void begin(int node, NodeColumn column) {
    if (!model.drawMode().on().get()) {
      model.status().tell("Switch to Draw to type into the table.");
    } else if (listing.listsDocument()) {
      column
          .field()
          .ifPresent(
              kind ->
                  open(
                      new Editing(
                          node, column, NodeFields.of(model, kind, () -> Optional.of(node)))));
    }
  }

  private void open(Editing opened) {
    Field<String> field = opened.field;
    TextField control = field.control();
    control.setId("cell-editor");
    Stream.of(field.problem(), field.remark())
        .forEach(text -> text.subscribe((before, now) -> explain(field)));
    control.addEventHandler(KeyEvent.KEY_PRESSED, key -> pressed(key, opened));
    control
        .focusedProperty()
        .subscribe(
            (before, focused) -> {
              if (!focused && editing.get().equals(Optional.of(opened))) {
                if (!field.problem().get().isEmpty()) {
                  model.status().warn("Not changed. " + field.problem().get());
                }
                end();
              }
            });
    editing.set(Optional.of(opened));
    control.applyCss();
    control.requestFocus();
    control.selectAll();
  }

  private void explain(Field<String> field) {
    boolean wrong = !field.problem().get().isEmpty();
    message.setText(wrong ? field.problem().get() : field.remark().get());
    message.pseudoClassStateChanged(Styles.STATE_DANGER, wrong);
  }

  /** Enter and Escape go back to the rows, and Tab on to the next cell that can be typed in. */
  private void pressed(KeyEvent key, Editing open) {
    KeyCode code = key.getCode();
    if (code != KeyCode.ENTER && code != KeyCode.ESCAPE && code != KeyCode.TAB) {
      return;
    }
    key.consume();
    if (open.field.problem().get().isEmpty()) {
      table.requestFocus();
      end();
      if (code == KeyCode.TAB) {
        List<NodeColumn> typed =
            listing.columns().stream().filter(column -> column.field().isPresent()).toList();
        begin(
            open.node,
            typed.get(
                Math.floorMod(
                    typed.indexOf(open.column) + (key.isShiftDown() ? -1 : 1), typed.size())));
      }
    }
  }

  private void end() {
    Optional<Editing> ended = editing.get();
    editing.set(Optional.empty());
    ended.ifPresent(open -> open.field.apply());
    message.setText("");
  }

  private final class EditableCell extends TableCell<Integer, Cell> {
    private final NodeColumn column;
    private final InvalidationListener onEditing = any -> show();

    EditableCell(NodeColumn column) {
      this.column = column;
      editing.addListener(new WeakInvalidationListener(onEditing));
      setOnMouseClicked(
          click -> {
            if (click.getClickCount() == 2 && getGraphic() == null) {
              node().ifPresent(node -> begin(node, column));
            }
          });
    }

    private Optional<Integer> node() {
      return getIndex() >= 0 && getIndex() < table.getItems().size()
          ? Optional.of(table.getItems().get(getIndex()))
          : Optional.empty();
    }

    @Override
    protected void updateItem(@Nullable Cell cell, boolean empty) {
      super.updateItem(cell, empty);
      show();
    }

    @Override
    protected boolean isItemChanged(@Nullable Cell before, @Nullable Cell now) {
      // An equal value may be another node's.
      return editing.get().isPresent() || super.isItemChanged(before, now);
    }

    private void show() {
      Optional<TextField> control =
          editing
              .get()
              .filter(open -> open.column == column && node().equals(Optional.of(open.node)))
              .map(open -> open.field.control());
      setGraphic(control.orElse(null));
      setText(control.isPresent() || getItem() == null ? "" : getItem().text());
    }
  }
}
