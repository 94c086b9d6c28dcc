package meb.ui.explore.view;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import meb.ui.controls.Labels;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.NodeListing;
import org.jspecify.annotations.Nullable;

/** The place in the side panel that holds the table of nodes, once that is asked for. */
final class TableSlot {
  private final ExploreModel model;
  private final NodeListing listing;
  private final NetworkArea area;
  private final StackPane root = new StackPane();

  /** Made when it is first shown, which keeps it out of the window's start. */
  private @Nullable NodeTablePane table;

  TableSlot(ExploreModel model, NodeListing listing, NetworkArea area) {
    this.model = model;
    this.listing = listing;
    this.area = area;
    Labels.showWhen(root, listing.open());
    listing.open().subscribe((before, open) -> show(open));
  }

  private NodeTablePane table() {
    if (table == null) {
      table = new NodeTablePane(model, listing, area::reveal);
    }
    return table;
  }

  private void show(boolean open) {
    if (open) {

      root.getChildren().add(table().root());
      table().focusRows();
    } else {
      root.getChildren().clear();
      area.view().requestFocus();
    }
  }

  ObservableValue<Boolean> open() {
    return listing.open();
  }

  void toggle() {
    listing.open().set(!listing.open().get());
  }

  void find() {
    listing.open().set(true);
    table().focusSearch();
  }

  Node root() {
    return root;
  }
}
