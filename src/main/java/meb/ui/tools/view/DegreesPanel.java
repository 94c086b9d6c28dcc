package meb.ui.tools.view;

import javafx.scene.Node;
import javafx.scene.control.Label;
import meb.ui.controls.Labels;
import meb.ui.tools.DegreesTool;
import org.kordamp.ikonli.feather.Feather;

/** The chosen node's degree, and what it does to the tree. */
final class DegreesPanel {
  private DegreesPanel() {}

  static Node of(DegreesTool tool) {
    Label heading = Labels.label("", "strong");
    tool.subscribe(() -> heading.setText(tool.heading()));
    return Panels.column(
        Panels.advice(
            "A node's power degree is how many others its disc covers, the source apart. Each ring"
                + " is a degree, with its price. Click a node to choose it, then drag outward or"
                + " inward."),
        heading,
        Panels.sentence(tool, tool::sentence, "sentence"),
        Panels.remark(tool.remark()),
        Panels.row(
            Panels.button("narrow", "Lower (←)", Feather.MINUS, () -> tool.step(-1)),
            Panels.button("widen", "Raise (→)", Feather.PLUS, () -> tool.step(1))));
  }
}
