package meb.ui.explore.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import meb.draw.ColourRole;
import meb.draw.ConvergenceChart;
import meb.draw.ConvergenceChart.Level;
import meb.draw.TimelineChart;
import meb.radio.Units;
import meb.solve.Algorithm;
import meb.solve.Result;
import meb.solve.Sample;
import meb.solve.catalogue.Catalogue;
import meb.text.Figures;
import meb.ui.canvas.Appearance;
import meb.ui.canvas.DrawingPane;
import meb.ui.controls.Labels;
import meb.ui.controls.Scrubber;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.Recovery;
import meb.ui.explore.Timeline;
import meb.ui.state.ShownTree;
import meb.ui.tools.ToolKind;
import meb.ui.tools.Toolbox;
import meb.ui.tools.view.ToolContext;
import meb.ui.tools.view.ToolPanel;

/** Beside the network: its figures, the charts or the table, and the offer of a better tree. */
final class SidePanel {
  /** Figures that change faster cannot be read, and redrawing them would slow the solver. */
  private static final long REFRESH_NANOS = 60_000_000;

  /** A flatter chart cannot be read, so the panel scrolls instead. */
  private static final double LEAST_SHARE_OF_HEIGHT = 0.72;

  private static final PseudoClass WITH_TABLE = PseudoClass.getPseudoClass("with-table");

  private final ExploreModel model;
  private final EnergySummary summary;
  private final Label progress = Labels.label("", "muted", "small");
  private final DrawingPane convergence;
  private final DrawingPane timeline;
  private final VBox root = new VBox();
  private final VBox above = new VBox();
  private final VBox below = new VBox();
  private final ToolPanel tool;
  private final Scrubber scrubber;
  private long refreshedAt;

  SidePanel(ToolContext context, ExploreCommands commands, TableSlot table, boolean withHints) {
    model = context.model();
    Toolbox toolbox = context.toolbox();
    Appearance appearance = context.appearance();
    summary = new EnergySummary(model);
    convergence = chart("convergence", "Convergence chart", appearance, 190);
    timeline = chart("timeline", "Energy along time", appearance, 140);
    progress.setId("progress");
    tool = new ToolPanel(context);
    scrubber = new Scrubber("rewind", model::seek, model::step);
    Labels.showWhen(
        scrubber.root(), model.player().timeline().recordedRun().map(Optional::isPresent));
    convergence.onPointer(
        (x, y, width, height) -> {
          if (model.player().underWay().get()
              && convergence.drawing() instanceof ConvergenceChart chart
              && !chart.samples().isEmpty()) {
            model.seek(chart.iterationAt(x, width, height));
          }
        });
    VBox convergenceSection =
        section(
            new HBox(Labels.label("Convergence", "heading"), Labels.spacer(), progress),
            convergence);
    VBox timelineSection = section(Labels.label("Changes", "heading"), timeline);
    VBox hints = section(Labels.label("Try this", "heading"), hints());
    VBox.setVgrow(convergenceSection, Priority.ALWAYS);
    ReadOnlyBooleanProperty drawing = model.drawMode().on();
    Labels.showWhen(
        timelineSection,
        Bindings.createBooleanBinding(
            () ->
                !model.document().events().isEmpty()
                    && !drawing.get()
                    && model.recovery().search().get().filter(Recovery.Search::hasChart).isEmpty(),
            model.history().current(),
            model.recovery().search(),
            drawing));
    Labels.showWhen(convergenceSection, drawing.not().or(model.player().underWay()));
    Labels.showWhen(
        hints,
        Bindings.createBooleanBinding(
            () -> withHints && model.document().events().isEmpty() && !drawing.get(),
            model.history().current(),
            drawing));
    convergenceSection.getChildren().add(scrubber.root());
    VBox charts = new VBox(convergenceSection, timelineSection, hints);
    VBox.setVgrow(charts, Priority.ALWAYS);
    Labels.showWhen(charts, table.open().map(open -> !open));
    VBox usual =
        new VBox(
            summary.root(),
            Labels.madeWhen(drawing, () -> new DrawPanel(model, commands.draw).root()),
            charts);
    ScrollPane scrolled = Labels.scrolling(usual);
    scrolled.setFitToHeight(true);
    VBox.setVgrow(scrolled, Priority.SOMETIMES);
    VBox.setVgrow(table.root(), Priority.ALWAYS);
    table.open().subscribe(open -> root.pseudoClassStateChanged(WITH_TABLE, open));
    Labels.showWhen(scrolled, toolbox.kind().map(Optional::isEmpty));
    VBox offer =
        new VBox(
            Labels.madeWhen(
                model.recovery().search().map(Optional::isPresent),
                () -> new OfferCard(model, appearance, commands.acceptOffer).root()));
    Labels.showWhen(
        offer,
        toolbox
            .kind()
            .map(kind -> kind.map(open -> open.shows() == ToolKind.Shows.DOCUMENT).orElse(true)));
    root.getChildren().addAll(above, scrolled, tool.root(), offer, table.root(), below);
    root.getStyleClass().add("side-panel");
  }

  private static DrawingPane chart(String id, String name, Appearance appearance, double height) {
    DrawingPane chart = new DrawingPane(appearance);
    chart.setId(id);
    chart.setAccessibleText(name);
    chart.setPrefHeight(height);
    chart.setMinHeight(LEAST_SHARE_OF_HEIGHT * height);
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
    hints.addRow(0, Labels.label("Space", "key"), new Label("Watch the search"));
    hints.addRow(1, Labels.label("Point", "key"), new Label("See what a node pays"));
    hints.addRow(2, Labels.label("Click", "key"), new Label("Kill a node, or add one"));
    hints.addRow(3, Labels.label("Drag", "key"), new Label("Move a node, or pan"));
    hints.addRow(4, Labels.label("F8", "key"), new Label("New to this? Take the lessons"));
    return hints;
  }

  Node root() {
    return root;
  }

  /**
   * In a presentation it takes the controls and the status, so that the network has the full
   * height.
   */
  void frame(List<Node> controls, List<Node> status) {
    above.getChildren().setAll(controls);
    below.getChildren().setAll(status);
    below.setMinHeight(Region.USE_PREF_SIZE);
  }

  void refresh(ShownTree display, long now) {
    if (Math.abs(now - refreshedAt) < REFRESH_NANOS) {
      return;
    }
    refreshedAt = now;
    summary.refresh(display);
    tool.refresh(display);
    Timeline moments = model.player().timeline();
    long position =
        moments.isOfRepair() && display.repairing()
            ? display.emphasis().links().size()
            : moments.position();
    scrubber.show(
        (double) position, moments.end(), moments.isOfRepair() ? "Repair: link" : "Iteration");
    refreshConvergence(model.charted());
    timeline.show(
        new TimelineChart(model.document().events(), Units.of(model.document().network())));
  }

  private void refreshConvergence(Result run) {
    boolean search =
        Catalogue.find(run.setup().algorithm())
            .filter(each -> each.kind() == Algorithm.Kind.CONSTRUCTIVE)
            .isEmpty();
    List<Sample> samples = search ? run.convergence() : List.of();
    List<Level> levels = new ArrayList<>();
    model.references().bip().ifPresent(bip -> levels.add(new Level("BIP", bip, ColourRole.MUTED)));
    model
        .references()
        .known()
        .ifPresent(
            known -> levels.add(new Level(known.label(), known.energy(), ColourRole.NEW_LINK)));
    Timeline moments = model.player().timeline();
    boolean rewound = moments.isRewound() && !samples.isEmpty() && !moments.isOfRepair();
    if (!rewound && !run.equals(model.document().result()) && model.document().tree().spans()) {
      levels.add(new Level("Tree on screen", model.document().tree().energy(), ColourRole.CUT_OFF));
    }
    boolean playsSearch =
        model.runOptions().algorithm().get().kind() != Algorithm.Kind.CONSTRUCTIVE;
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
                    : "Only a search draws a curve here",
            rewound ? OptionalLong.of(moments.position()) : OptionalLong.empty(),
            Units.of(run.tree().network())));
    progress.setText(
        samples.isEmpty()
            ? ""
            : Figures.count(run.effort().iterations(), "iteration")
                + ", "
                + Figures.seconds(run.effort().seconds()));
  }
}
