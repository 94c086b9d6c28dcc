package meb.solve.construct;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.model.Network;
import meb.solve.Job;
import meb.solve.Solver;
import meb.solve.Step;
import meb.solve.explain.Weighed;
import org.jspecify.annotations.Nullable;

/**
 * The loop that all constructive heuristics share: one link an iteration, chosen by a rule. A
 * multicast grows until it has all receivers, and is then pruned.
 */
public final class Construction implements Solver {
  private final Function<Network, JoinRule> newRule;

  /** Library users know the first rules by these constants. A new rule needs none. */
  private final Optional<Step.Rule> constant;

  private Forest forest;
  private JoinRule rule;
  private @Nullable BroadcastTree whole;
  private long iterations;
  private boolean explaining;

  public static Solver bip(Job job) {
    return new Construction(job, Step.Rule.BIP);
  }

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

  Construction(Job job, Function<Network, JoinRule> newRule) {
    this(job, newRule, Optional.empty());
  }

  private Construction(Job job, Step.Rule constant) {
    this(job, network -> ruleOf(constant, network), Optional.of(constant));
  }

  private Construction(Job job, Function<Network, JoinRule> newRule, Optional<Step.Rule> constant) {
    this.newRule = newRule;
    this.constant = constant;
    forest = new Forest(job.start());
    rule = newRule.apply(job.network());
  }

  /** The same facts, with the rule's own words. */
  public static Weighed weighed(Link link, Step.Reasons reasons) {
    JoinRule rule = ruleOf(reasons.rule(), reasons.before().network());
    return new Weighed(
        rule.pseudocode(),
        rule.choice(),
        link,
        reasons.before(),
        reasons.candidates(),
        reasons.waits(),
        reasons.allWait());
  }

  private static JoinRule ruleOf(Step.Rule kind, Network network) {
    return switch (kind) {
      case BIP -> new BroadcastIncrementalPower();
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
    Step step = explaining ? explained(link, atRoot) : new Step.Joined(link, Optional.empty());
    if (atRoot) {
      forest.join(link);
    } else {
      // The part falls in two, so all that is known about parts is void.
      forest = new Forest(forest.toTree().withLinks(List.of(link)));
      rule = newRule.apply(forest.network());
    }
    return step;
  }

  private Step explained(Link link, boolean atRoot) {
    BroadcastTree before = forest.toTree();
    List<Step.Candidate> candidates = atRoot ? rule.candidates(forest) : List.of();
    List<Step.Wait> waits = atRoot ? rule.waits(forest, link) : List.of();
    boolean allWait = atRoot && rule.wouldWait(forest, link.child());
    return constant.isPresent()
        ? new Step.Joined(
            link, Optional.of(new Step.Reasons(constant.get(), before, candidates, waits, allWait)))
        : new Weighed(rule.pseudocode(), rule.choice(), link, before, candidates, waits, allWait);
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
