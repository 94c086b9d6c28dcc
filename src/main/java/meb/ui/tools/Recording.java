package meb.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import meb.edit.Edit;
import meb.lab.Scenario;
import meb.model.Network;

/** The user's edits as a scenario. Those that were undone drop out. */
final class Recording {
  private final List<Edit> edits = new ArrayList<>();

  void add(Edit edit) {
    backTo(edit.before().network());
    // A change of the problem cannot be replayed, so the scenario starts after it.
    if (edit.changes().stream().allMatch(Scenario::canHold)) {
      edits.add(edit);
    } else {
      edits.clear();
    }
  }

  private void backTo(Network network) {
    while (!edits.isEmpty() && !edits.get(edits.size() - 1).after().network().equals(network)) {
      edits.remove(edits.size() - 1);
    }
  }

  int size() {
    return edits.size();
  }

  /** Empty if no edit has led to {@code now}. */
  Optional<Script> finish(Network now) {
    backTo(now);
    return edits.stream()
        .findFirst()
        .map(
            first ->
                new Script(
                    first.before().tree(),
                    new Scenario(edits.stream().map(Edit::changes).toList())));
  }
}
