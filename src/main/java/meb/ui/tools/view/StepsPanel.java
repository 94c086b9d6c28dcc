package meb.ui.tools.view;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import meb.teach.ExplanationStep;
import meb.ui.controls.Labels;
import meb.ui.controls.Scrubber;
import meb.ui.tools.StepsTool;

/** The pseudocode with its lit line, and the sentence that goes with it. */
final class StepsPanel {
  private StepsPanel() {}

  static Node of(StepsTool tool, ToolContext context) {
    Scrubber scrubber = new Scrubber("why", tool::seek, tool::step);
    VBox listing = new VBox();
    listing.setId("listing");
    ObjectProperty<Optional<ExplanationStep>> shown = new SimpleObjectProperty<>(Optional.empty());
    shown.subscribe(
        step -> listing.getChildren().setAll(step.map(StepsPanel::lines).orElse(List.of())));
    tool.subscribe(
        () -> {
          scrubber.show((double) tool.timeline().position(), tool.timeline().end(), "Iteration");
          shown.set(tool.explanation());
        });
    // The sentence takes the slack, so that the swarm stays put while it changes.
    Label sentence = Panels.sentence(tool, tool::sentence, "sentence");
    sentence.setMaxHeight(Double.MAX_VALUE);
    sentence.setAlignment(Pos.TOP_LEFT);
    VBox.setVgrow(sentence, Priority.ALWAYS);
    return Panels.column(
        scrubber.root(), listing, sentence, SwarmPanel.of(tool, context.appearance()));
  }

  private static List<Label> lines(ExplanationStep step) {
    List<Label> lines =
        new ArrayList<>(List.of(Labels.label(step.listing().title(), "strong", "small")));
    for (int line = 0; line < step.listing().lines().size(); line++) {
      Label text = Labels.paragraph(step.listing().lines().get(line), "code-line");
      text.pseudoClassStateChanged(Styles.STATE_ACCENT, line == step.line());
      lines.add(text);
    }
    return lines;
  }
}
