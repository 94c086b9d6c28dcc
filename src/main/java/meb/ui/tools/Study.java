package meb.ui.tools;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Label;
import meb.text.Figures;
import meb.ui.controls.Labels;
import meb.ui.state.BackgroundJobs;
import org.jspecify.annotations.Nullable;

/** Work that a tool has done in the background, of which only the newest counts. */
final class Study<T> {
  private final BackgroundJobs worker = new BackgroundJobs("meb-study");
  private final ObjectProperty<Optional<T>> result = new SimpleObjectProperty<>(Optional.empty());
  private final StringProperty remark = new SimpleStringProperty("");
  private AtomicBoolean cancelled = new AtomicBoolean();
  private @Nullable Object subject;

  /** It may hand over what it has so far, from its own thread. */
  interface Work<T> {
    T run(Consumer<T> soFar, BooleanSupplier cancelled);
  }

  ReadOnlyObjectProperty<Optional<T>> result() {
    return result;
  }

  /** A line that says what is going on or what went wrong, and is gone otherwise. */
  Label remark() {
    Label label = Labels.paragraph("", "muted");
    label.textProperty().bind(remark);
    Labels.showWhen(label, remark.isNotEmpty());
    return label;
  }

  /** Starts the work, unless the last one had an equal subject. Returns whether it has. */
  boolean follow(Object newSubject, String meanwhile, Work<T> work) {
    if (newSubject.equals(subject)) {
      return false;
    }
    clear();
    subject = newSubject;
    remark.set(meanwhile);
    AtomicBoolean stop = new AtomicBoolean();
    cancelled = stop;
    worker.<Optional<T>>run(
        () ->
            stop.get()
                ? Optional.empty()
                : Optional.of(
                    work.run(
                        partial ->
                            Platform.runLater(() -> take(stop, Optional.of(partial), meanwhile)),
                        stop::get)),
        whole -> take(stop, whole, ""),
        problem ->
            take(stop, Optional.empty(), Figures.sentence(String.valueOf(problem.getMessage()))));
    return true;
  }

  private void take(AtomicBoolean stop, Optional<T> value, String text) {
    if (!stop.get()) {
      remark.set(text);
      result.set(value);
    }
  }

  void clear() {
    cancelled.set(true);
    subject = null;
    remark.set("");
    result.set(Optional.empty());
  }

  /** Stops unfinished work, and keeps a finished result. */
  void rest() {
    if (!remark.get().isEmpty()) {
      clear();
    }
  }
}
