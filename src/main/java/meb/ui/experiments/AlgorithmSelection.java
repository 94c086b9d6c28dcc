package meb.ui.experiments;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import meb.solve.Algorithm;
import meb.solve.repair.Repairer;

/** The kind of experiment and its algorithms, which always suit that kind. */
public final class AlgorithmSelection {
  private final BooleanProperty ofFailures = new SimpleBooleanProperty();
  private final ObservableList<String> names = FXCollections.observableArrayList();
  private List<String> fromScratch = List.of();

  public AlgorithmSelection() {
    ofFailures.subscribe(
        (before, failures) -> {
          if (failures) {
            keepRepairs();
          } else if (!fromScratch.isEmpty()) {
            names.setAll(fromScratch);
          }
        });
  }

  private void keepRepairs() {
    fromScratch = List.copyOf(names);
    names.retainAll(Repairer.algorithms().stream().map(Algorithm::name).toList());
    if (names.isEmpty()) {
      names.setAll(ExperimentDesign.HEURISTICS);
    }
  }

  /** Setting it drops the algorithms that cannot repair; clearing it brings them back. */
  public BooleanProperty ofFailures() {
    return ofFailures;
  }

  public ObservableList<String> names() {
    return names;
  }

  public void show(ExperimentDesign design) {
    ofFailures.set(design.ofFailures());
    names.setAll(design.algorithms());
  }
}
