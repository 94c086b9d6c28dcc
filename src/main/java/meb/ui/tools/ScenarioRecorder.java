package meb.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import meb.edit.Edit;
import meb.lab.Scenario;
import meb.model.Network;
import meb.solve.Setup;

/** The user's edits as a scenario. Those that were undone drop out. */
final class ScenarioRecorder {
  private List<Edit> edits = new ArrayList<>();

  void add(Edit edit) {
    edits = new ArrayList<>(leadingTo(edit.before().network()));
    // A change of the problem cannot be replayed, so the scenario starts after it.
    if (edit.changes().stream().allMatch(Scenario::canHold)) {
      edits.add(edit);
    } else {
      edits.clear();
    }
  }

  private List<Edit> leadingTo(Network network) {
    int count = edits.size();
    while (count > 0 && !edits.get(count - 1).after().network().equals(network)) {
      count--;
    }
    return edits.subList(0, count);
  }

  /** Empty if no edit has led to {@code now}. */
  Optional<ScenarioWithStart> scenario(Network now) {
    List<Edit> kept = leadingTo(now);
    return kept.stream()
        .findFirst()
        .map(
            first ->
                new ScenarioWithStart(
                    first.before().tree(),
                    new Scenario(kept.stream().map(Edit::changes).toList()),
                    Setup.DEFAULT_SEED));
  }
}
