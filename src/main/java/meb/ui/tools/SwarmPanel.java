package meb.ui.tools;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import meb.draw.CurveChart;
import meb.draw.Drawing;
import meb.draw.ParticleBars;
import meb.draw.SwarmGrid;
import meb.solve.Step;
import meb.ui.canvas.Appearance;
import meb.ui.canvas.DrawingPane;
import meb.ui.controls.Command;
import meb.ui.controls.Labels;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** A swarm after one iteration: all its particles, and one of them in detail. */
final class SwarmPanel {
  private final IntegerProperty picked = new SimpleIntegerProperty();
  private final IntegerProperty page = new SimpleIntegerProperty();
  private final CheckBox byNode = new CheckBox("Land node by node");
  private final Label name = Labels.label("", "strong", "small");
  private final ObjectProperty<Optional<Step.Flew>> flew =
      new SimpleObjectProperty<>(Optional.empty());
  private final DrawingPane grid;
  private final DrawingPane detail;
  private final VBox root;

  /**
   * {@code onChoice} hears of another particle or way of telling, and whether that is node by node.
   */
  SwarmPanel(Appearance appearance, Consumer<Boolean> onChoice) {
    grid = Panels.chart(appearance, "swarm", "The particles", 134);
    detail =
        Panels.chart(appearance, "particle", "The chosen particle, or the swarm's diversity", 104);
    Tooltip.install(
        grid,
        new Tooltip(
            "Click a particle. Blue: the chosen one. Orange: its neighbours. Green: the one that it"
                + " follows."));
    grid.onPointer(
        (x, y, width, height) ->
            flew.get()
                .ifPresent(
                    swarm ->
                        picked.set(
                            new SwarmGrid(swarm.flights(), particle())
                                .particleAt(x, y, width, height))));
    byNode.setId("by-node");
    byNode.getStyleClass().add("small");
    List.of(picked, byNode.selectedProperty())
        .forEach(choice -> choice.addListener((value, before, now) -> onChoice.accept(byNode())));
    List.of(picked, page, flew)
        .forEach(input -> input.addListener((value, before, now) -> redraw()));
    HBox chooser =
        Panels.row(
            shifter("Previous particle", -1, Feather.MINUS),
            shifter("Next particle", 1, Feather.PLUS),
            name,
            Labels.spacer(),
            byNode);
    chooser.getStyleClass().add("scrubber");
    root =
        new VBox(
            4,
            chooser,
            grid,
            Panels.segments(List.of("Degrees and velocity", "Diversity"), page),
            detail);
    Labels.showWhen(root, flew.map(Optional::isPresent));
  }

  private Button shifter(String text, int direction, Ikon icon) {
    return new Command(text, () -> picked.set(Math.floorMod(particle() + direction, size())))
        .iconButton("particle" + direction, icon);
  }

  Node root() {
    return root;
  }

  private int size() {
    return flew.get().map(swarm -> swarm.flights().size()).orElse(1);
  }

  int particle() {
    return Math.min(picked.get(), size() - 1);
  }

  boolean byNode() {
    return byNode.isSelected();
  }

  void show(Optional<Step.Flew> swarm) {
    flew.set(swarm);
  }

  private void redraw() {
    name.setText("Particle " + (particle() + 1) + " of " + size());
    flew.get().ifPresent(swarm -> grid.show(new SwarmGrid(swarm.flights(), particle())));
    chart().ifPresent(detail::show);
  }

  Optional<Drawing> chart() {
    return flew.get()
        .map(
            swarm ->
                page.get() == 0
                    ? new ParticleBars(swarm.flights().get(particle()))
                    : diversity(swarm));
  }

  private static Drawing diversity(Step.Flew swarm) {
    List<CurveChart.Point> points =
        swarm.diversity().stream()
            .map(each -> new CurveChart.Point((double) each.iteration(), each.degrees()))
            .toList();
    return new CurveChart(
        "",
        "Degrees from the swarm's mean, by iteration",
        List.of(new CurveChart.Series("", CurveChart.Style.LINE, points)),
        Optional.empty());
  }
}
