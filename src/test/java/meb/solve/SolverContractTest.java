package meb.solve;

import static meb.testing.Trees.assertSameEnergy;
import static meb.testing.Trees.assertSpansAtStatedEnergy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.model.Layout;
import meb.model.Network;
import meb.solve.catalogue.Catalogue;
import meb.testing.Networks;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What every algorithm of the catalogue promises. */
@ParameterizedClass
@MethodSource("catalogue")
class SolverContractTest {
  private static final Budget SHORT = Budget.UNLIMITED.withIterations(3);

  @Parameter Algorithm algorithm;

  static List<Named<Algorithm>> catalogue() {
    return Stream.concat(
            Catalogue.all().stream(), Stream.of(Catalogue.named("cip+sweep+intensified")))
        .map(each -> Named.of(each.name(), each))
        .toList();
  }

  @Test
  void reachesWhomItMustAtTheStatedEnergyInEveryVariant() {
    for (long seed = 0; seed < 420; seed++) {
      Network network = seed < 100 ? Networks.awkward(seed, 40) : Networks.variant(seed, 24);
      try (Run run = new Run(algorithm, job(network, seed, 1))) {
        Result result = run.runUntil(SHORT, () -> false);
        assertThat(result.tree().network()).isEqualTo(network);
        assertSpansAtStatedEnergy(result.tree());
        assertSameEnergy(run.bestEnergy(), result.tree().energy());
        assertThat(result.lowerBound().orElse(0)).isLessThanOrEqualTo(result.tree().energy());
      }
    }
  }

  @Test
  void aSeedRepeatsARunOnAnyNumberOfThreads() {
    for (Layout layout : Layout.values()) {
      Network network = layout.generate(70, 5);
      Result alone = solve(job(network, 9, 1));
      for (int threads : new int[] {1, 2, 4}) {
        Result again = solve(job(network, 9, threads));
        assertThat(again.tree()).isEqualTo(alone.tree());
        assertThat(again.convergence()).isEqualTo(alone.convergence());
      }
    }
  }

  @Test
  void explainingARunDoesNotChangeIt() {
    Job job = job(Layout.UNIFORM.generate(30, 4), 3, 1);
    try (Run run = new Run(algorithm, job)) {
      run.explain(true);
      assertThat(run.runUntil(Budget.UNLIMITED.withIterations(12), () -> false).convergence())
          .isEqualTo(solve(job).convergence());
      assertThat(run.lastIteration()).isNotEqualTo(Step.SEARCHED);
    }
  }

  @Test
  void theUnitOfLengthDoesNotChangeTheTree() {
    for (Layout layout : Layout.values()) {
      Network network = layout.generate(36, 2);
      int[] parents = solve(job(network, 1, 1)).tree().parents();
      for (double factor : new double[] {1e-6, 0.1, 1e3}) {
        assertThat(solve(job(Networks.scaled(network, factor), 1, 1)).tree().parents())
            .as("%s scaled by %s", layout, factor)
            .isEqualTo(parents);
      }
    }
  }

  @Test
  void theBestEnergyNeverRises() {
    List<Sample> curve = solve(job(Layout.UNIFORM.generate(80, 3), 1, 1)).convergence();
    assertThat(curve)
        .isNotEmpty()
        .isSortedAccordingTo((a, b) -> Double.compare(b.best(), a.best()));
  }

  @Test
  void aRunCancelledAtOnceStillGivesAWholeTree() {
    try (Run run = new Run(algorithm, job(Layout.CLUSTERS.generate(120, 1), 1, 2))) {
      assertSpansAtStatedEnergy(run.runUntil(Budget.UNLIMITED, () -> true).tree());
    }
  }

  private static Job job(Network network, long seed, int threads) {
    return new Job(BroadcastTree.bare(network), seed, Settings.DEFAULTS, threads);
  }

  private Result solve(Job job) {
    try (Run run = new Run(algorithm, job)) {
      return run.runUntil(Budget.UNLIMITED.withIterations(12), () -> false);
    }
  }
}
