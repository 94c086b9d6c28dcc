package meb.ui.tools.view;

import javafx.scene.Node;
import meb.ui.tools.BroadcastTool;

/** How far the packet has come, and what that has cost. */
final class BroadcastPanel {
  private BroadcastPanel() {}

  static Node of(BroadcastTool tool, ToolContext context) {
    return Panels.column(
        Panels.advice(
            "The packet follows the arrows: a node takes it from its parent, and then sends once."
                + " It pays for its farthest child, and the nearer ones hear it for free. Orange"
                + " nodes still wait for their parent. Play sends it again."),
        Panels.scrubber(tool),
        Panels.sentence(tool, tool::sentence, "sentence"),
        Panels.chart(tool, context.appearance(), "spending", "Energy spent by each hop", 200));
  }
}
