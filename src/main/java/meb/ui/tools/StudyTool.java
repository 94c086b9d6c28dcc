package meb.ui.tools;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleIntegerProperty;
import meb.study.Study;
import meb.ui.explore.ExploreModel;
import meb.ui.state.BackgroundTask;

/** A tool that has a study made in the background, and lets a row of its table be picked. */
public abstract class StudyTool<S extends Study> extends Tool {
  final BackgroundTask<S> task = new BackgroundTask<>();
  private final IntegerProperty picked = new SimpleIntegerProperty();

  StudyTool(ExploreModel model) {
    super(model);
    changesWith(task.result(), task.remark(), picked);
  }

  /** As far as it has come. */
  public final ReadOnlyObjectProperty<Optional<S>> study() {
    return task.result();
  }

  public final ReadOnlyStringProperty remark() {
    return task.remark();
  }

  /** For the names of its table and chart, so that an export cannot pass for the whole. */
  public final String unfinishedMark() {
    return task.remark().get().isEmpty() ? "" : " (unfinished)";
  }

  /** The row that was asked for; a study that is under way may not have it yet. */
  public final IntegerProperty picked() {
    return picked;
  }

  final int pickedAmong(List<?> rows) {
    return Math.min(picked.get(), rows.size() - 1);
  }

  @Override
  void close() {
    task.cancelUnfinished();
  }
}
