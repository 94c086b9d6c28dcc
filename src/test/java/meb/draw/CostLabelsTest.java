package meb.draw;

import static meb.model.BroadcastTree.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import meb.model.BroadcastTree;
import meb.model.LinkTable;
import meb.model.Network;
import meb.testing.Networks;
import org.junit.jupiter.api.Test;

class CostLabelsTest {
  private static final BroadcastTree CHAIN =
      BroadcastTree.of(Networks.at(0, 0, 3, 0, 6, 1, 2, 5), new int[] {NONE, 0, 1, 1});

  private static String svg(BroadcastTree tree, Layer layer) {
    return Exports.svg(
        new Picture(tree, Set.of(Layer.LINKS, layer), Emphasis.NONE, NONE), Theme.LIGHT, 900, 700);
  }

  @Test
  void theTreesLinksCarryTheirCosts() {
    assertThat(svg(CHAIN, Layer.COSTS)).contains(">9<", ">10<", ">26<").doesNotContain(">29<");
    assertThat(svg(CHAIN, Layer.IDS)).doesNotContain(">26<");
  }

  @Test
  void everyPairIsPricedOnce() {
    for (String cost : List.of(">9<", ">10<", ">26<", ">29<", ">37<", ">32<")) {
      assertThat(svg(CHAIN, Layer.PAIR_COSTS)).containsOnlyOnce(cost);
    }
  }

  @Test
  void aTableNamesTheDirectionsThatDifferAndLeavesOutItsGaps() {
    double gap = LinkTable.NO_LINK;
    Network table =
        Networks.at(0, 0, 9, 0, 4, 7)
            .withTable(
                new LinkTable(
                    LinkTable.Meaning.COSTS,
                    new double[][] {{0, 11, 12}, {13, 0, gap}, {12, 14, 0}}));
    assertThat(svg(BroadcastTree.of(table, new int[] {NONE, 0, 0}), Layer.PAIR_COSTS))
        .contains(">0 to 1: 11<", ">1 to 0: 13<", ">2 to 1: 14<")
        .containsOnlyOnce(">12<")
        .doesNotContain("1 to 2");
  }

  @Test
  void aGridSnapsToWholeNumbersUnlessTheNetworkIsSmallerThanThat() {
    Network tiny = Networks.at(0.1, 0.1, 0.9, 0.8);
    assertThat(CoordinateGrid.of(CHAIN.network(), new Viewport(0, 0, 500, 900, 700)).snapped(2.6))
        .isEqualTo(3);
    assertThat(CoordinateGrid.of(tiny, new Viewport(0, 0, 600, 900, 700)).snapped(0.3321))
        .isEqualTo(0.33);
  }
}
