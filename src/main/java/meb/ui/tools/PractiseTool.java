package meb.ui.tools;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import meb.draw.Emphasis;
import meb.model.BroadcastTree;
import meb.teach.exercise.Exercise;
import meb.teach.exercise.ExerciseGenerator;
import meb.teach.exercise.Topic;
import meb.teach.task.Attempt;
import meb.teach.task.SumTable;
import meb.teach.task.Sums;
import meb.teach.task.Task;
import meb.text.Figures;
import meb.ui.explore.ExploreModel;
import meb.ui.state.BackgroundJobs;
import meb.ui.state.ShownTree;

/**
 * Predict, then see: fresh exercises without end, a step at a time. The open network stays as it
 * is.
 */
public final class PractiseTool extends Tool {
  private final BackgroundJobs worker = new BackgroundJobs("meb-exercise");
  private final ObjectProperty<Optional<Attempt>> attempt =
      new SimpleObjectProperty<>(Optional.empty());
  private Optional<Exercise> exercise = Optional.empty();
  private Optional<ShownTree> display = Optional.empty();
  private IntConsumer onPick = node -> {};
  private int step;
  private int passed;
  private int exercises;

  PractiseTool(ExploreModel model) {
    super(model);
  }

  public void start(Topic topic) {
    start(topic, System.nanoTime());
  }

  void start(Topic topic, long seed) {
    String name = "Exercise " + ++exercises;
    worker.run(
        () -> new ExerciseGenerator(topic, seed).next(name),
        made -> {
          exercise = Optional.of(made);
          passed = 0;
          ask(made, 0);
        },
        model.status()::refuse);
  }

  private void ask(Exercise of, int index) {
    step = index;
    attempt.set(Optional.of(new Attempt(of.steps().get(index))));
    refresh();
  }

  /** Back to the choice of a topic. */
  public void stop() {
    exercise = Optional.empty();
    attempt.set(Optional.empty());
    refresh();
  }

  public Optional<Exercise> exercise() {
    return exercise;
  }

  /** The step that is being asked. */
  public ReadOnlyObjectProperty<Optional<Attempt>> attempt() {
    return attempt;
  }

  /** To be called after each try. */
  public void refresh() {
    display =
        attempt
            .get()
            .map(
                now -> {
                  Task task = now.task();
                  BroadcastTree tree = now.isSettled() ? task.after() : task.before();
                  // As during an animation, no card shows a node's figures, which may be what is
                  // asked.
                  return new ShownTree(
                      tree,
                      new Emphasis("New link", tree.linksNotIn(task.before()))
                          .with(new Sums(tree).powerMarks()),
                      true);
                });
    changed();
  }

  public boolean isSettled() {
    return attempt.get().filter(Attempt::isSettled).isPresent();
  }

  public boolean isAtLastStep() {
    return exercise.filter(now -> step + 1 == now.steps().size()).isPresent();
  }

  /** The next step or, after the last, a fresh network. */
  public void goOn() {
    exercise
        .filter(any -> isSettled())
        .ifPresent(
            now -> {
              if (isAtLastStep()) {
                start(now.topic());
              } else {
                passed = passedSoFar();
                ask(now, step + 1);
              }
            });
  }

  private int passedSoFar() {
    return passed + (attempt.get().filter(Attempt::isPassed).isPresent() ? 1 : 0);
  }

  /** It does not say how many steps are to come, which would be a hint. */
  public String progress() {
    return exercise
        .map(
            now ->
                isAtLastStep() && isSettled()
                    ? "Done, at %d. You had %d of %s right."
                        .formatted(now.answer(), passedSoFar(), Figures.count(step + 1, "step"))
                    : now.topic().label() + ", step " + (step + 1))
        .orElse("");
  }

  /** The working of a settled step, and the costs. */
  public List<SumTable> tables() {
    return attempt
        .get()
        .map(
            now ->
                Stream.concat(
                        now.isSettled() ? now.task().tables().stream() : Stream.empty(),
                        Stream.of(SumTable.costs(now.task().before())))
                    .toList())
        .orElse(List.of());
  }

  /** The listener hears of a click on a node. */
  public void onPick(IntConsumer listener) {
    onPick = listener;
  }

  @Override
  public boolean clicked(List<Integer> nodes, Point2D place) {
    nodes.stream().findFirst().filter(any -> exercise.isPresent()).ifPresent(onPick::accept);
    return true;
  }

  @Override
  public boolean step(int direction) {
    if (direction > 0) {
      goOn();
    }
    return true;
  }

  @Override
  public ShownTree display(ShownTree plain) {
    return display.orElse(plain);
  }

  @Override
  public Optional<String> treeTitle() {
    return exercise.map(now -> now.start().network().name());
  }
}
