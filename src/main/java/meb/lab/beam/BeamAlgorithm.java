package meb.lab.beam;

import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.text.Figures;

/** The ways to find a tree of beams. */
public enum BeamAlgorithm {
  /** BIP's tree, with its beams narrowed afterwards. */
  RB_BIP("rb-bip"),
  /** BIP at the price of beams. */
  D_BIP("d-bip"),
  /** Anneals the better of the two. An iteration is one round of cooling. */
  AUTO("auto");

  private final String word;

  BeamAlgorithm(String word) {
    this.word = word;
  }

  public String word() {
    return word;
  }

  public static BeamAlgorithm named(String name) {
    return Stream.of(values())
        .filter(algorithm -> algorithm.word.equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "the algorithm for beams is rb-bip, d-bip or auto, not '"
                        + Figures.shortened(name, 30)
                        + "'"));
  }

  /** Only {@link #AUTO} has a use for the seed and the budget. */
  public BeamTree solve(BeamProblem problem, long seed, Budget budget, BooleanSupplier cancelled) {
    return switch (this) {
      case RB_BIP -> problem.narrowed(bip(problem.network()));
      case D_BIP -> problem.narrowed(DirectionalBip.of(problem).pruned());
      case AUTO -> anneal(problem, seed, budget, cancelled);
    };
  }

  private static BroadcastTree bip(Network network) {
    return Run.solve(Catalogue.BIP, network, Setup.DEFAULT_SEED, Budget.UNLIMITED).tree();
  }

  private static BeamTree anneal(
      BeamProblem problem, long seed, Budget budget, BooleanSupplier cancelled) {
    long start = System.nanoTime();
    BooleanSupplier stop =
        () -> cancelled.getAsBoolean() || (System.nanoTime() - start) / 1e9 >= budget.seconds();
    BroadcastTree bip = bip(problem.network());
    // A multicast's tree lacks the idle nodes, which the search must be able to call on.
    BroadcastTree whole =
        problem.network().isMulticast()
            ? BroadcastTree.of(
                problem.network(), bip(problem.network().withReceivers(Set.of())).parents())
            : bip;
    BeamAnnealing annealing =
        new BeamAnnealing(problem, better(problem, DirectionalBip.of(problem), whole), seed);
    for (long round = 0;
        round < budget.iterations() && annealing.canImprove() && !stop.getAsBoolean();
        round++) {
      annealing.round(stop);
    }
    return problem.narrowed(better(problem, annealing.best(), bip).pruned());
  }

  private static BroadcastTree better(BeamProblem problem, BroadcastTree one, BroadcastTree other) {
    return problem.narrowed(other.pruned()).energy() < problem.narrowed(one.pruned()).energy()
        ? other
        : one;
  }
}
