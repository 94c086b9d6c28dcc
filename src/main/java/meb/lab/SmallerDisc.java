package meb.lab;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.Settings;
import meb.solve.catalogue.Catalogue;

/**
 * The best tree in which one transmitter sends less far: a search under that cap and, where there
 * is hope of one, a proof.
 *
 * @param proof empty to leave it at the search
 */
public record SmallerDisc(Budget search, Optional<Budget> proof, long seed, int threads) {
  /** Far more than a range's slack, and far less than any real difference of length. */
  private static final double JUST_BELOW = 1 - 1e-7;

  /** What came of a cap. */
  public sealed interface Outcome {}

  /** A tree of the uncapped network, and whether none under the cap can need less. */
  public record Found(BroadcastTree tree, boolean proved) implements Outcome {}

  /** No tree exists, since so many receivers could not be reached at all. */
  public record Impossible(int lost) implements Outcome {}

  /** The longest range at which the node pays less than it does in the tree. */
  public static double nextLowerRange(BroadcastTree tree, int node) {
    Network network = tree.network();
    return Math.min(
        JUST_BELOW * tree.radius(node),
        network
            .living()
            .filter(other -> Energies.lower(network.cost(node, other), tree.power(node)))
            .mapToDouble(other -> network.distance(node, other))
            .max()
            .orElse(0));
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
    return network.withEachNode(
        each ->
            each == node
                ? network.node(each).withRange(OptionalDouble.of(cap))
                : network.node(each));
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
