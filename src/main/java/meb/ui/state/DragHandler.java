package meb.ui.state;

import java.util.List;
import javafx.geometry.Point2D;

/** Hears a drag as it goes on, with the nodes that it began on. Places are the network's. */
public interface DragHandler {
  void dragged(List<Integer> nodes, Point2D from, Point2D to, boolean done);
}
