package meb.solve.search;

import java.util.Arrays;
import java.util.function.Supplier;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.solve.Job;
import meb.solve.Solver;

/** What all searches keep: the compact network, their threads, a count, and the best tree yet. */
public abstract class Search implements Solver {
  protected final CompactNetwork network;
  protected final WorkerPool workers;

  private int[] bestParents;
  private double bestCost = Double.POSITIVE_INFINITY;
  private long iterations;
  private boolean explaining;

  protected Search(Job job) {
    network = new CompactNetwork(job.network());
    workers = new WorkerPool(job.threads());
    bestParents = new int[network.size()];
    Arrays.fill(bestParents, BroadcastTree.NONE);
  }

  /** Keeps a spanning tree if it is the best yet; only then are its parents asked for. */
  protected final void offer(double cost, Supplier<int[]> parents) {
    if (Energies.lower(cost, bestCost)) {
      bestCost = cost;
      bestParents = parents.get();
    }
  }

  /** Takes the job's tree as the one to beat, and returns whether it reaches everyone. */
  protected final boolean offerStart(Job job) {
    if (job.start().spans()) {
      int[] parents = network.parentsOf(job.start());
      offer(network.cost(parents), () -> parents);
    }
    return job.start().spans();
  }

  protected final double bestCost() {
    return bestCost;
  }

  protected final int[] bestParents() {
    return bestParents.clone();
  }

  protected final void countIteration() {
    iterations++;
  }

  protected final boolean isExplaining() {
    return explaining;
  }

  @Override
  public final void explain(boolean on) {
    explaining = on;
  }

  @Override
  public boolean finished() {
    return false;
  }

  @Override
  public final long iterations() {
    return iterations;
  }

  @Override
  public final double bestEnergy() {
    return network.toEnergy(bestCost);
  }

  @Override
  public final BroadcastTree tree() {
    return network.toTree(bestParents);
  }

  @Override
  public void close() {
    workers.close();
  }
}
