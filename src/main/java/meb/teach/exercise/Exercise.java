package meb.teach.exercise;

import java.util.List;
import meb.model.BroadcastTree;
import meb.teach.task.Task;

/**
 * A small network, and the steps that lead from its first tree to the answer.
 *
 * @param particulars what a sheet must say beyond the topic's rules
 */
public record Exercise(Topic topic, String particulars, List<Task> steps) {
  Exercise(Topic topic, List<Task> steps) {
    this(topic, "", steps);
  }

  public BroadcastTree start() {
    return steps.get(0).before();
  }

  public BroadcastTree end() {
    return steps.get(steps.size() - 1).after();
  }

  /** The final energy. */
  public long answer() {
    return Math.round(end().energy());
  }
}
