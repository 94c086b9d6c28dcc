package meb.solve;

import static meb.testing.Trees.assertSameEnergy;
import static meb.testing.Trees.assertSpansAtStatedEnergy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.solve.catalogue.Catalogue;
import meb.testing.BruteForce;
import meb.testing.Generators;
import meb.testing.Networks;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class VariantPropertiesTest {
  @Provide
  Arbitrary<List<Network>> oneOfEachMix() {
    return Combinators.combine(
            IntStream.range(0, Networks.MIXES)
                .mapToObj(mix -> Generators.networks(mix, 9))
                .toList())
        .as(List::copyOf);
  }

  /** A tree below the optimum would have dodged a variant's price or limit. */
  @Property(tries = 2, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void everyAlgorithmObeysEveryMixOfVariants(
      @ForAll("oneOfEachMix") List<Network> networks, @ForAll long seed) {
    for (Network network : networks) {
      double optimum = BruteForce.optimum(network);
      for (Algorithm algorithm : Catalogue.all()) {
        Job job = new Job(BroadcastTree.bare(network), seed, Settings.DEFAULTS, 1);
        try (Run run = new Run(algorithm, job)) {
          Result result = run.runUntil(Budget.UNLIMITED.withIterations(1), () -> false);
          assertSpansAtStatedEnergy(result.tree());
          assertSameEnergy(run.bestEnergy(), result.tree().energy());
          assertThat(optimum)
              .as(algorithm.name())
              .isBetween(
                  result.lowerBound().orElse(0) * (1 - 1e-9), result.tree().energy() * (1 + 1e-9));
        }
      }
    }
  }
}
