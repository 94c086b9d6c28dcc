package meb.ui.tools;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import meb.draw.CurveChart;
import meb.draw.Drawing;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.lab.Batteries;
import meb.lab.Lifetime;
import meb.model.Change;
import meb.model.Network;
import meb.report.LabTables;
import meb.solve.Setup;
import meb.text.Figures;
import meb.ui.canvas.DrawingPane;
import meb.ui.controls.Field;
import meb.ui.state.ShownTree;

/** Runs the batteries down under three ways to choose the tree. */
final class BatteriesTool implements Tool {
  private static final double PLAY_SECONDS = 15;

  private final ToolContext context;
  private final Study<List<Lifetime>> study = new Study<>();
  private final Playback playback = new Playback("Round");
  private final Field<OptionalDouble> battery = Panels.amount("the battery");
  private final IntegerProperty picked = new SimpleIntegerProperty();
  private final DrawingPane chart;
  private final VBox root;

  BatteriesTool(ToolContext context) {
    this.context = context;
    chart = Panels.chart(context.appearance(), "lives", "Nodes that are served, by round", 200);
    TextField field = Panels.inline(battery, "battery-field", "What each battery holds");
    field.setPrefColumnCount(10);
    context.network().radio().battery().ifPresent(energy -> field.setText(Figures.plain(energy)));
    study
        .result()
        .subscribe(
            lives ->
                lives.ifPresent(all -> field.setPromptText(Figures.plain(all.get(0).battery()))));
    root =
        Panels.column(
            Panels.advice(
                "Each broadcast drains the senders, and an empty node dies. Capped keeps every"
                    + " power as low as it can be; Rebuilt shifts the load to full nodes. Press"
                    + " Play."),
            Panels.row(
                new Label("Battery"),
                field,
                Panels.applying(
                    context.model().status(),
                    "set-battery",
                    "Set",
                    () ->
                        context
                            .model()
                            .edit(
                                new Change.SetRadio(
                                    context.network().radio().withBattery(battery.value().get()))),
                    battery)),
            Panels.segments(
                Stream.of(Lifetime.Strategy.values()).map(Lifetime.Strategy::label).toList(),
                picked),
            playback.root(),
            study.remark(),
            chart,
            Panels.results(
                study, lives -> new VBox(Panels.table(LabTables.lives(lives), picked::set))));
  }

  @Override
  public Node panel() {
    return root;
  }

  private Optional<Lifetime> life() {
    return study.result().get().map(lives -> lives.get(picked.get()));
  }

  @Override
  public void pulse(double now) {
    Network network = context.network();
    study.follow(
        network,
        "Running the batteries down…",
        (soFar, cancelled) -> Batteries.compare(network, Setup.DEFAULT_SEED, cancelled));
    playback.setLength(life().map(Lifetime::lastRound).orElse(0L), PLAY_SECONDS);
    chart().ifPresent(chart::show);
  }

  @Override
  public Optional<Drawing> chart() {
    List<CurveChart.Series> series =
        study.result().get().orElse(List.of()).stream()
            .map(
                life ->
                    new CurveChart.Series(
                        life.strategy().label(),
                        CurveChart.Style.STEPS,
                        life.stages().stream()
                            .map(
                                stage ->
                                    new CurveChart.Point((double) stage.round(), stage.served()))
                            .toList()))
            .toList();
    return Optional.of(
        new CurveChart(
            "Rounds",
            "Served",
            series,
            life()
                .map(
                    life ->
                        new CurveChart.Point(
                            Math.floor(playback.position()),
                            life.at((long) playback.position()).served()))));
  }

  @Override
  public Optional<Playback> playback() {
    return Optional.of(playback);
  }

  @Override
  public boolean clicked(List<Integer> nodes, Point2D place) {
    return true;
  }

  @Override
  public ShownTree display(ShownTree plain) {
    long round = (long) playback.position();
    return life()
        .map(
            life -> {
              Lifetime.Stage stage = life.at(round);
              return new ShownTree(
                  stage.tree(),
                  Emphasis.of(
                      stage
                          .tree()
                          .network()
                          .living()
                          .<Mark>mapToObj(
                              node ->
                                  new Mark.Charge(node, stage.charge(node, round) / life.battery()))
                          .toList()),
                  false);
            })
        .orElse(plain);
  }

  @Override
  public void close() {
    study.rest();
  }
}
