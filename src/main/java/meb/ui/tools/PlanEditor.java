package meb.ui.tools;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import meb.draw.Mark;
import meb.io.site.SmallFile;
import meb.model.InputException;
import meb.radio.Features;
import meb.radio.FloorPlan;
import meb.radio.PlanImage;
import meb.ui.explore.ExploreModel;
import meb.ui.state.BackgroundJobs;
import meb.ui.state.DragHandler;
import meb.ui.state.ShownTree;

/** Laying a floor plan under the network: opening, scaling, moving and dimming it. */
public final class PlanEditor {
  /** What the mouse does to the plan. */
  public enum Mode {
    NOTHING,
    SCALE,
    MOVE
  }

  private final ExploreModel model;
  private final Runnable changed;
  private final BackgroundJobs reader = new BackgroundJobs("meb-plan");
  private final List<Point2D> ends = new ArrayList<>();
  private Mode mode = Mode.NOTHING;
  private Optional<FloorPlan> preview = Optional.empty();

  PlanEditor(ExploreModel model, Runnable changed) {
    this.model = model;
    this.changed = changed;
  }

  public Optional<FloorPlan> plan() {
    return FloorPlan.of(model.document().network());
  }

  public Mode mode() {
    return plan().isPresent() ? mode : Mode.NOTHING;
  }

  public void setMode(Mode next) {
    mode = next;
    ends.clear();
    changed.run();
  }

  public void open(Path file, Consumer<InputException> refused) {
    reader.run(
        () -> SmallFile.read(file.toString(), PlanImage.MAX_BYTES >> 20, PlanImage::new),
        image -> {
          set(Optional.of(FloorPlan.under(model.document().network().bounds(), image)));
          setMode(Mode.SCALE);
        },
        refused);
  }

  public void remove() {
    set(Optional.empty());
  }

  /** Until it is {@code done}, only the picture follows. */
  public void dim(double opacity, boolean done) {
    show(plan().map(plan -> plan.withOpacity(opacity)), done);
  }

  public String advice() {
    return switch (mode()) {
      case NOTHING ->
          plan().isPresent()
              ? ""
              : "A PNG or JPEG to lay under the network. It is kept in the document.";
      case MOVE -> "Drag the plan into place.";
      case SCALE ->
          isMeasured()
              ? "Type how far apart they are, and press Enter."
              : "Click two points of the plan whose distance you know.";
    };
  }

  public boolean isMeasured() {
    return mode() == Mode.SCALE && ends.size() == 2;
  }

  /** Scales the plan about the first click, so that the second lies this far from it. */
  public void setLength(double length) {
    if (isMeasured()) {
      Point2D first = ends.get(0);
      set(
          plan()
              .map(
                  plan ->
                      plan.scaledAbout(
                          first.getX(), first.getY(), length / first.distance(ends.get(1)))));
      setMode(Mode.MOVE);
    }
  }

  boolean clicked(Point2D place) {
    if (mode() == Mode.SCALE) {
      if (isMeasured()) {
        ends.clear();
      }
      if (!ends.contains(place)) {
        ends.add(place);
      }
      changed.run();
    }
    return mode() != Mode.NOTHING;
  }

  Optional<DragHandler> dragHandler() {
    return mode() != Mode.MOVE
        ? Optional.empty()
        : Optional.of(
            (nodes, from, to, done) ->
                show(
                    plan()
                        .map(
                            plan -> plan.movedBy(to.getX() - from.getX(), to.getY() - from.getY())),
                    done));
  }

  private void show(Optional<FloorPlan> plan, boolean done) {
    preview = done ? Optional.empty() : plan;
    if (done) {
      set(plan);
    }
  }

  private void set(Optional<FloorPlan> plan) {
    if (!plan.equals(plan())) {
      model.edit(Features.set(model.document().network(), FloorPlan.class, plan));
    }
  }

  ShownTree display(ShownTree plain) {
    if (mode() == Mode.SCALE && !ends.isEmpty()) {
      Point2D last = ends.get(ends.size() - 1);
      return plain.with(
          List.of(
              new Mark.Segment(
                  ends.get(0).getX(),
                  ends.get(0).getY(),
                  last.getX(),
                  last.getY(),
                  isMeasured() ? "how long?" : "")));
    }
    return preview
        .map(
            plan ->
                new ShownTree(
                    plain.tree().on(plain.tree().network().withFeature(plan)),
                    plain.emphasis(),
                    false))
        .orElse(plain);
  }
}
