package meb.lab;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.Settings;
import meb.solve.catalogue.Catalogue;

/**
 * The best tree in which one transmitter pays less: a search under that cap and, where there is
 * hope of one, a proof.
 *
 * @param proof empty to leave it at the search
 */
public record SmallerDisc(Budget search, Optional<Budget> proof, long seed, int threads) {
  /** Far more than a cap's slack, and far less than any real difference of power. */
  private static final double JUST_BELOW = 1 - 1e-7;

  /** What came of a cap. */
  public sealed interface Outcome {}

  /** A tree of the uncapped network, and whether none under the cap can need less. */
  public record Found(BroadcastTree tree, boolean proved) implements Outcome {}

  /** No tree exists, since so many receivers could not be reached at all. */
  public record Impossible(int lost) implements Outcome {}

  /** The highest cap under which the node pays less than it does in the tree. */
  public static double nextLowerCap(BroadcastTree tree, int node) {
    return JUST_BELOW * PowerCaps.power(tree.network(), node, tree.criticalChild(node));
  }

  /** It starts from what the cap leaves of {@code start}. */
  public Outcome search(BroadcastTree start, int node, double cap, BooleanSupplier cancelled) {
    Network network = start.network();
    Network capped = capped(network, node, cap);
    int lost =
        (int)
            network.living().filter(each -> network.needs(each) && !capped.canReach(each)).count();
    return lost > 0
        ? new Impossible(lost)
        : solve(Catalogue.AUTO, search, start.on(capped), network, cancelled);
  }

  /** Proves the tree best under the cap, or betters it, as far as the budget goes. */
  public Outcome prove(Outcome outcome, int node, double cap, BooleanSupplier cancelled) {
    if (outcome instanceof Found found && proof.isPresent()) {
      Network network = found.tree.network();
      return solve(
          Catalogue.EXACT,
          proof.get(),
          found.tree.on(capped(network, node, cap)),
          network,
          cancelled);
    }
    return outcome;
  }

  private static Network capped(Network network, int node, double cap) {
    return PowerCaps.on(network, each -> each == node ? cap : Double.POSITIVE_INFINITY);
  }

  private Found solve(
      Algorithm algorithm,
      Budget budget,
      BroadcastTree start,
      Network uncapped,
      BooleanSupplier cancelled) {
    try (Run run = new Run(algorithm, new Job(start, seed, Settings.DEFAULTS, threads))) {
      Result result = run.runUntil(budget, cancelled);
      return new Found(result.tree().on(uncapped), result.provedOptimal());
    }
  }
}
