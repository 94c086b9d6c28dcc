package meb.ui.tools;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import meb.draw.Emphasis;
import meb.model.BroadcastTree;
import meb.solve.catalogue.Catalogue;
import meb.solve.repair.Repairer;
import meb.study.WeakSpotStudy;
import meb.ui.explore.ExploreModel;
import meb.ui.state.ShownTree;

/** A map and a table of what the loss of each node would do. */
public final class WeakSpotsTool extends StudyTool<WeakSpotStudy> {
  private final ObjectProperty<WeakSpotStudy.Measure> measure =
      new SimpleObjectProperty<>(WeakSpotStudy.Measure.CUT_OFF);
  private final BooleanProperty best = new SimpleBooleanProperty();
  private Emphasis map = Emphasis.NONE;

  private record Input(BroadcastTree tree, Repairer repairer) {}

  WeakSpotsTool(ExploreModel model) {
    super(model);
    changesWith(measure);
    best.subscribe((before, now) -> update());
    measure.subscribe((before, now) -> picked().set(-1));
    subscribe(() -> map = sorted().map(this::map).orElse(Emphasis.NONE));
  }

  /** In the order of the measure on show. */
  public Optional<WeakSpotStudy> sorted() {
    return study().get().map(study -> study.sortedBy(measure.get()));
  }

  public ObjectProperty<WeakSpotStudy.Measure> measure() {
    return measure;
  }

  /** Whether each loss gets the best repair, in place of the rule's. */
  public BooleanProperty best() {
    return best;
  }

  @Override
  void update() {
    Input input =
        new Input(
            tree(), Repairer.of(best.get() ? Catalogue.EXACT : model.runOptions().repair().get()));
    if (task.start(
        input,
        "Trying the loss of each node…",
        (soFar, cancelled) -> WeakSpotStudy.of(input.tree, input.repairer, cancelled))) {
      picked().set(-1);
    }
  }

  private Emphasis map(WeakSpotStudy study) {
    int row = pickedAmong(study.spots());
    return study.map(measure.get()).with(row < 0 ? List.of() : List.of(study.ring(row)));
  }

  @Override
  public ShownTree display(ShownTree plain) {
    return study().get().filter(study -> study.tree().equals(plain.tree())).isPresent()
        ? new ShownTree(
            plain.tree(),
            plain.emphasis().with(map.marks()).withKeys(map.keys()),
            plain.repairing())
        : plain;
  }
}
