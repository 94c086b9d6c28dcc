package meb.ui.tools.view;

import javafx.scene.Node;
import meb.ui.canvas.DrawingPane;
import meb.ui.tools.TradeoffTool;
import org.kordamp.ikonli.feather.Feather;

/** The front as a chart and a table. */
final class TradeoffPanel {
  private TradeoffPanel() {}

  static Node of(TradeoffTool tool, ToolContext context) {
    DrawingPane chart =
        Panels.chart(
            tool, context.appearance(), "front", "Energy against the busiest node's power", 210);
    chart.onPointer(tool::pickAt);
    return Panels.column(
        Panels.advice(
            "Sparing the busiest node costs energy. Click a point, or press ← and →, to see its"
                + " tree."),
        chart,
        Panels.remark(tool.remark()),
        Panels.table(tool),
        Panels.button("keep", "Keep this tree", Feather.CHECK, tool::keep));
  }
}
