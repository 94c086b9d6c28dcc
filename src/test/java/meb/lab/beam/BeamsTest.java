package meb.lab.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.model.LinkTable;
import meb.model.Network;
import meb.radio.Transceiver;
import meb.solve.Budget;
import meb.testing.Networks;
import meb.testing.Trees;
import org.junit.jupiter.api.Test;

class BeamsTest {
  private static BeamTree solve(BeamAlgorithm algorithm, Network network, double minWidth) {
    return algorithm.solve(
        new BeamProblem(network, minWidth), 1, Budget.UNLIMITED.withIterations(1), () -> false);
  }

  @Test
  void theHeuristicsGiveTheReferenceValuesAndAutoBeatsThem() {
    Network network = Networks.instance("u50.00");
    Trees.assertSameEnergy(solve(BeamAlgorithm.RB_BIP, network, 30).energy(), 165_615.312258);
    Trees.assertSameEnergy(solve(BeamAlgorithm.D_BIP, network, 30).energy(), 70_586.390296);
    assertThat(solve(BeamAlgorithm.AUTO, network, 30).energy()).isLessThan(0.97 * 70_586.39);
  }

  @Test
  void aBeamMayLieAcrossTheXAxis() {
    Network network = Networks.at(0, 0, 10, 10, 5, -5, 0, 0);
    Beam beam =
        new BeamProblem(network, 30)
            .narrowed(BroadcastTree.of(network, new int[] {-1, 0, 0, 0}))
            .beams()
            .get(0);
    assertThat(beam).isEqualTo(new Beam(0, 90, Math.sqrt(200), 50));
  }

  @Test
  void everyBeamCoversItsChildrenAtItsPriceUnderEveryVariant() {
    for (long seed = 0; seed < 4 * Networks.MIXES; seed++) {
      Network network = Networks.variant(seed, 9);
      if (network.table().isEmpty() && !network.hasHeights() && Transceiver.of(network).isEmpty()) {
        double minWidth = seed % 3 == 0 ? 360 : 30;
        List<BeamTree> found =
            Stream.of(BeamAlgorithm.values())
                .map(algorithm -> solve(algorithm, network, minWidth))
                .toList();
        found.forEach(BeamsTest::assertSound);
        assertThat(found.get(2).energy())
            .isLessThanOrEqualTo(
                Math.min(found.get(0).energy(), found.get(1).energy()) * (1 + 1e-9));
      }
    }
  }

  private static void assertSound(BeamTree beams) {
    BroadcastTree tree = beams.tree();
    Network network = tree.network();
    Trees.assertSpansAtStatedEnergy(tree);
    for (Link link : tree.links()) {
      Beam beam = beams.beams().get(link.parent());
      double dx = network.node(link.child()).x() - network.node(link.parent()).x();
      double dy = network.node(link.child()).y() - network.node(link.parent()).y();
      double off = Math.IEEEremainder(Math.toDegrees(Math.atan2(dy, dx)) - beam.direction(), 360);
      assertThat(dx == 0 && dy == 0 ? 0 : Math.abs(off))
          .isLessThanOrEqualTo(beam.width() / 2 + 1e-9);
      assertThat(Math.hypot(dx, dy)).isLessThanOrEqualTo(beam.range() * (1 + 1e-9));
      assertThat(beam.width()).isBetween(beams.minWidth(), 360.0);
      double relay = network.radio().relayCost();
      Trees.assertSameEnergy(
          beam.power(), relay + (tree.power(link.parent()) - relay) * beam.width() / 360);
    }
  }

  @Test
  void aProblemWithoutDirectionsIsRefused() {
    Network table =
        Networks.at(0, 0, 1, 1).withTable(new LinkTable(LinkTable.Meaning.COSTS, new double[2][2]));
    assertThatThrownBy(() -> new BeamProblem(table, 30)).hasMessageContaining("table of links");
    assertThatThrownBy(() -> new BeamProblem(Networks.at(0, 0), 0))
        .hasMessageContaining("more than 0");
  }
}
