package meb.lab.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.solve.search.Rng;
import meb.testing.Networks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FadingTest {
  @ParameterizedTest
  @CsvSource({"0, 0.395, 0.013", "3, 0.887, 0.536", "6, 0.995, 0.975"})
  void matchesASeparateImplementation(double margin, double delivery, double complete) {
    BroadcastTree tree = bip(Networks.instance("u20.00"));
    Reception.AtMargin level = reception(tree, 4, 20_000).at(margin);
    assertThat(level.delivery().value()).isCloseTo(delivery, within(0.01));
    assertThat(level.complete().value()).isCloseTo(complete, within(0.01));
    assertThat(level.energy()).isCloseTo(tree.energy() * Math.pow(10, margin / 10), within(1e-6));
  }

  @Test
  void oneLinkWorksAsTheNormalDistributionSaysAndARelayCostIsNotRaised() {
    Network pair = Networks.at(0, 0, 10, 0);
    Reception reception =
        reception(bip(pair.withRadio(pair.radio().withRelayCost(500))), 10, 20_000);
    assertThat(0.841345)
        .isBetween(reception.at(10).complete().low(), reception.at(10).complete().high());
    assertThat(reception.at(10).complete().high() - reception.at(10).complete().low())
        .isCloseTo(0.0101, within(0.0003));
    assertThat(reception.at(10).energy()).isCloseTo(1_500, within(1e-9));
    assertThat(reception.least(Reception.AtMargin::delivery, 0.9).orElseThrow().margin())
        .isCloseTo(12.8, within(0.4));
  }

  @Test
  void withoutFadingTheTreeReachesAllThatItReaches() {
    for (long seed = 0; seed < 200; seed++) {
      BroadcastTree tree = bip(Networks.variant(seed, 10));
      assertThat(reception(tree, 0, 1).at(0).complete().value())
          .isEqualTo(tree.unreached().isEmpty() ? 1 : 0);
    }
  }

  /** The two share only the links: one floods, and the other finds bottleneck paths. */
  @Test
  void singleBroadcastsAgreeWithTheSimulationForEveryMixOfVariants() {
    int trials = 4_000;
    for (long seed = 0; seed < 64; seed++) {
      BroadcastTree tree = bip(Networks.variant(seed + 64, 12));
      Reception reception = reception(tree, 5, trials);
      int[] unheard = new int[tree.network().size()];
      Rng random = new Rng(seed);
      for (int trial = 0; trial < trials; trial++) {
        new FadedBroadcast(reception.shadowing(), 1, random.nextLong())
            .unheardAfter(Integer.MAX_VALUE)
            .forEach(node -> unheard[node]++);
      }
      reception
          .shadowing()
          .receivers()
          .forEach(
              node ->
                  assertThat(reception.chances(1).applyAsDouble(node))
                      .isCloseTo(1 - (double) unheard[node] / trials, within(0.05)));
    }
  }

  /**
   * Under deep fading most of what is heard comes over the links that are drawn only when lucky.
   */
  @Test
  void unlikelyLinksCountAsOftenAsTheyWork() {
    int trials = 4_000;
    Reception reception = reception(bip(Networks.instance("u100.07")), 12, trials);
    Rng random = new Rng(5);
    long unheard = 0;
    for (int trial = 0; trial < trials; trial++) {
      unheard +=
          new FadedBroadcast(reception.shadowing(), -8, random.nextLong())
              .unheardAfter(Integer.MAX_VALUE)
              .count();
    }
    assertThat(reception.at(-8).delivery().value())
        .isBetween(0.3, 0.95)
        .isCloseTo(1 - unheard / 99.0 / trials, within(0.02));
  }

  private static Reception reception(BroadcastTree tree, double sigma, int trials) {
    FadingSimulation simulation = new FadingSimulation(new Shadowing(tree, sigma), List.of(), 1);
    while (simulation.trials() < trials) {
      simulation.trial();
    }
    return simulation.reception();
  }

  private static BroadcastTree bip(Network network) {
    return Run.solve(Catalogue.BIP, network, 1, Budget.UNLIMITED).tree();
  }
}
