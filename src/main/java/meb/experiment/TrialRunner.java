package meb.experiment;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import meb.io.KnownEnergy;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Run;
import meb.solve.Settings;
import meb.solve.catalogue.Catalogue;

/** Makes single runs, for any number of threads. */
final class TrialRunner {
  /** Counted in iterations, so that every shard and every resumed batch damages the same tree. */
  private static final Budget FOR_INTACT_TREE = Budget.UNLIMITED.withIterations(100);

  private final Map<String, BroadcastTree> intactTrees = new ConcurrentHashMap<>();

  RunRecord run(Trial trial, BooleanSupplier cancelled) {
    Network network = trial.batchNetwork().network();
    boolean disturbed = trial.disturbance().kind() != Disturbance.Kind.NOTHING;
    BroadcastTree start =
        disturbed
            ? trial.disturbance().applyTo(intactTree(trial, cancelled))
            : BroadcastTree.bare(network);
    OptionalDouble bestKnown =
        disturbed
            ? OptionalDouble.empty()
            : KnownEnergy.of(network).stream().mapToDouble(KnownEnergy::energy).findFirst();
    try (Run run =
        new Run(
            trial.algorithm(), new Job(start, trial.setup().seed(), trial.setup().settings(), 1))) {
      return RunRecord.of(
          trial, bestKnown, run.runUntil(trial.limit().budget(bestKnown), cancelled));
    }
  }

  private BroadcastTree intactTree(Trial trial, BooleanSupplier cancelled) {
    return intactTrees.computeIfAbsent(
        trial.batchNetwork().fingerprint(),
        unused -> {
          Job job =
              new Job(
                  BroadcastTree.bare(trial.batchNetwork().network()),
                  trial.setup().seed(),
                  Settings.DEFAULTS,
                  1);
          try (Run run = new Run(Catalogue.AUTO, job)) {
            return run.runUntil(FOR_INTACT_TREE, cancelled).tree();
          }
        });
  }
}
