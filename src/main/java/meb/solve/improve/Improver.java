package meb.solve.improve;

import java.util.function.Function;
import meb.solve.Job;
import meb.solve.Solver;
import meb.solve.Step;
import meb.solve.construct.Construction;
import meb.solve.local.Descent;
import meb.solve.local.Ewma;
import meb.solve.local.Improvement;
import meb.solve.local.Shrink;
import meb.solve.local.Sweep;
import meb.solve.local.WorkingTree;
import meb.solve.search.NeighbourTable;
import meb.solve.search.Search;

/** Applies a local search to the job's tree, one gain an iteration. */
public final class Improver extends Search {
  private final WorkingTree tree;
  private final Improvement improvement;
  private final Step.Move move;
  private boolean exhausted;

  public static Solver sweep(Job job) {
    return new Improver(job, Construction::bip, Step.Move.SWEEP, Sweep::new);
  }

  public static Solver ewma(Job job) {
    return new Improver(job, Construction::mst, Step.Move.EWMA, Ewma::new);
  }

  public static Solver shrink(Job job) {
    return new Improver(
        job,
        Construction::bip,
        Step.Move.SHRINK,
        tree -> new Descent(tree, Shrink.PLAIN).stepwise());
  }

  public static Solver intensified(Job job) {
    return new Improver(
        job, Construction::bip, Step.Move.INTENSIFIED, tree -> new Descent(tree).stepwise());
  }

  /** If the job's tree does not reach everyone, {@code completion} first makes it do so. */
  private Improver(
      Job job,
      Function<Job, Solver> completion,
      Step.Move move,
      Function<WorkingTree, Improvement> method) {
    super(job);
    this.move = move;
    tree = new WorkingTree(new NeighbourTable(network));
    try (Solver construction = completion.apply(job)) {
      while (!construction.finished()) {
        construction.step();
      }
      tree.load(network.parentsOf(construction.tree()));
    }
    improvement = method.apply(tree);
    offer(tree.cost(), tree::parents);
  }

  @Override
  public Step step() {
    int[] before = tree.parents();
    exhausted = !improvement.improveOnce();
    if (exhausted) {
      return Step.SEARCHED;
    }
    offer(tree.cost(), tree::parents);
    countIteration();
    return isExplaining()
        ? new Step.Improved(move, network.toTree(before), network.toTree(tree.parents()))
        : Step.SEARCHED;
  }

  @Override
  public boolean finished() {
    return exhausted;
  }
}
