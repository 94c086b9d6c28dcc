package meb.ui.state;

import java.util.List;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.model.BroadcastTree;

/** What is on the canvas: the document's tree or, while {@code repairing}, a stage on its way. */
public record ShownTree(BroadcastTree tree, Emphasis emphasis, boolean repairing) {
  /** What is being spent on the canvas. */
  public double energy() {
    return emphasis.energy().orElse(tree.energy());
  }

  public ShownTree with(List<Mark> marks) {
    return new ShownTree(tree, emphasis.with(marks), repairing);
  }
}
