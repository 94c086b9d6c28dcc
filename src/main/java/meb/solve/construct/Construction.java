package meb.solve.construct;

import meb.model.BroadcastTree;
import meb.model.Link;
import meb.solve.Job;
import meb.solve.Solver;
import meb.solve.Step;

/** The loop that all constructive heuristics share: one link an iteration, chosen by a rule. */
public final class Construction implements Solver {
  private final Forest forest;
  private final JoinRule rule;
  private long iterations;

  /** Broadcast Incremental Power, after Wieselthier, Nguyen and Ephremides 2000. O(n²). */
  public static Solver bip(Job job) {
    return new Construction(job, Forest::cheapestJoin);
  }

  /** See {@link ConditionalIncrementalPower}. */
  public static Solver cip(Job job) {
    return new Construction(job, new ConditionalIncrementalPower(job.network(), true));
  }

  public static Solver cipPlus(Job job) {
    return new Construction(job, new ConditionalIncrementalPower(job.network(), false));
  }

  public static Solver mst(Job job) {
    return new Construction(job, new ShortestLink(job.network().size(), false));
  }

  public static Solver spt(Job job) {
    return new Construction(job, new ShortestLink(job.network().size(), true));
  }

  /** Adaptive Broadcast Consumption: MST's root, from BIP's parent. O(n²). */
  public static Solver abc(Job job) {
    JoinRule nearest = new ShortestLink(job.network().size(), false);
    return new Construction(
        job,
        forest -> {
          int root = nearest.next(forest).child();
          return new Link(forest.offers().bidder(root), root);
        });
  }

  public static Solver gpbe(Job job) {
    return new Construction(job, new GreedyPerimeter(job.network().size()));
  }

  private Construction(Job job, JoinRule rule) {
    this.forest = new Forest(job.start());
    this.rule = rule;
  }

  @Override
  public Step step() {
    Link link = rule.next(forest);
    forest.join(link);
    iterations++;
    return new Step.Joined(link);
  }

  @Override
  public boolean finished() {
    return forest.isWhole();
  }

  @Override
  public long iterations() {
    return iterations;
  }

  @Override
  public double bestEnergy() {
    return finished() ? forest.energy() : Double.POSITIVE_INFINITY;
  }

  @Override
  public BroadcastTree tree() {
    return forest.toTree();
  }
}
