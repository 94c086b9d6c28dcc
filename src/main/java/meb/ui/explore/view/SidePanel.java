package meb.ui.explore.view;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import meb.draw.ConvergenceChart;
import meb.draw.ConvergenceChart.Level;
import meb.draw.Ink;
import meb.draw.TimelineChart;
import meb.solve.Algorithm;
import meb.solve.Result;
import meb.solve.Sample;
import meb.solve.catalogue.Catalogue;
import meb.text.Figures;
import meb.ui.explore.ExploreModel;
import meb.ui.parts.Appearance;
import meb.ui.parts.DrawingPane;
import meb.ui.parts.Texts;

/** Beside the network: its figures, the charts, and the offer of a better tree. */
final class SidePanel {
  /** Figures that change faster cannot be read, and redrawing them would slow the solver. */
  private static final long REFRESH_NANOS = 60_000_000;

  private final ExploreModel model;
  private final EnergySummary summary;
  private final Label progress = Texts.label("", "muted", "small");
  private final DrawingPane convergence;
  private final DrawingPane timeline;
  private final VBox root = new VBox();
  private long refreshedAt;

  SidePanel(ExploreModel model, Appearance appearance, ExploreCommands commands) {
    this.model = model;
    summary = new EnergySummary(model);
    convergence = chart("convergence", "Convergence chart", appearance, 190);
    timeline = chart("timeline", "Energy along time", appearance, 140);
    progress.setId("progress");
    VBox convergenceSection =
        section(
            new HBox(Texts.label("Convergence", "heading"), Texts.spacer(), progress), convergence);
    VBox timelineSection = section(Texts.label("Changes", "heading"), timeline);
    VBox hints = section(Texts.label("Try this", "heading"), hints());
    VBox.setVgrow(convergenceSection, Priority.ALWAYS);
    Texts.showWhen(timelineSection, model.history().current().map(now -> !now.events().isEmpty()));
    Texts.showWhen(hints, timelineSection.visibleProperty().not());
    root.getChildren()
        .addAll(
            summary.root(),
            convergenceSection,
            timelineSection,
            hints,
            new OfferCard(model, commands.acceptOffer).root());
    root.getStyleClass().add("side-panel");
  }

  private static DrawingPane chart(String id, String name, Appearance appearance, double height) {
    DrawingPane chart = new DrawingPane(appearance);
    chart.setId(id);
    chart.setAccessibleText(name);
    chart.setPrefHeight(height);
    VBox.setVgrow(chart, Priority.ALWAYS);
    return chart;
  }

  private static VBox section(Node heading, Node content) {
    VBox section = new VBox(heading, content);
    section.getStyleClass().add("section");
    return section;
  }

  private static Node hints() {
    GridPane hints = new GridPane(12, 5);
    hints.addRow(0, Texts.label("Space", "key"), new Label("Watch the search"));
    hints.addRow(1, Texts.label("Point", "key"), new Label("See what a node pays"));
    hints.addRow(2, Texts.label("Click", "key"), new Label("Kill a node, or add one"));
    hints.addRow(3, Texts.label("Drag", "key"), new Label("Move a node, or pan"));
    return hints;
  }

  Node root() {
    return root;
  }

  void refresh(long now) {
    if (Math.abs(now - refreshedAt) < REFRESH_NANOS) {
      return;
    }
    refreshedAt = now;
    summary.refresh();
    refreshConvergence(model.charted());
    timeline.show(new TimelineChart(model.document().events()));
  }

  private void refreshConvergence(Result run) {
    boolean search =
        Catalogue.find(run.setup().algorithm())
            .filter(each -> each.kind() == Algorithm.Kind.CONSTRUCTIVE)
            .isEmpty();
    List<Sample> samples = search ? run.convergence() : List.of();
    List<Level> levels = new ArrayList<>();
    model.yardsticks().bip().ifPresent(bip -> levels.add(new Level("BIP", bip, Ink.MUTED)));
    model
        .yardsticks()
        .known()
        .ifPresent(known -> levels.add(new Level(known.label(), known.energy(), Ink.NEW_LINK)));
    if (!run.equals(model.document().result()) && model.document().tree().spans()) {
      levels.add(new Level("Tree on screen", model.document().tree().energy(), Ink.CUT_OFF));
    }
    boolean playsSearch = model.controls().algorithm().get().kind() != Algorithm.Kind.CONSTRUCTIVE;
    convergence.show(
        new ConvergenceChart(
            samples,
            run.setup().algorithm().startsWith(Catalogue.PSO.name())
                ? "Swarm mean"
                : "Population mean",
            levels,
            model.display().repairing()
                ? "Repairing…"
                : playsSearch
                    ? "Press Play to start the search"
                    : "Only a search draws a curve here"));
    progress.setText(
        samples.isEmpty()
            ? ""
            : Figures.count(run.effort().iterations(), "iteration")
                + ", "
                + Figures.seconds(run.effort().seconds()));
  }
}
