package meb.ui.tools.view;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import meb.study.WeakSpotStudy;
import meb.ui.tools.WeakSpotsTool;

/** What the map measures, and its table. */
final class WeakSpotsPanel {
  private WeakSpotsPanel() {}

  static Node of(WeakSpotsTool tool) {
    CheckBox best = new CheckBox("Use the best repair");
    best.setId("best-repair");
    best.selectedProperty().bindBidirectional(tool.best());
    return Panels.column(
        Panels.advice(
            "Each node is killed in turn, and the tree repaired. The larger its patch, the more its"
                + " loss would hurt. Lost nodes are those that no repair could reach."),
        Panels.segments(
            List.of(WeakSpotStudy.Measure.values()), WeakSpotStudy.Measure::label, tool.measure()),
        best,
        Panels.remark(tool.remark()),
        Panels.table(
            tool, () -> tool.sorted().map(WeakSpotStudy::table), tool.study(), tool.measure()));
  }
}
