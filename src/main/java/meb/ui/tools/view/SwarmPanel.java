package meb.ui.tools.view;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import meb.ui.canvas.Appearance;
import meb.ui.canvas.DrawingPane;
import meb.ui.controls.Command;
import meb.ui.controls.Labels;
import meb.ui.tools.StepsTool;
import meb.ui.tools.SwarmChoice;
import org.kordamp.ikonli.feather.Feather;

/** A swarm after one iteration: all its particles, and one of them in detail. */
final class SwarmPanel {
  private SwarmPanel() {}

  static Node of(StepsTool tool, Appearance appearance) {
    SwarmChoice swarm = tool.swarm();
    DrawingPane grid = Panels.chart(appearance, "swarm", "The particles", 134);
    Tooltip.install(
        grid,
        new Tooltip(
            "Click a particle. Blue: the chosen one. Orange: its neighbours. Green: the one that it"
                + " follows."));
    grid.onPointer(
        (x, y, width, height) ->
            swarm
                .grid()
                .ifPresent(shown -> swarm.picked().set(shown.particleAt(x, y, width, height))));
    CheckBox byNode = new CheckBox("Land node by node");
    byNode.setId("by-node");
    byNode.getStyleClass().add("small");
    byNode.selectedProperty().bindBidirectional(swarm.byNode());
    Label name = Labels.label("", "strong", "small");
    tool.subscribe(
        () -> {
          name.setText("Particle " + (swarm.particle() + 1) + " of " + swarm.size());
          swarm.grid().ifPresent(grid::show);
        });
    HBox chooser =
        Panels.row(
            new Command("Previous particle", () -> swarm.shift(-1))
                .iconButton("particle-1", Feather.MINUS),
            new Command("Next particle", () -> swarm.shift(1))
                .iconButton("particle1", Feather.PLUS),
            name,
            Labels.spacer(),
            byNode);
    chooser.getStyleClass().add("scrubber");
    VBox root =
        new VBox(
            4,
            chooser,
            grid,
            Panels.segments(
                List.of(SwarmChoice.Detail.values()), SwarmChoice.Detail::label, swarm.detail()),
            Panels.chart(
                tool,
                appearance,
                "particle",
                "The chosen particle, or the swarm's diversity",
                104));
    Labels.showWhen(root, swarm.swarm().map(Optional::isPresent));
    return root;
  }
}
