package meb.ui.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import meb.draw.Mark;
import meb.model.Network;
import meb.radio.Material;
import meb.radio.Units;
import meb.radio.Wall;
import meb.radio.Walls;
import meb.text.Figures;
import meb.variant.Variants;

/** Tracing, moving and deleting walls in Draw. A {@code grip} is the length of a few pixels. */
public final class WallEditor {
  private final ExploreModel model;
  private final BooleanProperty on = new SimpleBooleanProperty();
  private final DoubleProperty loss = new SimpleDoubleProperty(Material.LIGHT.loss());
  private final ObjectProperty<Optional<Wall>> selected =
      new SimpleObjectProperty<>(Optional.empty());
  private Optional<Wall> dragged = Optional.empty();

  WallEditor(ExploreModel model) {
    this.model = model;
  }

  /** Whether Draw's mouse is for walls, and not for nodes. */
  public BooleanProperty on() {
    return on;
  }

  public boolean isActive() {
    return on.get() && model.drawMode().on().get() && Variants.WALLS.appliesTo(network());
  }

  /** Of the selected wall, and of those to come. */
  public ReadOnlyDoubleProperty loss() {
    return loss;
  }

  public ReadOnlyObjectProperty<Optional<Wall>> selected() {
    return selected;
  }

  private Network network() {
    return model.document().network();
  }

  /** Undo may have taken the selected wall away. */
  private Optional<Wall> present() {
    return selected.get().filter(Walls.of(network())::contains);
  }

  public void setLoss(double decibels) {
    loss.set(decibels);
    present()
        .filter(wall -> wall.loss() != decibels)
        .ifPresent(wall -> replace(Optional.of(wall), Optional.of(wall.withLoss(decibels))));
  }

  public void click(Point2D place, double grip) {
    selected.set(
        Walls.of(network()).stream()
            .filter(wall -> distance(wall, place) <= grip)
            .min(Comparator.comparingDouble(wall -> distance(wall, place))));
    selected.get().ifPresent(wall -> loss.set(wall.loss()));
  }

  public void deselect() {
    selected.set(Optional.empty());
  }

  /** On the selected wall it moves that, or one of its ends. Anywhere else it traces a new one. */
  public void drag(Point2D from, Point2D to, double grip, boolean done) {
    Optional<Wall> held = present().filter(wall -> distance(wall, from) <= grip);
    Wall wall =
        held.map(old -> moved(old, from, to, grip))
            .orElseGet(() -> reaching(joint(from, grip).orElse(from), to, loss.get(), grip));
    dragged = done ? Optional.empty() : Optional.of(wall);
    if (done && wall.length() > 0) {
      replace(held, Optional.of(wall));
    }
  }

  private Wall moved(Wall wall, Point2D from, Point2D to, double grip) {
    Point2D first = new Point2D(wall.x1(), wall.y1());
    Point2D second = new Point2D(wall.x2(), wall.y2());
    if (Math.min(from.distance(first), from.distance(second)) <= grip) {
      return reaching(
          from.distance(first) < from.distance(second) ? second : first, to, wall.loss(), grip);
    }
    Point2D shift = to.subtract(from);
    return between(first.add(shift), second.add(shift), wall.loss());
  }

  /**
   * Its end snaps to another wall's, so that no link slips through, or else to level or upright.
   */
  private Wall reaching(Point2D start, Point2D to, double decibels, double grip) {
    return between(
        start,
        joint(to, grip)
            .orElse(
                new Point2D(
                    Math.abs(to.getX() - start.getX()) <= grip ? start.getX() : to.getX(),
                    Math.abs(to.getY() - start.getY()) <= grip ? start.getY() : to.getY())),
        decibels);
  }

  private Optional<Point2D> joint(Point2D place, double grip) {
    return Walls.of(network()).stream()
        .flatMap(
            wall -> Stream.of(new Point2D(wall.x1(), wall.y1()), new Point2D(wall.x2(), wall.y2())))
        .filter(end -> end.distance(place) <= grip)
        .min(Comparator.comparingDouble(place::distance));
  }

  private static Wall between(Point2D from, Point2D to, double decibels) {
    return new Wall(from.getX(), from.getY(), to.getX(), to.getY(), decibels);
  }

  private static double distance(Wall wall, Point2D place) {
    return wall.distanceTo(place.getX(), place.getY());
  }

  public void delete() {
    present().ifPresent(wall -> replace(Optional.of(wall), Optional.empty()));
  }

  /** A new wall is left unselected, so that the next can start at its end. */
  private void replace(Optional<Wall> old, Optional<Wall> next) {
    selected.set(next.filter(any -> old.isPresent()));
    model.submit(
        network -> {
          List<Wall> walls = new ArrayList<>(Walls.of(network));
          old.ifPresent(walls::remove);
          next.ifPresent(walls::add);
          return List.of(Variants.WALLS.changeTo(walls, network));
        });
  }

  List<Mark> marks() {
    return !isActive()
        ? List.of()
        : dragged.or(this::present).stream()
            .<Mark>map(
                wall ->
                    new Mark.Segment(
                        wall.x1(),
                        wall.y1(),
                        wall.x2(),
                        wall.y2(),
                        Units.of(network()).length(Figures.significant(wall.length(), 3))
                            + ", "
                            + Figures.energy(wall.loss())
                            + " dB"))
            .toList();
  }
}
