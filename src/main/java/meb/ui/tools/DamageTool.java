package meb.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import meb.draw.ColourRole;
import meb.draw.Mark;
import meb.lab.MassFailures;
import meb.model.Bounds;
import meb.model.Change;
import meb.solve.Setup;
import meb.text.Figures;
import meb.ui.explore.ExploreModel;
import meb.ui.state.DragHandler;
import meb.ui.state.ShownTree;

/** Kills many nodes at once, and scatters new ones. Shares are from 0 to 1. */
public final class DamageTool extends Tool {
  private final ObjectProperty<Long> nextSeed = new SimpleObjectProperty<>(Setup.DEFAULT_SEED);
  private List<Mark> storm = List.of();

  DamageTool(ExploreModel model) {
    super(model);
  }

  /** Each random action takes it, and counts it on. */
  public ObjectProperty<Long> nextSeed() {
    return nextSeed;
  }

  private long takeSeed() {
    long seed = nextSeed.get();
    nextSeed.set(seed + 1);
    return seed;
  }

  public void stormAtRandom(double shareOfDiagonal) {
    Bounds area = network().bounds();
    Change.Add eye = (Change.Add) Change.scatter(area, 1, takeSeed()).get(0);
    apply(MassFailures.onArea(network(), eye.x(), eye.y(), shareOfDiagonal * area.diagonal() / 2));
  }

  public void killAtRandom(double share) {
    apply(MassFailures.atRandom(network(), share, takeSeed()));
  }

  public void killBusiest(int count) {
    apply(MassFailures.onBusiest(tree(), count));
  }

  public void scatter(int count) {
    apply(Change.scatter(network().bounds(), count, takeSeed()));
  }

  public void reviveAll() {
    apply(
        IntStream.range(0, network().size())
            .filter(node -> !network().node(node).alive())
            .<Change>mapToObj(Change.Revive::new)
            .toList());
  }

  private void apply(List<Change> changes) {
    if (changes.isEmpty()) {
      model.status().warn("That touches no node.");
    } else {
      model.edit(changes);
    }
  }

  @Override
  public Optional<DragHandler> dragHandler() {
    return Optional.of(
        (nodes, eye, edge, done) -> {
          List<Change> kills =
              MassFailures.onArea(network(), eye.getX(), eye.getY(), eye.distance(edge));
          storm = done ? List.of() : marks(eye, eye.distance(edge), kills);
          if (done) {
            apply(kills);
          }
        });
  }

  private static List<Mark> marks(Point2D eye, double radius, List<Change> kills) {
    List<Mark> marks = new ArrayList<>();
    marks.add(
        new Mark.Circle(
            eye.getX(),
            eye.getY(),
            radius,
            ColourRole.CUT_OFF,
            true,
            Figures.count(kills.size(), "node")));
    kills.forEach(
        kill -> marks.add(new Mark.Heat(((Change.Kill) kill).node(), 0.1, ColourRole.CUT_OFF)));
    return marks;
  }

  @Override
  public ShownTree display(ShownTree plain) {
    return plain.with(storm);
  }
}
