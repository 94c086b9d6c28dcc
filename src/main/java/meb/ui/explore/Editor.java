package meb.ui.explore;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import meb.edit.BlankSheet;
import meb.edit.Edit;
import meb.edit.HandEdit;
import meb.io.Document;
import meb.model.Change;
import meb.model.Network;
import meb.radio.Units;
import meb.solve.Algorithm;
import meb.text.Figures;
import meb.ui.state.BackgroundJobs;
import meb.ui.state.RepairPlayback;
import meb.ui.state.ShownTree;
import meb.ui.state.Status;
import org.jspecify.annotations.Nullable;

/**
 * Makes changes in the order given, repairs off the FX thread, and plays each repair back. The
 * document has the repaired tree from the start, so saving or undoing mid-repair is safe.
 */
final class Editor {
  private final History history;
  private final RunOptions options;
  private final Status status;
  private final DoubleSupplier clock;
  private final BackgroundJobs worker = new BackgroundJobs("meb-repair");
  private final Queue<PendingEdit> waiting = new ArrayDeque<>();
  private final ObjectProperty<Optional<Edit>> last = new SimpleObjectProperty<>(Optional.empty());
  private boolean working;

  /** Counts cancellations: a repair that was begun before the last one is dropped. */
  private long revision;

  private @Nullable Showing showing;

  private record Showing(Edit edit, RepairPlayback playback) {}

  /** Does its work off the FX thread, and returns what is left to do on it. */
  private interface PendingEdit {
    Runnable prepare(Document before, Algorithm repairRule, double seconds);
  }

  Editor(History history, RunOptions options, Status status, DoubleSupplier clock) {
    this.history = history;
    this.options = options;
    this.status = status;
    this.clock = clock;
  }

  ReadOnlyObjectProperty<Optional<Edit>> last() {
    return last;
  }

  /**
   * The changes are worked out once the edits before them are in, made together, and repaired once.
   */
  void submit(Function<Network, List<Change>> changes) {
    waiting.add(
        (before, repairRule, seconds) -> {
          Edit edit = Edit.apply(before, changes.apply(before.network()), repairRule, seconds);
          return () -> commit(edit, repairRule);
        });
    startNext();
  }

  /** What is drawn by hand takes its turn too, but its repair is not played back. */
  void draw(Function<Document, HandEdit> drawing, Runnable afterwards) {
    waiting.add(
        (before, repairRule, seconds) -> {
          HandEdit edit = drawing.apply(before);
          Document after = edit.applyTo(before, repairRule, seconds);
          return () -> {
            commitDrawn(edit.action(), before, after);
            afterwards.run();
          };
        });
    startNext();
  }

  private void commitDrawn(String action, Document before, Document after) {
    if (after.tree().equals(before.tree())
        && BlankSheet.isBlank(after) == BlankSheet.isBlank(before)) {
      status.tell("That changes nothing.");
      return;
    }
    if (after.network().size() < before.network().size()) {
      // The edits that wait know the nodes by their old numbers.
      waiting.clear();
    }
    showing = null;
    history.push(action, after);
    int unreached = after.tree().unreached().size();
    status.report(
        "%s. The energy is %s%s."
            .formatted(
                action,
                Units.of(after.network()).energy(after.tree().energy()),
                unreached == 0 ? "" : ", with " + Figures.count(unreached, "node") + " unreached"));
  }

  private void startNext() {
    if (working || waiting.isEmpty()) {
      return;
    }
    working = true;
    PendingEdit next = waiting.remove();
    Document before = history.current().get();
    Algorithm repairRule = options.repair().get();
    double now = clock.getAsDouble();
    long begunIn = revision;
    worker.run(
        () -> next.prepare(before, repairRule, now),
        outcome -> conclude(begunIn, outcome),
        problem -> conclude(begunIn, () -> status.refuse(problem)));
  }

  private void conclude(long begunIn, Runnable outcome) {
    working = false;
    if (begunIn == revision) {
      outcome.run();
    }
    startNext();
  }

  private void commit(Edit edit, Algorithm repairRule) {
    showing =
        new Showing(
            edit, new RepairPlayback(edit.repair(), edit.cutOff() > 0, clock.getAsDouble()));
    history.push(edit.action(), edit.after());
    if (edit.cutOff() > 0) {
      status.report(
          "%s: %s cut off. %s is joining the parts; click empty space to hurry it."
              .formatted(edit.action(), Figures.count(edit.cutOff(), "node"), repairRule.label()));
    }
    last.set(Optional.of(edit));
  }

  /** Returns the edit whose playback has just ended, if one has. */
  Optional<Edit> pulse() {
    return showing != null && showing.playback.isOver(clock.getAsDouble())
        ? hurry()
        : Optional.empty();
  }

  /** Ends the playback now, and returns its edit. */
  Optional<Edit> hurry() {
    Optional<Edit> ended = Optional.ofNullable(showing).map(Showing::edit);
    showing = null;
    ended.ifPresent(edit -> status.report(edit.report()));
    return ended;
  }

  void cancel() {
    revision++;
    waiting.clear();
    showing = null;
  }

  boolean isWorking() {
    return working;
  }

  boolean isBusy() {
    return working || showing != null;
  }

  /** Whether a repair is on show that takes long enough for a click to mean "get on with it". */
  boolean canHurry() {
    return showing != null && showing.edit.cutOff() > 0;
  }

  Optional<ShownTree> display() {
    return Optional.ofNullable(showing).map(now -> now.playback.display(clock.getAsDouble()));
  }
}
