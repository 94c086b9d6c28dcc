package meb.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import meb.io.Inputs;
import meb.io.KnownEnergy;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Layout;
import meb.model.Network;
import meb.model.Radio;
import meb.model.Reach;
import meb.solve.catalogue.Catalogue;
import meb.testing.Networks;
import meb.testing.Trees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariantsTest {
  @ParameterizedTest
  @ValueSource(strings = {"auto", "pso", "aco", "els", "hga"})
  void aSearchOptimisesAMulticastRatherThanPruningABroadcast(String name) {
    double pruned = 0;
    double found = 0;
    double optimum = 0;
    for (int seed = 0; seed < 6; seed++) {
      Network broadcast = Layout.UNIFORM.generate(24, seed);
      Network multicast = broadcast.withReceivers(Set.of(3, 8, 11, 20));
      pruned += solve(Catalogue.EXACT, broadcast, Long.MAX_VALUE).on(multicast).pruned().energy();
      found += solve(Catalogue.named(name), multicast, 6).energy();
      optimum += solve(Catalogue.EXACT, multicast, Long.MAX_VALUE).energy();
    }
    assertThat(found).isLessThan(0.95 * pruned).isLessThan(1.02 * optimum);
  }

  @Test
  void autoObeysEveryVariantOnALargeNetwork() {
    Network plain = Layout.UNIFORM.generate(450, 1);
    Network network =
        plain
            .withRadio(plain.radio().withMaxRange(75).withRelayCost(900))
            .withReceivers(IntStream.range(0, 90).boxed().collect(Collectors.toSet()));
    BroadcastTree tree = solve(Catalogue.AUTO, network, 4);
    Trees.assertSpansAtStatedEnergy(tree);
    assertThat(tree.energy()).isLessThan(solve(Catalogue.BIP, network, 1).energy());
  }

  @Test
  void everyRepairMendsEveryVariant() {
    for (long seed = 0; seed < 1_000; seed++) {
      BroadcastTree tree = solve(Catalogue.BIP, Networks.variant(seed, 24), 1);
      for (int victim : tree.busiestRelay().stream().toArray()) {
        for (Algorithm repairRule : Catalogue.repairs()) {
          Trees.assertSpansAtStatedEnergy(
              Repair.of(new Change.Kill(victim).applyTo(tree), repairRule, 1).result().tree());
        }
      }
    }
  }

  @Test
  void aPartWhoseRootIsOutOfRangeIsEnteredFromItsOtherEnd() {
    Network ring =
        Networks.at(0, 0, 1, 0, 2, 0, 2, 1, 1, 1, 0, 1).withRadio(Radio.PLAIN.withMaxRange(1));
    BroadcastTree around = BroadcastTree.of(ring, new int[] {-1, 0, 1, 2, 3, 4});
    assertThat(
            Repair.of(new Change.Kill(1).applyTo(around), Catalogue.CIP, 1)
                .result()
                .tree()
                .parents())
        .containsExactly(-1, -1, 3, 4, 5, 0);
  }

  @Test
  void nodesOutOfReachAreListedAndIdleOnesAreNot() {
    Network line =
        Networks.at(0, 0, 1, 0, -1, 0, 9, 0)
            .withRadio(Radio.PLAIN.withMaxRange(2))
            .withReceivers(Set.of(1, 3));
    BroadcastTree tree = solve(Catalogue.AUTO, line, 2);
    assertThat(tree.unreached()).containsExactly(3);
    assertThat(tree.parents()).containsExactly(-1, 0, -1, -1);
    assertThat(Reach.leastRange(line)).isEqualTo(8);
  }

  @Test
  void aBestKnownEnergyIsNotShownForAVariant() {
    Network network = Inputs.open("u20.00").network();
    assertThat(
            List.of(
                network.withReceivers(Set.of(2)),
                network.withRadio(Radio.PLAIN.withMaxRange(900)),
                network.withRadio(Radio.PLAIN.withRelayCost(1))))
        .allSatisfy(variant -> assertThat(KnownEnergy.of(variant)).isEmpty());
  }

  private static BroadcastTree solve(Algorithm algorithm, Network network, long iterations) {
    return Run.solve(algorithm, network, 1, Budget.UNLIMITED.withIterations(iterations)).tree();
  }
}
