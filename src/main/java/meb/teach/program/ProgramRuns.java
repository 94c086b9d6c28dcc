package meb.teach.program;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Solver;
import meb.teach.Replayable;

/** Makes a program's solvers, and keeps what the last few printed, so that none is run twice. */
final class ProgramRuns implements Function<Job, Solver>, Replayable {
  /** One in the explorer, and one in each pane of a race. */
  private static final int KEPT = 5;

  private final Program program;
  private final Budget budget;
  private final Consumer<InputException> onFailure;
  private final Deque<Recent> recent = new ArrayDeque<>();

  /** Held weakly: once nobody has the run's first tree, nobody can ask for the run. */
  private record Recent(WeakReference<BroadcastTree> start, Transcript transcript) {}

  ProgramRuns(Program program, Budget budget, Consumer<InputException> onFailure) {
    this.program = program;
    this.budget = budget;
    this.onFailure = onFailure;
  }

  @Override
  public synchronized Solver apply(Job job) {
    Transcript transcript = new Transcript(job.network());
    recent.removeIf(run -> run.start.refersTo(null));
    recent.addFirst(new Recent(new WeakReference<>(job.start()), transcript));
    if (recent.size() > KEPT) {
      recent.removeLast();
    }
    return new ProgramSolver(
        program.name(),
        job,
        budget,
        transcript,
        Optional.of(new ProgramProcess(program, job, budget.seconds(), transcript)),
        onFailure);
  }

  @Override
  public synchronized Solver replay(Job job) {
    Transcript transcript =
        recent.stream()
            .filter(run -> run.start.refersTo(job.start()))
            .map(Recent::transcript)
            .findFirst()
            .orElseGet(() -> Transcript.empty(job.network()));
    return new ProgramSolver(
        program.name(), job, budget, transcript, Optional.empty(), failure -> {});
  }
}
