package meb.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import meb.io.format.Reading;
import meb.model.Network;
import meb.model.Node;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the options of a reading do, and what a file says about its problem. */
class ReadingsTest {
  private static final String LINKS = "from,to,cost\nb,a,5\na,c,7\n";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"NODES", "GRAPHML"})
  void anExportOpensExactly(TreeFiles kind) {
    List<Node> nodes = new ArrayList<>();
    for (String id :
        List.of("-1", "=A1", "'q", "#1", "%a", "a # b", "<b>,\"", "Total", "007", "Łódź")) {
      // Numbers that would pass for degrees in any other file.
      nodes.add(
          new Node(
                  id,
                  8.541995 + nodes.size() / 7e3,
                  47.370816 - nodes.size() / 9e3,
                  nodes.size() != 1)
              .withHeight(nodes.size() / 3.0));
    }
    nodes.add(new Node("origin", 0, 0));
    Network network = Network.of("net", nodes, 3, 2);
    kind.write(
        Run.solve(Catalogue.BIP, network, 1, Budget.UNLIMITED).tree(), folder.resolve("net"));
    assertThat(Inputs.read(folder.resolve("net")).network()).isEqualTo(network);
  }

  @Test
  void aStatedSourceHoldsUnlessAnotherIsGiven() {
    String file = CasesTest.FOLDER.resolve("csplib.dzn").toString();
    assertThat(Problem.AS_GIVEN.open(file).network().source()).isEqualTo(2);
    assertThat(Problem.parse("source=5").open(file).network().source()).isEqualTo(4);
  }

  @Test
  void aSecondFilePlacesTheNodesOfLinks() throws IOException {
    Content content = read(LINKS, positions("id,x,y\na,1,2\nb,30,40\nz,9,9\n"));
    assertThat(content.network().nodes())
        .startsWith(new Node("b", 30, 40), new Node("a", 1, 2))
        .hasSize(3);
    assertThat(content.network().cost(0, 1)).isEqualTo(5);
    assertThat(String.join(" ", content.notes()))
        .contains("but no link: z", "want of a position: c");
    assertThatThrownBy(() -> read(LINKS, positions("id,x,y\np,1,2\nq,3,4\n")))
        .hasMessageContaining("none of the links' nodes");
  }

  @Test
  void positionsWithoutIdsGoByTheirOrder() throws IOException {
    assertThat(read("from,to,cost\n2,1,5\n", positions("1 2\n30 40\n")).network().nodes())
        .containsExactly(new Node("2", 30, 40), new Node("1", 1, 2));
  }

  @Test
  void aLinkHoldsBothWaysOnlyIfTheFileOrTheUserSaysSo() {
    assertThat(read(LINKS, "").network().cost(1, 0)).isInfinite();
    assertThat(read(LINKS, "").notes()).anyMatch(note -> note.contains("--both-ways"));
    assertThat(read(LINKS, "both-ways=true").network().cost(1, 0)).isEqualTo(5);
    assertThat(
            read("graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 weight 5 ] ]", "")
                .network()
                .cost(1, 0))
        .isEqualTo(5);
  }

  @Test
  void zerosAreFreeLinksBetweenTwinsOrOnRequest() {
    String twins = "0 0 3 4\n0 0 3 4\n3 3 0 5\n4 4 5 0\n";
    assertThat(read(twins, "").network().cost(0, 1)).isZero();
    assertThat(read(twins, "zeros=MISSING").network().cost(0, 1)).isInfinite();
    String sparse = "0 0 3 4\n0 0 2 4\n3 2 0 5\n4 4 5 0\n";
    assertThat(read(sparse, "").network().cost(0, 1)).isInfinite();
    assertThat(read(sparse, "zeros=FREE").network().cost(0, 1)).isZero();
  }

  @Test
  void everyOptionSurvivesAFileOfRuns() {
    String text =
        "columns=x%3D1 coordinates=LOCAL flat=true sheet=My+field table=RSSI positions=a+b.csv"
            + " zeros=FREE both-ways=true sent-at=-2.5 sensitivity=-100";
    assertThat(Problem.parse(text).reading())
        .isEqualTo(
            new Reading(
                "x=1",
                Reading.Coordinates.LOCAL,
                true,
                "My field",
                Reading.Table.RSSI,
                new Reading.Links(
                    Optional.of(Path.of("a b.csv")),
                    Reading.Zeros.FREE,
                    true,
                    OptionalDouble.of(-2.5),
                    OptionalDouble.of(-100))));
    assertThat(Problem.parse(text).text()).isEqualTo(text);
  }

  private String positions(String text) throws IOException {
    return "positions="
        + Problem.encode(Files.writeString(folder.resolve("places.csv"), text).toString());
  }

  private static Content read(String text, String reading) {
    return Source.pasted(text).read(Problem.parse(reading).reading());
  }
}
