package meb.teach.task;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import meb.model.InputException;

/** A student's tries at one task. */
public final class Attempt {
  /** With more, the feedback alone would lead to the answer. */
  public static final int MOST_TRIES = 3;

  /** What is said of a right answer that comes too late. */
  public static final String TOO_LATE =
      "Right, but it does not count: the answer was on show, or the tries were used up.";

  private final Task task;
  private int mistakes;
  private boolean settled;
  private boolean passed;

  /** What the student is told, and which blank to look at. */
  public record Feedback(String verdict, List<String> sentences, OptionalInt blank) {}

  public Attempt(Task task) {
    this(task, 0);
  }

  /** Goes on after tries that were used up before. */
  public Attempt(Task task, int triesUsed) {
    this.task = task;
    mistakes = triesUsed;
  }

  /** Seeing the answer uses them all. */
  public int triesUsed() {
    return mistakes;
  }

  public Task task() {
    return task;
  }

  public boolean isSettled() {
    return settled;
  }

  /** Whether it was answered, and neither shown nor found by trying. */
  public boolean isPassed() {
    return passed;
  }

  public Feedback check(List<String> typed) {
    Optional<Task.Mistake> mistake;
    try {
      mistake = task.check(typed);
    } catch (InputException unreadable) {
      return new Feedback(unreadable.getMessage() + ".", List.of(), OptionalInt.empty());
    }
    if (mistake.isPresent()) {
      mistakes++;
      return new Feedback(
          mistakes < MOST_TRIES
              ? "Not yet: try %d of %d.".formatted(mistakes, MOST_TRIES)
              : "Not yet. Go on, though it no longer counts.",
          mistake.get().arithmetic().lines().toList(),
          OptionalInt.of(mistake.get().blank()));
    }
    passed = mistakes < MOST_TRIES;
    return settle(passed ? "Right." : TOO_LATE);
  }

  public Feedback giveUp() {
    mistakes = MOST_TRIES;
    return settle("The answer, which does not count as yours:");
  }

  private Feedback settle(String verdict) {
    settled = true;
    return new Feedback(verdict, task.working(), OptionalInt.empty());
  }
}
