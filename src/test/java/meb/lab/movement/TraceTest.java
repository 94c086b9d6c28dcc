package meb.lab.movement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import meb.io.text.Text;
import meb.lab.Scenario;
import meb.lab.ScenarioFile;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.InputException;
import meb.model.Network;
import meb.model.Node;
import meb.testing.Networks;
import meb.text.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceTest {
  private static final Network PAIR = Networks.at(0, 0, 10, 0);

  @Test
  void aLaterSetdestTakesOverFromWhereTheNodeIsAndSpeedZeroHaltsIt() {
    String trace =
        """
        # $ns_ at 0 "$node_(7) setdest 1 1 1"
        $node_(1) set X_ 10.0
        $ns_ at 4.0 "$node_(1) setdest 18 100 3"
        $ns_ at 1.0 "$god_ set-dist 0 1 2"
        $ns_ at 2.0 "$node_(1) setdest 100 0 4"
        $ns_ at 6.0 "$node_(1) setdest 500 500 0.0"
        """;
    assertThat(way(trace, 1, 1))
        .containsExactly("10 0 0", "10 0 0", "14 0 0", "18 0 0", "18 3 0", "18 6 0");
  }

  @Test
  void theLastStepIsTheFirstAtWhichAllHaveStopped() {
    assertThat(way("$ns at 0 {$node_(1) setdest 20 0 1}", 4, 1))
        .containsExactly("14 0 0", "18 0 0", "20 0 0");
    assertThat(way("0 0 0\n0 10 0 10 20 0 99 20 0", 5, 1)).containsExactly("15 0 0", "20 0 0");
  }

  @Test
  void bonnMotionsTimesTellHeightsFromPlainWaypoints() {
    assertThat(way("0 0 0 0\n0 10 0 8 1 12 0 6 2 4 0 2", 1, 1)).containsExactly("12 0 6", "4 0 2");
    assertThat(way("0 0 0\n0 10 0 1 12 0 2 1 0 3 0 5", 1, 1))
        .containsExactly("12 0 0", "1 0 0", "0 5 0");
  }

  @Test
  void aNodeWaitsAtItsFirstWaypoint() {
    assertThat(way("0 0 0\n2 10 0 4 10 6", 1, 1))
        .containsExactly("10 0 0", "10 0 0", "10 3 0", "10 6 0");
  }

  @Test
  void coojasMotesJumpAndGoByIndex() {
    Network motes = Network.of("motes", List.of(new Node("1", 0, 0), new Node("2", 10, 0)));
    Scenario scenario =
        Trace.parse(Text.of("#index time x y\n1 2.1 5 5\n1 1.0 7 7"), motes).sampled(0.7, 10);
    assertThat(places(scenario, motes, 1)).containsExactly("10 0 0", "7 7 0", "5 5 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$node_(0) set X_ 1~$ns_ at 1 \"$node_(2) setdest 1 1 1\"|line 2: test has no node for"
            + " $node_(2)",
        "$node_(0) set X_ 1~$ns_ at 1 \"$BS(0) setdest 1 1 1\"|line 2: test has no node for $BS(0)",
        "$ns_ at 1 \"$node_(1) setdest $x 1 1\"|line 1: x must be a number",
        "$ns_ at [expr $t + 1] \"$node_(1) setdest 1 1 1\"|line 1: a movement reads",
        "$ns_ at 1 \"$node_(1) setdest 1 1 -1\"|line 1: the speed must be 0 or more",
        "0 0 0 1 1 1~0 0 0~0 0 0|line 3: each line is a node",
        "0 0 0 1 1 1~5 0 0 4 1 1|line 2: a node's line",
        "0 1 5 5~2 1 5 5|line 2: test has no node with the index 2",
        "hello|line 1: this is no movement",
        "$node_(0) set X_ 1|no node moves",
        "1 5000 5 5|try an interval of 50 seconds"
      })
  void aWrongTraceIsRefusedWithItsLineOrAnInterval(String lines, String message) {
    assertThatThrownBy(() -> Trace.parse(Text.of(lines.replace('~', '\n')), PAIR).sampled(1, 100))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSavedTraceComesBackWithItsPausesAndHeights() {
    Scenario scenario = Trace.parse(Text.of("0 0 0 0\n2 10 0 0 5 0.1 7 3"), PAIR).sampled(1, 100);
    assertThat(scenario.steps()).hasSize(5);
    assertThat(ScenarioFile.parse(Text.of(ScenarioFile.format(scenario, PAIR)), PAIR))
        .isEqualTo(scenario);
  }

  @Test
  void glidersKeepTheLinksThatAreInRangeOnceAllHaveMoved() {
    Network line = Networks.at(0, 0, 4, 0, 8, 0);
    BroadcastTree chain =
        BroadcastTree.of(line.withRadio(line.radio().withMaxRange(5)), new int[] {-1, 0, 1});
    Change far = new Change.Glide(2, 10, 0, OptionalDouble.empty());
    assertThat(far.applyTo(chain).parents()).containsExactly(-1, 0, -1);
    BroadcastTree both =
        Change.applyAll(List.of(far, new Change.Glide(1, 5, 0, OptionalDouble.empty())), chain);
    assertThat(both.parents()).containsExactly(-1, 0, 1);
    assertThat(both.energy()).isEqualTo(50);
  }

  private static List<String> way(String trace, double interval, int node) {
    return places(Trace.parse(Text.of(trace), PAIR).sampled(interval, 100), PAIR, node);
  }

  private static List<String> places(Scenario scenario, Network start, int index) {
    List<String> places = new ArrayList<>();
    BroadcastTree tree = BroadcastTree.bare(start);
    for (List<Change> step : scenario.steps()) {
      tree = Change.applyAll(step, tree);
      Node node = tree.network().node(index);
      places.add(
          Figures.energy(node.x())
              + " "
              + Figures.energy(node.y())
              + " "
              + Figures.energy(node.z()));
    }
    return places;
  }
}
