package meb.solve.repair;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.model.Link;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Repair;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.Settings;
import meb.solve.catalogue.Catalogue;

/**
 * A way to mend trees: a constructive rule, or the search for the {@link BestRepair}.
 *
 * @param changes how many surviving links the search may change
 * @param budget of the search, for each repair
 */
public record Repairer(Algorithm algorithm, int changes, Budget budget, int threads) {
  /** For studies of many repairs; in iterations, so that a seed repeats them on any machine. */
  private static final Budget TO_PROVE = Budget.UNLIMITED.withIterations(200);

  private static final Budget TO_SEARCH = Budget.UNLIMITED.withIterations(10);

  /** A rule, or exact or auto with the budget that a study gives each repair. Refuses any other. */
  public static Repairer of(Algorithm algorithm) {
    if (algorithm.name().equals(BestRepair.EXACT.name())) {
      return new Repairer(BestRepair.EXACT, 0, TO_PROVE, 1);
    }
    if (algorithm.name().equals(BestRepair.AUTO.name())) {
      return new Repairer(BestRepair.AUTO, 0, TO_SEARCH, 1);
    }
    if (algorithm.kind() != Algorithm.Kind.CONSTRUCTIVE) {
      throw new InputException(
          algorithm.name()
              + " would change surviving links, so it cannot repair; use a constructive algorithm"
              + " such as cip or bip, or exact or auto for the best repair");
    }
    return new Repairer(algorithm, 0, Budget.UNLIMITED, 1);
  }

  /** All that can repair: the rules, and then the searches. */
  public static List<Algorithm> algorithms() {
    return Stream.concat(Catalogue.repairs().stream(), Stream.of(BestRepair.EXACT, BestRepair.AUTO))
        .toList();
  }

  public boolean searches() {
    return algorithm.kind() == Algorithm.Kind.SEARCH;
  }

  public Repairer withChanges(int limit) {
    return new Repairer(algorithm, limit, budget, threads);
  }

  public Repairer withBudget(Budget each, int threadCount) {
    return new Repairer(algorithm, changes, each, threadCount);
  }

  /** The job that a {@link Run} of the algorithm takes. */
  public Job job(BroadcastTree damaged, long seed) {
    return new Job(
        damaged,
        seed,
        Settings.DEFAULTS.with(BestRepair.CHANGES, Math.min(changes, Network.MAX_NODES)),
        threads);
  }

  /**
   * Like {@link #mend}, but auto stands in where there is too much to prove. Empty if that cannot
   * either.
   */
  public Optional<Repair> mendIfAble(BroadcastTree damaged, long seed, BooleanSupplier cancelled) {
    try {
      return Optional.of(mend(damaged, seed, cancelled));
    } catch (InputException tooLarge) {
      return algorithm.equals(BestRepair.EXACT)
          ? new Repairer(BestRepair.AUTO, changes, budget, threads)
              .mendIfAble(damaged, seed, cancelled)
          : Optional.empty();
    }
  }

  /** A search that is cancelled gives the best so far. */
  public Repair mend(BroadcastTree damaged, long seed, BooleanSupplier cancelled) {
    if (!searches()) {
      return Repair.of(damaged, algorithm, seed);
    }
    try (Run run = new Run(algorithm, job(damaged, seed))) {
      Result result = run.runUntil(budget, cancelled);
      List<Link> links = new SurvivingLinks(damaged).newIn(result.tree());
      return new Repair(damaged, links, links, result);
    }
  }
}
