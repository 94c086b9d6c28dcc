package meb.ui.compare.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Menu;
import javafx.scene.control.Separator;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import meb.draw.ColourRole;
import meb.draw.ConvergenceChart;
import meb.draw.Legend;
import meb.draw.Picture;
import meb.draw.TimeChart;
import meb.io.KnownEnergy;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.radio.Features;
import meb.radio.Units;
import meb.ui.canvas.Appearance;
import meb.ui.canvas.Camera;
import meb.ui.canvas.DrawingPane;
import meb.ui.canvas.Zoom;
import meb.ui.compare.CompareModel;
import meb.ui.compare.Lane;
import meb.ui.controls.Command;
import meb.ui.controls.FilePrompts;
import meb.ui.controls.Labels;
import meb.ui.controls.NetworkPicker;
import meb.ui.controls.OwnAlgorithms;
import meb.ui.controls.PlayControls;
import meb.ui.controls.StatusLine;
import meb.ui.controls.View;
import meb.ui.export.Exhibits;
import meb.ui.state.ShownTree;
import meb.ui.state.Status;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The Compare view: panes side by side, above one chart of energy against time. */
public final class CompareView implements View {
  private final CompareModel model;
  private final CompareCommands commands;
  private final ExploreLink explore;
  private final DifferencePanel difference;
  private final Appearance appearance;
  private final LaneChoices choices;
  private final Camera camera = new Camera();
  private final List<LanePane> panes = new ArrayList<>();
  private final HBox row = new HBox();
  private final DrawingPane chart;
  private final DrawingPane legend;
  private final Zoom zoom;
  private final BorderPane root = new BorderPane(row);
  private @Nullable Network followed;
  private Optional<KnownEnergy> known = Optional.empty();

  /** It follows Explore's network, whenever that changes or is opened anew. */
  public CompareView(
      CompareModel model,
      ExploreLink explore,
      FilePrompts prompts,
      Appearance appearance,
      Command pickNetwork,
      OwnAlgorithms own) {
    choices = new LaneChoices(model, explore, prompts, own);
    this.model = model;
    this.explore = explore;
    difference = new DifferencePanel(model);
    this.appearance = appearance;
    explore.reopened().subscribe(() -> followed = null);
    commands = new CompareCommands(model);
    zoom =
        Zoom.of(
            factor -> panes.get(0).view().zoom(factor),
            () -> camera.fit(Features.extent(model.network())));
    model.opened().subscribe(network -> camera.fit(Features.extent(network)));
    model
        .lanes()
        .map(lanes -> lanes.get(0).tree().network())
        .subscribe(network -> known = KnownEnergy.of(network));
    chart = new DrawingPane(appearance);
    chart.setPrefHeight(130);
    chart.setAccessibleText("Energy against time");
    VBox chartSection = new VBox(chart);
    chartSection.getStyleClass().addAll("section", "paper");
    row.setMinHeight(0);
    Exhibits.offer(row, () -> model.exhibits(appearance.layers().get()));
    legend = new DrawingPane(appearance);
    legend.minHeightProperty().bind(appearance.zoom().multiply(Picture.FOOTER));
    root.setTop(toolbar(pickNetwork));
    root.setRight(difference.root());
    root.setBottom(new VBox(legend, chartSection, StatusLine.of(model.status(), commands.undo)));
  }

  private Node toolbar(Command pickNetwork) {
    CheckBox differences = new CheckBox("Links that differ");
    differences.setId("differences");
    differences.setMinWidth(Region.USE_PREF_SIZE);
    differences.selectedProperty().bindBidirectional(model.linksThatDiffer());
    HBox bar =
        new HBox(
            NetworkPicker.button(pickNetwork, model.opened()),
            commands.addLane.button("add-pane", "Pane", Feather.PLUS),
            new Separator(Orientation.VERTICAL),
            commands.reset.iconButton("reset", Feather.ROTATE_CCW),
            PlayControls.playButton("play", commands.play, model.playing()),
            commands.step.iconButton("step", Feather.SKIP_FORWARD),
            PlayControls.speedControl(model.pace()),
            differences,
            Labels.spacer(),
            commands.figure10.button("figure-10", "Figure 10", Feather.BOOK_OPEN),
            commands.figure11.button("figure-11", "Figure 11", Feather.BOOK_OPEN));
    bar.getStyleClass().add("top-bar");
    return bar;
  }

  @Override
  public Node root() {
    return root;
  }

  @Override
  public List<Menu> menus() {
    return commands.menus();
  }

  @Override
  public List<Command> zoomCommands() {
    return zoom.all();
  }

  @Override
  public List<Command> plainKeys() {
    return List.of(commands.play, commands.step);
  }

  @Override
  public void pulse(long now) {
    Network explored = explore.document().get().network();
    if (!explored.equals(followed)) {
      followed = explored;
      model.open(followed);
    }
    model.pulse();
    List<Lane> lanes = model.lanes().get();
    if (panes.size() != lanes.size()) {
      panes.forEach(pane -> pane.view().dispose());
      panes.clear();
      IntStream.range(0, lanes.size())
          .forEach(index -> panes.add(new LanePane(model, index, appearance, camera, choices)));
      row.getChildren().setAll(panes.stream().map(LanePane::root).toList());
    }
    panes.forEach(LanePane::refresh);
    difference.refresh(now);
    panes.forEach(pane -> pane.view().select(difference.picked()));
    ShownTree marked =
        IntStream.range(0, lanes.size())
            .mapToObj(model::display)
            .max(Comparator.comparingInt(shown -> shown.emphasis().links().size()))
            .orElseThrow();
    legend.show(
        new Legend(
            new Picture(
                marked.tree(), appearance.layers().get(), marked.emphasis(), BroadcastTree.NONE),
            panes.get(0).view().viewport().beforeZoom(appearance.zoom().get())));
    chart.show(
        new TimeChart(
            lanes.stream()
                .map(
                    lane ->
                        new TimeChart.Series(
                            lane.contender().label(), lane.gains(), lane.seconds()))
                .toList(),
            levels(lanes),
            false,
            Units.of(model.network())));
  }

  /** A given tree has no course in time, so it is a level like the known energy. */
  private List<ConvergenceChart.Level> levels(List<Lane> lanes) {
    return Stream.concat(
            known.stream()
                .map(
                    each ->
                        new ConvergenceChart.Level(each.label(), each.energy(), ColourRole.MUTED)),
            lanes.stream()
                .filter(lane -> lane.isGiven() && lane.tree().spans())
                .map(
                    lane ->
                        new ConvergenceChart.Level(
                            lane.contender().label(), lane.tree().energy(), ColourRole.TEXT)))
        .toList();
  }

  @Override
  public Optional<Status> status() {
    return Optional.of(model.status());
  }

  @Override
  public void leave() {
    model.pause();
  }

  @Override
  public void close() {
    model.stop();
  }
}
