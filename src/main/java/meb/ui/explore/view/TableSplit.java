package meb.ui.explore.view;

import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.NodeListing;
import org.jspecify.annotations.Nullable;

/** The canvas and, once it is asked for, the table of nodes below it. */
final class TableSplit {
  private static final double CANVAS_SHARE = 0.68;

  private final ExploreModel model;
  private final NodeListing listing;
  private final NetworkArea area;
  private final SplitPane root;

  /** Made when it is first shown, which keeps it out of the window's start. */
  private @Nullable NodeTablePane table;

  TableSplit(ExploreModel model, NodeListing listing, NetworkArea area) {
    this.model = model;
    this.listing = listing;
    this.area = area;
    root = new SplitPane(area.root());
    root.setOrientation(Orientation.VERTICAL);
    root.setMinSize(0, 0);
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
      root.getItems().add(table().root());
      root.setDividerPositions(CANVAS_SHARE);
      table().focusRows();
    } else {
      root.getItems().remove(table().root());
      area.view().requestFocus();
    }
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
