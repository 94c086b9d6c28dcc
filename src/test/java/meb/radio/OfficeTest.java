package meb.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import meb.draw.Exports;
import meb.draw.Picture;
import meb.draw.Theme;
import meb.io.Document;
import meb.io.DocumentJson;
import meb.io.Inputs;
import meb.io.Problem;
import meb.io.Source;
import meb.io.TreeFiles;
import meb.io.format.Reading;
import meb.lab.fading.FadedBroadcast;
import meb.lab.fading.Shadowing;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.testing.Networks;
import meb.testing.Trees;
import meb.text.Figures;
import meb.variant.Variants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OfficeTest {
  private static final Network OFFICE = Inputs.open("office").network();
  private static final Result SOLVED = Run.solve(Catalogue.BIP, OFFICE, 1, Budget.UNLIMITED);

  @Test
  void whatIsDrawnAsReachedIsWhatHears() {
    BroadcastTree tree = SOLVED.tree();
    int checked = 0;
    for (int sender : OFFICE.living().filter(tree::transmits).toArray()) {
      List<Coverage.Corner> corners = Coverage.of(tree, sender).outline().orElseThrow().corners();
      Path2D area = new Path2D.Double();
      area.moveTo(corners.get(0).x(), corners.get(0).y());
      corners.forEach(corner -> area.lineTo(corner.x(), corner.y()));
      for (int node = 0; node < OFFICE.size(); node++) {
        // The outline is a polygon, so its very edge is left out.
        double spare =
            Transceiver.levelOf(tree, sender).orElseThrow().dBm()
                - Decibels.of(OFFICE.need(sender, node));
        if (Math.abs(spare) > 0.05) {
          assertThat(area.contains(OFFICE.node(node).x(), OFFICE.node(node).y()))
              .as("%d to %d", sender, node)
              .isEqualTo(spare > 0);
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(100);
  }

  @Test
  void thePlanAndTheLevelsAreInTheDocumentAndTheExports(@TempDir Path folder) throws IOException {
    assertThat(DocumentJson.parse(DocumentJson.format(Document.of(SOLVED))).tree())
        .isEqualTo(SOLVED.tree());
    assertThat(Exports.svg(Picture.of(SOLVED.tree()), Theme.LIGHT, 900, 600))
        .contains("data:image/png;base64,", " mW<", " m<", ">Wall<");
    Exports.write(Picture.of(SOLVED.tree()), Theme.LIGHT, 900, folder.resolve("office.tex"));
    assertThat(folder).isDirectoryContaining("glob:**floor-plan-*.png");
    TreeFiles.NODES.write(SOLVED.tree(), folder.resolve("nodes.csv"));
    List<String> lines = Files.readAllLines(folder.resolve("nodes.csv"));
    assertThat(lines.get(0)).endsWith(",dBm");
    assertThat(lines.get(1))
        .endsWith("," + Figures.plain(Transceiver.levelOf(SOLVED.tree(), 0).orElseThrow().dBm()));
  }

  @Test
  void aPictureThatIsNoneOrTooLargeIsRefused() {
    byte[] png = FloorPlan.of(OFFICE).orElseThrow().image().bytes();
    assertThatThrownBy(() -> new PlanImage(new byte[100])).hasMessageContaining("no PNG or JPEG");
    assertThatThrownBy(() -> new PlanImage(Arrays.copyOf(png, 500)))
        .hasMessageContaining("damaged");
    ByteBuffer.wrap(png).putInt(16, 10_000).putInt(20, 5_001);
    assertThatThrownBy(() -> new PlanImage(png)).hasMessageContaining("50 megapixels");
  }

  @Test
  void measuredLinksTakeARadioWhateverSensitivityTheyWereReadFor() {
    Network measured =
        Source.pasted("from,to,rssi\na,b,-84\nb,a,-96\n").read(Reading.USUAL).network();
    Network posed = Problem.parse("radio=cc2420").applyTo(measured);
    assertThat(List.of(posed.cost(0, 1), posed.cost(1, 0)))
        .containsExactly(36.3, Double.POSITIVE_INFINITY);
    assertThat(Problem.parse("radio=sx1272").applyTo(measured).cost(1, 0)).isEqualTo(66);
    Trees.assertSameEnergy(Problem.parse("margin=11").applyTo(measured).cost(0, 1), 1);
  }

  @Test
  void wallsInDegreesJoinANetworkInDegrees() {
    Network map =
        Source.pasted("id,lat,lon\na,48.1,11.5\nb,48.1,11.5004\n").read(Reading.USUAL).network();
    Network walled =
        Variants.WALLS.with(List.of(new Wall(11.5002, 48.0999, 11.5002, 48.1001, 10)), map);
    Trees.assertSameEnergy(walled.cost(0, 1), 10 * map.cost(0, 1));
  }

  @Test
  void underFadingALinkHasWhatItsLevelLeavesToSpare() {
    // It needs -22 dBm, and is sent at -15.
    Network pair = Networks.at(0, 0, 10, 0).withFeature(Transceivers.CC2420.withLossAt1m(53));
    Shadowing still = new Shadowing(BroadcastTree.of(pair, new int[] {-1, 0}), 0);
    assertThat(new FadedBroadcast(still, -6.9, 1).linksAfter(1)).hasSize(1);
    assertThat(new FadedBroadcast(still, -7.1, 1).linksAfter(1)).isEmpty();
    assertThat(List.of(still.energy(0), still.energy(3))).containsExactly(32.67, 36.3);
  }
}
