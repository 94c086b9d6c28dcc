package meb.teach;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import meb.model.BroadcastTree;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Run;
import meb.solve.Step;
import org.jspecify.annotations.Nullable;

/**
 * Plays a run again from its seed, to learn all about one iteration. The run that is watched pays
 * nothing for this. One thread at a time.
 */
public final class Replay {
  /** Going back replays from the start, so this many iterations are explained on the way. */
  private static final int KEPT = 8;

  private final Algorithm algorithm;
  private final Job job;
  private final Deque<Told> recent = new ArrayDeque<>();
  private @Nullable Run run;

  /** What an iteration did, and the run's tree afterwards. */
  public record Told(long iteration, Step step, BroadcastTree after) {}

  public Replay(Algorithm algorithm, Job job) {
    this.algorithm =
        algorithm.factory() instanceof Replayable recorded
            ? new Algorithm(
                algorithm.name(),
                algorithm.label(),
                algorithm.summary(),
                algorithm.source(),
                algorithm.kind(),
                algorithm.maxNodes(),
                algorithm.parameters(),
                recorded::replay)
            : algorithm;
    // On one thread there is nothing to close.
    this.job = new Job(job.start(), job.seed(), job.settings(), 1);
  }

  /** Iterations count from 1. Empty if cancelled, or if the run ends before. */
  public Optional<Told> tell(long iteration, BooleanSupplier cancelled) {
    if (recall(iteration).isEmpty()) {
      if (run == null || run.iterations() >= iteration) {
        run = new Run(algorithm, job);
      }
      advance(run, iteration, cancelled);
    }
    return recall(iteration);
  }

  private void advance(Run replay, long iteration, BooleanSupplier cancelled) {
    while (replay.iterations() < iteration
        && !replay.isOver(Budget.UNLIMITED)
        && !cancelled.getAsBoolean()) {
      long next = replay.iterations() + 1;
      boolean near = iteration - next < KEPT;
      replay.explain(near);
      // A swarm decides at the start of an iteration whether to log it, so none is left half done.
      while (replay.iterations() < next && !replay.isOver(Budget.UNLIMITED)) {
        replay.step();
      }
      if (near && replay.iterations() == next) {
        recent.addLast(new Told(next, replay.lastIteration(), replay.result().tree()));
        if (recent.size() > KEPT) {
          recent.removeFirst();
        }
      }
    }
  }

  private Optional<Told> recall(long iteration) {
    return recent.stream().filter(told -> told.iteration == iteration).findFirst();
  }
}
