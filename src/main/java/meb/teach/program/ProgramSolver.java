package meb.teach.program;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.InputException;
import meb.model.Link;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Solver;
import meb.solve.Step;
import meb.solve.explain.Narrated;
import meb.text.Figures;

/** Takes a program's lines as steps. Without a process it replays them. */
final class ProgramSolver implements Solver {
  private static final long LONGEST_STEP_MILLIS = 20;

  private final String name;
  private final Budget budget;
  private final Transcript transcript;
  private final Optional<ProgramProcess> process;
  private final Consumer<InputException> onFailure;
  private BroadcastTree tree;
  private double energy = Double.POSITIVE_INFINITY;
  private int steps;
  private long nanosInSteps;

  ProgramSolver(
      String name,
      Job job,
      Budget budget,
      Transcript transcript,
      Optional<ProgramProcess> process,
      Consumer<InputException> onFailure) {
    this.name = name;
    this.budget = budget;
    this.transcript = transcript;
    this.process = process;
    this.onFailure = onFailure;
    tree = job.start();
  }

  @Override
  public Step step() {
    long started = System.nanoTime();
    try {
      process.ifPresent(ProgramProcess::startOnce);
      Optional<Transcript.Line> next = transcript.await(steps, LONGEST_STEP_MILLIS);
      requireNoFailure();
      if (next.isEmpty()) {
        return Step.SEARCHED;
      }
      // The program runs on during a pause. Waiting as long as it took keeps a race's clock fair.
      long early =
          process.isEmpty()
              ? 0
              : TimeUnit.NANOSECONDS.toMillis(
                  next.get().nanos() - nanosInSteps - (System.nanoTime() - started));
      if (early > 0) {
        Thread.sleep(Math.min(early, LONGEST_STEP_MILLIS));
      }
      return early > LONGEST_STEP_MILLIS ? Step.SEARCHED : take(next.get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InputException("the program " + name + " was interrupted", e);
    } finally {
      nanosInSteps += System.nanoTime() - started;
    }
  }

  /** The steps before a failure are taken first, unless they are a flood. */
  private void requireNoFailure() {
    Optional<InputException> failure =
        transcript
            .failure()
            .filter(
                any ->
                    process.isPresent()
                        && (transcript.endsAt(steps)
                            || transcript.size() >= ProgramProcess.MOST_LINES));
    if (failure.isPresent()) {
      onFailure.accept(failure.get());
      throw failure.get();
    }
  }

  private Step take(Transcript.Line line) {
    BroadcastTree before = tree;
    tree = line.treeOn(before.network());
    energy = tree.spans() ? tree.energy() : Double.POSITIVE_INFINITY;
    steps++;
    List<Link> links = tree.linksNotIn(before);
    String sentence =
        line.sentence().isEmpty()
            ? "It makes " + Figures.count(links.size(), "new link") + "."
            : Figures.shortened(line.sentence(), Integer.MAX_VALUE);
    return new Narrated(
        name + ", line " + line.number(), List.of(new Narrated.Sentence(0, sentence, tree, links)));
  }

  @Override
  public boolean finished() {
    return (Double.isFinite(energy)
            && (steps >= budget.iterations() || !Energies.lower(budget.target(), energy)))
        || (transcript.endsAt(steps) && (process.isEmpty() || transcript.failure().isEmpty()));
  }

  @Override
  public long iterations() {
    return steps;
  }

  /** That of the latest line, since the last is the program's answer even if it is not its best. */
  @Override
  public double bestEnergy() {
    return energy;
  }

  @Override
  public BroadcastTree tree() {
    return tree;
  }

  @Override
  public void close() {
    process.ifPresent(ProgramProcess::stop);
  }
}
