package meb.ui.explore;

import java.util.Optional;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;
import meb.solve.Algorithm;
import meb.solve.Job;
import meb.teach.RunRecording;

/** The last run or repair, and which moment of it is on show. */
public final class Timeline {
  private final ObjectProperty<Optional<RecordedRun>> recordedRun =
      new SimpleObjectProperty<>(Optional.empty());
  private final LongProperty moves = new SimpleLongProperty();
  private long end;

  /** Infinite while the newest moment is on show, however far that moves on. */
  private double position = Double.POSITIVE_INFINITY;

  /** What it takes to show a run or a repair again. */
  public record RecordedRun(Algorithm algorithm, Job job, RunRecording recording, boolean repair) {}

  public ReadOnlyObjectProperty<Optional<RecordedRun>> recordedRun() {
    return recordedRun;
  }

  /** Counts each change of the run, its end or the moment on show. */
  public ReadOnlyLongProperty moves() {
    return moves;
  }

  private void moved() {
    moves.set(moves.get() + 1);
  }

  public long end() {
    return end;
  }

  public long position() {
    return (long) Math.min((double) end, position);
  }

  public boolean isRewound() {
    return position < (double) end;
  }

  public boolean isOfRepair() {
    return recordedRun.get().filter(RecordedRun::repair).isPresent();
  }

  void begin(Optional<RecordedRun> run, long iterations) {
    end = iterations;
    position = Double.POSITIVE_INFINITY;
    recordedRun.set(run);
    moved();
  }

  void extendTo(long iterations) {
    end = iterations;
    moved();
  }

  void seek(double iteration) {
    position = iteration >= (double) end ? Double.POSITIVE_INFINITY : Math.max(0, iteration);
    moved();
  }

  void advance(double iterations) {
    seek(position + iterations);
  }
}
