package meb.ui.canvas;

import java.util.Set;
import javafx.geometry.Point2D;
import meb.model.Bounds;

/**
 * What dragging means in Draw. Places are in the network's coordinates, and snapped to its grid.
 */
public interface DrawGestures {
  /** Those that follow when this node is dragged. */
  Set<Integer> movingWith(int node);

  void moved(int node, Point2D place);

  void linked(int parent, int child);

  /** A rubber band has been let go. */
  void enclosed(Bounds area);

  /** Alt and an arrow. */
  void nudged(double right, double up);
}
