package meb.draw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import meb.model.BroadcastTree;
import meb.model.Layout;
import meb.model.Link;
import meb.model.Network;
import meb.model.Node;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.testing.Networks;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class PictureTest {
  @Test
  void idsStayTextInAnSvg() throws Exception {
    Network network =
        Network.of("a<b>", List.of(new Node("<script>&\"", 0, 0), new Node("bell\u0007", 9, 9)));
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg(Picture.of(tree(network))).getBytes(UTF_8)));
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent()).contains("<script>&\"", "a<b>");
  }

  @Test
  void awkwardNetworksDrawWithFiniteNumbers() {
    for (long seed = 0; seed < 60; seed++) {
      assertThat(svg(Picture.of(tree(Networks.awkward(seed, 20)))))
          .contains("Source")
          .doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void nodesOnOneSpotAreAllNamed() {
    assertThat(svg(Picture.of(tree(Networks.at(0, 0, 5, 5, 5, 5))))).contains(">1, 2<");
  }

  @Test
  void aPageShowsTheEmphasisOwnColourAndEnergyAndItsCaption() {
    Emphasis emphasis = Emphasis.differing(List.of(new Link(0, 1))).spending(77);
    Picture picture =
        new Picture(tree(Networks.at(0, 0, 5, 5)), Set.of(), emphasis, BroadcastTree.NONE);
    assertThat(svg(picture.withCaption("After step 3")))
        .contains("energy 77<", ">After step 3<")
        .doesNotContain("#%06x".formatted(Theme.DARK.colour(ColourRole.NEW_LINK).rgb()));
  }

  @Test
  void aLayerCanBeSwitchedOff() {
    BroadcastTree tree = tree(Layout.UNIFORM.generate(20, 1));
    assertThat(svg(Picture.of(tree))).contains(">17<", ">Range<");
    assertThat(svg(new Picture(tree, Set.of(Layer.LINKS), Emphasis.NONE, BroadcastTree.NONE)))
        .doesNotContain(">17<", ">Range<");
  }

  @Test
  void noHugeShapeReachesTheRendererAtHighZoom() {
    BroadcastTree tree = tree(Networks.at(0, 0, 1000, 0, 0, 400));
    Viewport onTheRim = new Viewport(1000, 0, 50_000, 800, 600);
    String svg =
        svg((surface, theme, width, height) -> Picture.of(tree).draw(surface, theme, onTheRim));
    assertThat(svg)
        .contains("<polygon", "<line")
        .doesNotContainPattern(Pattern.compile("[\" ,]-?\\d{5,}"));
  }

  @Test
  void zoomingKeepsThePointUnderThePointer() {
    Viewport before = new Viewport(10, 20, 2, 800, 600);
    Viewport after = before.zoomedTo(7, 123, 456);
    assertThat(after.worldX(123)).isCloseTo(before.worldX(123), within(1e-9));
    assertThat(after.worldY(456)).isCloseTo(before.worldY(456), within(1e-9));
  }

  private static BroadcastTree tree(Network network) {
    return Run.solve(Catalogue.BIP, network, 1, Budget.UNLIMITED).tree();
  }

  private static String svg(Drawing drawing) {
    return Exports.svg(drawing, Theme.DARK, 900, 700);
  }
}
