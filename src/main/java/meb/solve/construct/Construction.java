package meb.solve.construct;

import java.util.List;
import java.util.Optional;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.model.Network;
import meb.solve.Job;
import meb.solve.Solver;
import meb.solve.Step;
import org.jspecify.annotations.Nullable;

/**
 * The loop that all constructive heuristics share: one link an iteration, chosen by a rule. A
 * multicast grows until it has all receivers, and is then pruned.
 */
public final class Construction implements Solver {
  private final Step.Rule kind;
  private Forest forest;
  private JoinRule rule;
  private @Nullable BroadcastTree whole;
  private long iterations;
  private boolean explaining;

  /** Broadcast Incremental Power, after Wieselthier, Nguyen and Ephremides 2000. O(n²). */
  public static Solver bip(Job job) {
    return new Construction(job, Step.Rule.BIP);
  }

  /** See {@link ConditionalIncrementalPower}. */
  public static Solver cip(Job job) {
    return new Construction(job, Step.Rule.CIP);
  }

  public static Solver cipPlus(Job job) {
    return new Construction(job, Step.Rule.CIP_PLUS);
  }

  public static Solver mst(Job job) {
    return new Construction(job, Step.Rule.MST);
  }

  public static Solver spt(Job job) {
    return new Construction(job, Step.Rule.SPT);
  }

  public static Solver abc(Job job) {
    return new Construction(job, Step.Rule.ABC);
  }

  public static Solver gpbe(Job job) {
    return new Construction(job, Step.Rule.GPBE);
  }

  private Construction(Job job, Step.Rule kind) {
    this.kind = kind;
    forest = new Forest(job.start());
    rule = newRule(kind, job.network());
  }

  private static JoinRule newRule(Step.Rule kind, Network network) {
    return switch (kind) {
      case BIP -> Forest::cheapestJoin;
      case CIP -> new ConditionalIncrementalPower(network, true);
      case CIP_PLUS -> new ConditionalIncrementalPower(network, false);
      case MST -> new ShortestLink(network.size(), false);
      case SPT -> new ShortestLink(network.size(), true);
      case ABC -> new NearestFromCheapest(network.size());
      case GPBE -> new GreedyPerimeter(network.size());
    };
  }

  @Override
  public Step step() {
    iterations++;
    boolean atRoot = forest.canJoin();
    Link link = atRoot ? rule.next(forest) : forest.cheapestWayIn();
    Optional<Step.Reasons> reasons =
        !explaining
            ? Optional.empty()
            : Optional.of(
                new Step.Reasons(
                    kind,
                    forest.toTree(),
                    atRoot ? rule.candidates(forest) : List.of(),
                    atRoot ? rule.waits(forest, link) : List.of(),
                    atRoot && rule.wouldWait(forest, link.child())));
    if (atRoot) {
      forest.join(link);
    } else {
      // The part falls in two, so all that is known about parts is void.
      forest = new Forest(forest.toTree().withLinks(List.of(link)));
      rule = newRule(kind, forest.network());
    }
    return new Step.Joined(link, reasons);
  }

  @Override
  public void explain(boolean on) {
    explaining = on;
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
    return finished() ? tree().energy() : Double.POSITIVE_INFINITY;
  }

  @Override
  public BroadcastTree tree() {
    if (!finished()) {
      return forest.toTree();
    }
    if (whole == null) {
      whole = forest.toTree().pruned();
    }
    return whole;
  }
}
