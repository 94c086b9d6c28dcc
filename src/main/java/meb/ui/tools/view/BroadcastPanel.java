package meb.ui.tools.view;

import javafx.scene.Node;
import meb.ui.tools.BroadcastTool;
import org.kordamp.ikonli.feather.Feather;

/** How far the packet has come, and what that has cost. */
final class BroadcastPanel {
  private BroadcastPanel() {}

  static Node of(BroadcastTool tool, ToolContext context) {
    return Panels.column(
        Panels.advice(
            "A node sends once, when it has heard the packet. It pays for its farthest child, and"
                + " all who are nearer hear it for free. Orange nodes have heard nothing yet."),
        Panels.scrubber(tool),
        Panels.sentence(tool, tool::sentence, "sentence"),
        Panels.chart(tool, context.appearance(), "spending", "Energy spent by each hop", 200),
        Panels.button("send", "Send again", Feather.SEND, tool::send));
  }
}
