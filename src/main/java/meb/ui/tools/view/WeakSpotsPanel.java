package meb.ui.tools.view;

import java.util.List;
import javafx.scene.Node;
import meb.study.WeakSpotStudy;
import meb.ui.tools.WeakSpotsTool;

/** What the map measures, and its table. */
final class WeakSpotsPanel {
  private WeakSpotsPanel() {}

  static Node of(WeakSpotsTool tool) {
    return Panels.column(
        Panels.advice(
            "Each node is killed in turn, and the tree repaired. The larger its patch, the more its"
                + " loss would hurt. Lost nodes are those that no repair could reach."),
        Panels.segments(
            List.of(WeakSpotStudy.Measure.values()), WeakSpotStudy.Measure::label, tool.measure()),
        Panels.remark(tool.remark()),
        Panels.table(tool));
  }
}
