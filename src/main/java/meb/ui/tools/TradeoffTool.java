package meb.ui.tools;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import javafx.geometry.Point2D;
import meb.draw.Drawing;
import meb.io.KnownEnergy;
import meb.lab.Tradeoff;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Setup;
import meb.study.TradeoffStudy;
import meb.ui.explore.ExploreModel;
import meb.ui.explore.Optimality;
import meb.ui.state.LiveRun;
import meb.ui.state.ShownTree;

/** The Pareto front of energy against the busiest node's power. A point shows its tree. */
public final class TradeoffTool extends StudyTool<TradeoffStudy> {
  private static final Tradeoff USUAL =
      new Tradeoff(
          30, Budget.UNLIMITED.withSeconds(3), Setup.DEFAULT_SEED, LiveRun.THREADS_FOR_PROOF);

  TradeoffTool(ExploreModel model) {
    super(model);
  }

  @Override
  void update() {
    Network network = network();
    // The model's references follow a pulse later, and may still be those of the network before.
    OptionalDouble optimum =
        Optimality.optimum(model.document().result(), KnownEnergy.of(model.document()));
    Function<List<Tradeoff.Point>, TradeoffStudy> study =
        front -> new TradeoffStudy(front.stream().map(point -> point.given(optimum)).toList());
    task.start(
        network,
        "Lowering the cap, and solving again…",
        (soFar, cancelled) ->
            study.apply(
                USUAL.front(network, front -> soFar.accept(study.apply(front)), cancelled)));
  }

  /** Picks the point that is drawn nearest to a pixel of the chart. */
  public void pickAt(double x, double y, double width, double height) {
    study()
        .get()
        .ifPresent(
            study ->
                study
                    .chart(row(study))
                    .nearest(x, y, width, height)
                    .map(study::rowAt)
                    .ifPresent(picked()::set));
  }

  /** Makes the tree on show the document's. */
  public void keep() {
    study()
        .get()
        .ifPresent(study -> model.adopt("Took a tree of the trade-off", study.result(row(study))));
  }

  private int row(TradeoffStudy study) {
    return pickedAmong(study.front());
  }

  @Override
  public boolean step(int direction) {
    study()
        .get()
        .ifPresent(
            study ->
                picked()
                    .set(Math.max(0, Math.min(study.front().size() - 1, row(study) - direction))));
    return true;
  }

  @Override
  public boolean clicked(List<Integer> nodes, Point2D place) {
    return true;
  }

  @Override
  public Optional<Drawing> chart() {
    return study().get().map(study -> study.chart(row(study)));
  }

  @Override
  public ShownTree display(ShownTree plain) {
    return study()
        .get()
        .map(
            study ->
                new ShownTree(
                    study.front().get(row(study)).tree(), study.busiest(row(study)), false))
        .orElse(plain);
  }

  @Override
  public Optional<String> treeTitle() {
    return study().get().map(study -> "Point " + (row(study) + 1) + " of the trade-off");
  }
}
