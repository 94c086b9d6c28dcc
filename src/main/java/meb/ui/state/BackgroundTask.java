package meb.ui.state;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import meb.text.Figures;
import org.jspecify.annotations.Nullable;

/** Work in the background, of which only the newest counts. */
public final class BackgroundTask<T> {
  private final BackgroundJobs worker = new BackgroundJobs("meb-task");
  private final ObjectProperty<Optional<T>> result = new SimpleObjectProperty<>(Optional.empty());
  private final StringProperty remark = new SimpleStringProperty("");
  private AtomicBoolean cancelled = new AtomicBoolean();
  private @Nullable Object input;

  /** It may hand over what it has so far, from its own thread. */
  public interface Work<T> {
    T run(Consumer<T> soFar, BooleanSupplier cancelled);
  }

  public ReadOnlyObjectProperty<Optional<T>> result() {
    return result;
  }

  /** What is going on or what went wrong; empty otherwise. */
  public ReadOnlyStringProperty remark() {
    return remark;
  }

  /** Starts the work, unless the last one had an equal input. Returns whether it has. */
  public boolean start(Object newInput, String meanwhile, Work<T> work) {
    if (newInput.equals(input)) {
      return false;
    }
    clear();
    input = newInput;
    remark.set(meanwhile);
    AtomicBoolean stop = new AtomicBoolean();
    cancelled = stop;
    Consumer<T> soFar =
        partial -> Platform.runLater(() -> take(stop, Optional.of(partial), meanwhile));
    worker.<Optional<T>>run(
        () -> stop.get() ? Optional.empty() : Optional.of(work.run(soFar, stop::get)),
        whole -> take(stop, whole, ""),
        problem ->
            take(stop, Optional.empty(), Figures.sentence(String.valueOf(problem.getMessage()))));
    return true;
  }

  private void take(AtomicBoolean stop, Optional<T> value, String text) {
    if (!stop.get()) {
      result.set(value);
      remark.set(text);
    }
  }

  public void clear() {
    cancelled.set(true);
    input = null;
    result.set(Optional.empty());
    remark.set("");
  }

  /** Stops unfinished work, and keeps a finished result. */
  public void cancelUnfinished() {
    if (!remark.get().isEmpty()) {
      clear();
    }
  }
}
