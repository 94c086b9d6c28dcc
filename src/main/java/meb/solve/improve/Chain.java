package meb.solve.improve;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import meb.model.BroadcastTree;
import meb.solve.Algorithm;
import meb.solve.Job;
import meb.solve.Solver;
import meb.solve.Step;

/** Runs algorithms to their ends one after another, each on the tree that the last one left. */
public final class Chain implements Solver {
  private final Job job;
  private final Queue<Algorithm> later;
  private Solver current;
  private long earlierIterations;
  private boolean explaining;

  public Chain(List<Algorithm> algorithms, Job job) {
    this.job = job;
    later = new ArrayDeque<>(algorithms);
    current = later.remove().start(job);
  }

  @Override
  public Step step() {
    if (current.finished()) {
      earlierIterations += current.iterations();
      current.close();
      current =
          later.remove().start(new Job(current.tree(), job.seed(), job.settings(), job.threads()));
    }
    current.explain(explaining);
    return current.finished() ? Step.SEARCHED : current.step();
  }

  @Override
  public void explain(boolean on) {
    explaining = on;
  }

  @Override
  public boolean finished() {
    return later.isEmpty() && current.finished();
  }

  @Override
  public long iterations() {
    return earlierIterations + current.iterations();
  }

  @Override
  public double bestEnergy() {
    return current.bestEnergy();
  }

  @Override
  public BroadcastTree tree() {
    return current.tree();
  }

  @Override
  public void close() {
    current.close();
  }
}
