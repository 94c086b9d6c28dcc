package meb.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import meb.io.Document;
import meb.io.DocumentJson;
import meb.io.Problem;
import meb.io.format.Reading;
import meb.lab.Batteries;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.model.Reach;
import meb.solve.Budget;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.testing.Networks;
import meb.testing.Trees;
import org.junit.jupiter.api.Test;

class TransceiverTest {
  private static Problem with(String text) {
    return Problem.parse(text);
  }

  @Test
  void theOptimumOnCastaliasChannelIsTheReferenceValue() {
    Network twelve = Network.of("twelve", Networks.instance("u20.00").nodes().subList(0, 12));
    Result result =
        Run.solve(
            Catalogue.EXACT,
            with("alpha=2.4 loss-at-1m=55 radio=cc2420 scale=0.1").applyTo(twelve),
            1,
            Budget.UNLIMITED);
    assertThat(result.provedOptimal()).isTrue();
    Trees.assertSameEnergy(result.tree().energy(), 158.8);
  }

  @Test
  void aLinkTakesTheLowestLevelThatIsEnough() {
    Network line =
        Networks.at(0, 0, 0, 0, 10, 0, 10.001, 0, 200, 0)
            .withFeature(Transceivers.CC2420.withLossAt1m(50));
    assertThat(IntStream.range(1, 5).mapToDouble(to -> line.cost(0, to)))
        .containsExactly(29.04, 29.04, 32.67, Double.POSITIVE_INFINITY);
    assertThat(line.withFeature(new Margin(11)).cost(0, 2)).isEqualTo(36.3);
    assertThat(Reach.leastRange(line.withReceivers(Set.of(4)))).isInfinite();
  }

  /** From -2 to 0 dBm, this radio draws the same. */
  @Test
  void theLevelServesTheChildThatNeedsMost() {
    Network line =
        Networks.at(0, 0, 9.9, 0, 2, 0).withFeature(Transceivers.SX1272.withLossAt1m(104));
    BroadcastTree tree = BroadcastTree.of(line, new int[] {-1, 0, 0});
    assertThat(Transceiver.levelOf(tree, 0)).hasValue(new Transceiver.Level(0, 66));
    assertThat(Transceiver.levelOf(tree, 1)).isEmpty();
    assertThat(tree.powerDegree(0)).isEqualTo(2);
    assertThat(LinkBudget.of(tree, 2).spare().orElseThrow()).isCloseTo(13.979, within(1e-3));
  }

  @Test
  void aProblemTravelsAsText() {
    Network open = Networks.instance("u20.01");
    Network posed =
        open.withFeatures(
            List.of(
                new Walls(List.of(new Wall(1 / 3.0, 0, 500, 700, 6.9))),
                new Margin(2),
                new Transceiver("my radio=1", -90, 30, 3, List.of(new Transceiver.Level(0, 1)))));
    assertThat(with(Problem.of(posed, Reading.USUAL).text()).applyTo(open)).isEqualTo(posed);
    assertThat(Problem.of(open, Reading.USUAL).text()).isEqualTo("alpha=2 source=0");
  }

  @Test
  void onlyADocumentThatNeedsItIsOfFormat2() {
    Network open = Networks.instance("u20.01");
    for (Network network :
        List.of(
            open,
            open.withFeature(Transceivers.NRF52840),
            open.withFeature(new Walls(List.of(new Wall(0, 0, 9, 9, 3)))))) {
      Document document = Document.of(Run.solve(Catalogue.BIP, network, 1, Budget.UNLIMITED));
      String json = DocumentJson.format(document);
      assertThat(json).contains("\"formatVersion\": " + (network.equals(open) ? 1 : 2));
      assertThat(DocumentJson.parse(json).tree()).isEqualTo(document.tree());
    }
  }

  @Test
  void aBatteryInMilliampereHoursLastsAsLongAsItsCurrentAllows() {
    Network pair =
        Networks.at(0, 0, 500, 0)
            .withFeatures(List.of(Transceivers.NRF52840, new BatteryCharge(480, 10)));
    // 4.8 mA for 100 hours.
    assertThat(Batteries.compare(pair, 1, () -> false).get(0).firstDeath()).hasValue(36_000_000);
  }
}
