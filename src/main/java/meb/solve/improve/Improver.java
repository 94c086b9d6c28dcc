package meb.solve.improve;

import java.util.function.BiFunction;
import java.util.function.Function;
import meb.model.BroadcastTree;
import meb.solve.Job;
import meb.solve.Solver;
import meb.solve.Step;
import meb.solve.construct.Construction;
import meb.solve.explain.Gained;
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
  private final BiFunction<BroadcastTree, BroadcastTree, Step> gain;
  private boolean exhausted;

  public static Solver sweep(Job job) {
    return new Improver(job, Construction::bip, told(Step.Move.SWEEP), Sweep::new);
  }

  public static Solver ewma(Job job) {
    return new Improver(job, Construction::mst, told(Step.Move.EWMA), Ewma::new);
  }

  public static Solver shrink(Job job) {
    return new Improver(
        job,
        Construction::bip,
        told(Step.Move.SHRINK),
        tree -> new Descent(tree, Shrink.PLAIN).stepwise());
  }

  public static Solver intensified(Job job) {
    return new Improver(
        job, Construction::bip, told(Step.Move.INTENSIFIED), tree -> new Descent(tree).stepwise());
  }

  /** An improver that explains itself by this pseudocode; see {@link Gained}. */
  public static Solver of(Job job, String pseudocode, Function<WorkingTree, Improvement> method) {
    return new Improver(
        job, Construction::bip, (before, after) -> new Gained(pseudocode, before, after), method);
  }

  private static BiFunction<BroadcastTree, BroadcastTree, Step> told(Step.Move move) {
    return (before, after) -> new Step.Improved(move, before, after);
  }

  /** If the job's tree does not reach everyone, {@code completion} first makes it do so. */
  private Improver(
      Job job,
      Function<Job, Solver> completion,
      BiFunction<BroadcastTree, BroadcastTree, Step> gain,
      Function<WorkingTree, Improvement> method) {
    super(job);
    this.gain = gain;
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
        ? gain.apply(network.toTree(before), network.toTree(tree.parents()))
        : Step.SEARCHED;
  }

  @Override
  public boolean finished() {
    return exhausted;
  }
}
