package meb.ui.parts;

import java.util.List;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.model.BroadcastTree;

/** What is on the canvas: the document's tree or, while {@code repairing}, a stage on its way. */
public record Display(BroadcastTree tree, Emphasis emphasis, boolean repairing) {
  public Display with(List<Mark> marks) {
    return new Display(tree, emphasis.with(marks), repairing);
  }
}
