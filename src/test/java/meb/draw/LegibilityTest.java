package meb.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import meb.draw.RecordingSurface.Text;
import meb.io.Inputs;
import meb.model.BroadcastTree;
import meb.model.Layout;
import meb.model.Link;
import meb.model.Network;
import meb.model.Node;
import meb.radio.Units;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import meb.teach.PowerDegrees;
import meb.testing.Networks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LegibilityTest {
  @Test
  void theNamesOfTwoCloseLevelsDoNotCoverEachOther() {
    List<ConvergenceChart.Level> levels =
        List.of(
            new ConvergenceChart.Level("BIP", 489_524, ColourRole.MUTED),
            new ConvergenceChart.Level("Tree on screen", 489_179, ColourRole.CUT_OFF),
            new ConvergenceChart.Level("Optimum", 376_656, ColourRole.NEW_LINK));
    List<Text> names =
        RecordingSurface.of(
                new ConvergenceChart(List.of(), "", levels, "", OptionalLong.empty(), Units.NONE),
                340,
                200)
            .texts
            .stream()
            .filter(text -> text.text().matches("BIP|Tree on screen"))
            .toList();
    assertThat(names).hasSize(2);
    assertThat(names.get(0).box().intersects(names.get(1).box())).isFalse();
  }

  @Test
  void anIdStandsNearestToItsOwnNode() {
    Network network = Inputs.open("u100.07").network();
    Viewport viewport = Viewport.fitting(network.bounds(), 990, 590);
    Picture picture =
        Picture.of(Run.solve(Catalogue.named("mst"), network, 1, Budget.UNLIMITED).tree());
    List<Text> ids =
        RecordingSurface.of(
                (surface, theme, width, height) -> picture.drawBare(surface, theme, viewport), 0, 0)
            .texts;
    assertThat(ids).hasSizeGreaterThan(95);
    assertThat(ids)
        .filteredOn(id -> !nearest(network, viewport, id).id().equals(id.text()))
        .isEmpty();
  }

  private static Node nearest(Network network, Viewport viewport, Text text) {
    return network.nodes().stream()
        .min(
            Comparator.comparingDouble(
                node ->
                    Math.hypot(
                        viewport.screenX(node.x()) - text.box().getCenterX(),
                        viewport.screenY(node.y()) - text.box().getCenterY())))
        .orElseThrow();
  }

  @Test
  void aPageHoldsAllItsDiscs() {
    List<Network> networks = new ArrayList<>(List.of(Networks.at(0, 0, 100, 0)));
    for (long seed = 0; seed < 12; seed++) {
      networks.add(Networks.awkward(seed, 12));
    }
    for (Network network : networks) {
      Picture picture = marked(network).withCaption("A caption");
      double height = picture.pageHeight(900);
      Rectangle2D between = new Rectangle2D.Double(0, 60, 900, height - 60 - Picture.FOOTER);
      assertThat(RecordingSurface.of(picture, 900, height).circles)
          .filteredOn(circle -> circle.getWidth() > 16)
          .allMatch(circle -> between.contains(circle.getFrame()));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 14, 40, 100})
  void nothingCoversAnIdOrAPrice(int nodes) {
    Picture picture = marked(Layout.UNIFORM.generate(nodes, nodes));
    Viewport viewport = Viewport.fitting(picture.tree().network().bounds(), 900, 650);
    RecordingSurface drawn =
        RecordingSurface.of(
            (surface, theme, width, height) -> picture.drawBare(surface, theme, viewport), 0, 0);
    assertThat(drawn.texts)
        .filteredOn(text -> text.text().matches("\\d+"))
        .hasSizeGreaterThanOrEqualTo((int) Math.ceil(0.95 * nodes));
    assertThat(drawn.texts).filteredOn(text -> text.text().startsWith("+")).hasSize(5);
    for (Text text : drawn.texts) {
      assertThat(drawn.texts).filteredOn(other -> other.box().intersects(text.box())).hasSize(1);
      assertThat(drawn.patches)
          .noneMatch(patch -> patch.order() > text.order() && patch.box().intersects(text.box()));
      int cleared =
          drawn.patches.stream()
              .filter(patch -> patch.box().contains(text.box()))
              .mapToInt(RecordingSurface.Patch::order)
              .max()
              .orElseThrow();
      assertThat(drawn.strokes)
          .as("lines through %s", text.text())
          .noneMatch(stroke -> stroke.order() > cleared && stroke.line().intersects(text.box()));
    }
  }

  @Test
  void noPriceOfAFanOfLinksLiesOnAnotherLink() {
    Network network = Inputs.open("u20.00").network();
    Viewport viewport = Viewport.fitting(network.bounds(), 640, 590);
    List<Mark> offers =
        IntStream.of(13, 9, 5, 18, 7, 10)
            .<Mark>mapToObj(to -> new Mark.Offer(new Link(0, to), ColourRole.VIOLET, "+12," + to))
            .toList();
    Picture picture =
        new Picture(
            BroadcastTree.bare(network), Layer.usual(), Emphasis.of(offers), BroadcastTree.NONE);
    RecordingSurface drawn =
        RecordingSurface.of(
            (surface, theme, width, height) -> picture.drawBare(surface, theme, viewport), 0, 0);
    List<Text> prices = drawn.texts.stream().filter(text -> text.text().startsWith("+")).toList();
    assertThat(prices).hasSize(offers.size());
    for (Text price : prices) {
      IntStream crossing =
          IntStream.of(13, 9, 5, 18, 7, 10)
              .filter(
                  to ->
                      price
                          .box()
                          .intersectsLine(
                              viewport.screenX(network.node(0).x()),
                              viewport.screenY(network.node(0).y()),
                              viewport.screenX(network.node(to).x()),
                              viewport.screenY(network.node(to).y())));
      assertThat(crossing).as(price.text()).allMatch(to -> price.text().equals("+12," + to));
    }
  }

  @Test
  void amongManyRingsOnlyTheNearestDegreesHaveAPrice() {
    assertThat(ringLabels(Inputs.open("u100.07").network(), 12))
        .containsExactlyInAnyOrder(
            "10: 31,288", "11: 36,272", "12: 39,955", "13: 39,966", "14: 48,181");
    assertThat(ringLabels(Layout.UNIFORM.generate(9, 1), 1)).hasSize(8);
  }

  private static List<String> ringLabels(Network network, int degree) {
    return PowerDegrees.of(network, network.source()).marks(degree).stream()
        .filter(Mark.Circle.class::isInstance)
        .map(mark -> ((Mark.Circle) mark).label())
        .filter(label -> !label.isEmpty())
        .toList();
  }

  @Test
  void longIdsAreDrawnByWhatTellsThemApart() {
    Network network =
        Network.of(
            "testbed",
            List.of(
                new Node("14-15-92-00-12-91-b2-ce", 0, 0),
                new Node("14-15-92-00-12-91-bd-c0", 5, 1)));
    assertThat(RecordingSurface.of(Picture.of(BroadcastTree.bare(network)), 900, 600).texts)
        .extracting(Text::text)
        .contains("…b2-ce", "…bd-c0");
  }

  /** With rings, a wide circle and five prices, as an explanation has them. */
  private static Picture marked(Network network) {
    List<Mark> marks = new ArrayList<>();
    for (int node = 1; node < Math.min(6, network.size()); node++) {
      marks.add(new Mark.Offer(new Link(node - 1, node), ColourRole.MUTED, "+12,34" + node));
    }
    marks.add(new Mark.Ring(0, ColourRole.CUT_OFF, "waits"));
    marks.add(Mark.Circle.around(network, 0, network.span(), ColourRole.MUTED, false, "d = 3"));
    return new Picture(
        Run.solve(Catalogue.BIP, network, 1, Budget.UNLIMITED).tree(),
        Layer.usual(),
        Emphasis.of(marks),
        BroadcastTree.NONE);
  }
}
