package meb.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Point2D;
import meb.draw.Drawing;
import meb.lab.beam.BeamAlgorithm;
import meb.lab.beam.BeamProblem;
import meb.model.Network;
import meb.report.Table;
import meb.solve.Budget;
import meb.solve.Setup;
import meb.study.BeamStudy;
import meb.text.Figures;
import meb.ui.explore.ExploreModel;
import meb.ui.state.BackgroundTask;
import meb.ui.state.ShownTree;

/** Directional antennas: the sectors at a chosen minimum width, and the energy against it. */
public final class BeamsTool extends StudyTool<BeamStudy> {
  private static final List<Double> WIDTHS_OF_CURVE =
      List.of(5.0, 360.0, 90.0, 180.0, 30.0, 270.0, 60.0, 135.0, 15.0);
  private static final Budget ON_SHOW = Budget.UNLIMITED.withIterations(8).withSeconds(2);
  private static final Budget IN_CURVE = Budget.UNLIMITED.withIterations(2).withSeconds(0.5);

  private final DoubleProperty minWidth = new SimpleDoubleProperty(30);
  private final BackgroundTask<List<BeamStudy.Found>> curve = new BackgroundTask<>();

  /** Stays on show while the slider moves on, so that the picture does not flicker. */
  private Optional<BeamStudy> latest = Optional.empty();

  BeamsTool(ExploreModel model) {
    super(model);
    picked().set(List.of(BeamAlgorithm.values()).indexOf(BeamAlgorithm.AUTO));
    minWidth.addListener((any, before, now) -> update());
    study()
        .subscribe(
            study -> {
              latest = study.or(() -> latest);
              changed();
            });
    changesWith(curve.result());
  }

  /** In degrees. */
  public DoubleProperty minWidth() {
    return minWidth;
  }

  @Override
  void update() {
    Network network = network();
    double width = minWidth.get();
    task.start(
        List.of(network, width),
        "Searching…",
        (soFar, cancelled) -> {
          BeamProblem problem = new BeamProblem(network, width);
          soFar.accept(
              new BeamStudy(
                  solve(problem, Budget.UNLIMITED.withIterations(0), cancelled), List.of()));
          return new BeamStudy(solve(problem, ON_SHOW, cancelled), List.of());
        });
    curve.start(
        network,
        "…",
        (soFar, cancelled) -> {
          BeamProblem problem = new BeamProblem(network, width);
          List<BeamStudy.Found> points = new ArrayList<>();
          for (int i = 0; i < WIDTHS_OF_CURVE.size() && !cancelled.getAsBoolean(); i++) {
            points.addAll(solve(problem.withMinWidth(WIDTHS_OF_CURVE.get(i)), IN_CURVE, cancelled));
            soFar.accept(List.copyOf(points));
          }
          return points;
        });
  }

  private static List<BeamStudy.Found> solve(
      BeamProblem problem, Budget budget, BooleanSupplier cancelled) {
    return Stream.of(BeamAlgorithm.values())
        .map(
            algorithm ->
                new BeamStudy.Found(
                    algorithm, algorithm.solve(problem, Setup.DEFAULT_SEED, budget, cancelled)))
        .toList();
  }

  private Optional<BeamStudy> shown() {
    return latest
        .filter(study -> study.found().get(0).beams().tree().network().equals(network()))
        .map(study -> new BeamStudy(study.found(), curve.result().get().orElse(List.of())));
  }

  private int row(BeamStudy study) {
    return pickedAmong(study.found());
  }

  /** Each node's beam in the tree on show. */
  public Optional<Table> beams() {
    return shown().map(study -> study.beams(row(study)));
  }

  @Override
  void close() {
    super.close();
    curve.cancelUnfinished();
  }

  @Override
  public boolean step(int direction) {
    minWidth.set(Math.max(5, Math.min(360, minWidth.get() + 5 * direction)));
    return true;
  }

  @Override
  public boolean clicked(List<Integer> nodes, Point2D place) {
    return true;
  }

  @Override
  public Optional<Drawing> chart() {
    return shown().map(study -> study.chart(row(study)));
  }

  @Override
  public ShownTree display(ShownTree plain) {
    return shown()
        .map(
            study ->
                new ShownTree(
                    study.found().get(row(study)).beams().tree(), study.sectors(row(study)), false))
        .orElse(plain);
  }

  @Override
  public Optional<String> treeTitle() {
    return shown()
        .map(study -> study.found().get(row(study)))
        .map(
            found ->
                "Beams of "
                    + found.algorithm().word()
                    + " from "
                    + Figures.energy(found.beams().minWidth())
                    + " degrees");
  }
}
