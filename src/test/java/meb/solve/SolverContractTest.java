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
  private static final Budget SHORT = Budget.UNLIMITED.withIterations(2);

  @Parameter Algorithm algorithm;

  static List<Named<Algorithm>> catalogue() {
    return Stream.concat(
            Catalogue.all().stream(), Stream.of(Catalogue.named("cip+sweep+intensified")))
        .map(each -> Named.of(each.name(), each))
        .toList();
  }

  @Test
  void reachesWhomItMustAtTheStatedEnergyInEveryVariant() {
    for (long seed = 0; seed < 40 + Networks.MIXES; seed++) {
      Network network = seed < 40 ? Networks.awkward(seed, 40) : Networks.variant(seed, 16);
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
      Network network = layout.generate(layout == Layout.UNIFORM ? 56 : 42, 5);
      Result alone = solve(job(network, 9, 1));
      Result again = solve(job(network, 9, layout == Layout.UNIFORM ? 2 : 3));
      assertThat(again.tree()).isEqualTo(alone.tree());
      assertThat(again.convergence()).isEqualTo(alone.convergence());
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
      for (double factor : new double[] {1e-6, 1e3}) {
        assertThat(solve(job(Networks.scaled(network, factor), 1, 1)).tree().parents())
            .as("%s scaled by %s", layout, factor)
            .isEqualTo(parents);
      }
    }
  }

  /** Asks the solver itself, since a {@link Run} keeps the minimum whatever it is told. */
  @Test
  void theBestEnergyNeverRisesAndIsThatOfTheTree() {
    try (Solver solver = algorithm.start(job(Layout.UNIFORM.generate(60, 3), 1, 1))) {
      double before = solver.bestEnergy();
      while (!solver.finished() && (solver.iterations() < 6 || Double.isInfinite(before))) {
        solver.step();
        assertThat(solver.bestEnergy()).isLessThanOrEqualTo(before * (1 + 1e-9));
        before = solver.bestEnergy();
        if (Double.isFinite(before)) {
          assertSameEnergy(solver.tree().energy(), before);
        }
      }
      assertSpansAtStatedEnergy(solver.tree());
    }
  }

  @Test
  void onlyASearchDependsOnItsSeed() {
    Network network = Layout.UNIFORM.generate(80, 3);
    assertThat(firstCurve(network, 1).equals(firstCurve(network, 2)))
        .isEqualTo(algorithm.kind() != Algorithm.Kind.SEARCH);
  }

  private List<Sample> firstCurve(Network network, long seed) {
    return Run.solve(algorithm, network, seed, Budget.UNLIMITED.withIterations(0)).convergence();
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
