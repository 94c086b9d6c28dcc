package meb.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import meb.io.format.Reading;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.model.LinkTable;
import meb.model.Network;
import meb.model.Node;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

class FormatsTest {
  private static final String TSPLIB =
      """
      NAME : t
      DIMENSION : 3
      EDGE_WEIGHT_TYPE : EUC_2D
      NODE_COORD_SECTION
      1 0 0
      2 3 4
      3 1.5e1 4
      DEMAND_SECTION
      1 0
      EOF
      """;
  private static final String MATRIX =
      "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: %s\nEDGE_WEIGHT_SECTION\n%s\n";
  private static final String OLD_COOJA =
      """
      <?xml version="1.0"?>
      <simconf><simulation>
      <mote><interface_config>Position<x>0</x><y>0</y><z>0.0</z></interface_config><interface_config><id>1</id></interface_config></mote>
      <mote><interface_config>Position<x>3</x><y>4</y><z>0.0</z></interface_config><interface_config><id>2</id></interface_config></mote>
      <mote><interface_config>Position<x>15</x><y>4</y></interface_config><interface_config><id>3</id></interface_config></mote>
      </simulation><plugin><mote>0</mote><z>4</z></plugin></simconf>
      """;
  private static final String NEW_COOJA =
      """
      <simconf version="2022112801"><simulation><motetype>
      <mote><interface_config>Position<pos x="0" y="0"/></interface_config><interface_config><id>1</id></interface_config></mote>
      <mote><interface_config>Position<pos x="3" y="4"/></interface_config><interface_config><id>2</id></interface_config></mote>
      <mote><interface_config>Position<pos x="15" y="4"/></interface_config><interface_config><id>3</id></interface_config></mote>
      </motetype></simulation></simconf>
      """;
  private static final String NS2 =
      """
      $node_(1) set X_ 0
      $node_(1) set Y_ 0
      $node_(2) set X_ 3
      $node_(2) set Y_ 4
      $node_(3) set X_ 15
      $node_(3) set Y_ 4
      $ns_ at 5.0 "$node_(3) set X_ 99"
      """;
  private static final String GEOJSON =
      """
      {"type": "FeatureCollection", "features": [
      {"type": "Feature", "id": 1, "geometry": {"type": "Point", "coordinates": [0, 0]}},
      {"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 1]]}},
      {"type": "Feature", "properties": {"name": "2"}, "geometry": {"type": "Point", "coordinates": [3, 4]}},
      {"type": "Feature", "properties": {"id": 3}, "geometry": {"type": "Point", "coordinates": [15, 4]}}]}
      """;
  private static final String TABLE =
      "Node ID;Note;Y [m];X [m]\n1;a;0;0\n2;\"b;c\";4,0;3\n3;;4;15\n";
  private static final String COSTS = "node,a,b,c\na,-,5,\nb,7,-,1\nc,-,2,-\n";
  private static final List<Node> NODES =
      List.of(new Node("1", 0, 0), new Node("2", 3, 4), new Node("3", 15, 4));

  static final List<String> SAMPLES =
      List.of(
          TSPLIB,
          MATRIX.formatted("UPPER_ROW", "1 2 3\n4 5 6"),
          OLD_COOJA,
          NEW_COOJA,
          NS2,
          GEOJSON,
          TABLE,
          COSTS,
          "1 2 3\n2 5.5 6\n",
          "lat,lon\n50°N,8\n50.1,8\n");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {TSPLIB, OLD_COOJA, NEW_COOJA, NS2, GEOJSON, TABLE})
  void everyFormatGivesTheSameNodes(String text) {
    assertThat(read(text).network().nodes()).isEqualTo(NODES);
  }

  @Test
  void theFirstSheetOfAWorkbookIsATable() throws IOException {
    assertThat(new Source("book", "book", workbook()).read(Reading.USUAL).network().nodes())
        .isEqualTo(NODES);
  }

  static byte[] workbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (org.dhatim.fastexcel.Workbook book =
        new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Nodes");
      sheet.value(0, 1, "Our lab");
      List.of("ID", "X", "Y")
          .forEach(name -> sheet.value(2, 1 + "IXY".indexOf(name.charAt(0)), name));
      for (int row = 0; row < NODES.size(); row++) {
        sheet.value(row + 3, 1, row + 1);
        sheet.value(row + 3, 2, NODES.get(row).x());
        sheet.value(row + 3, 3, NODES.get(row).y());
      }
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 0 1 2 3 1 0 4 5 2 4 0 6 3 5 6 0",
    "UPPER_ROW, 1 2 3 4 5 6",
    "LOWER_ROW, 1 2 4 3 5 6",
    "UPPER_COL, 1 2 4 3 5 6",
    "LOWER_DIAG_ROW, 0 1 0 2 4 0 3 5 6 0",
    "UPPER_DIAG_ROW, 0 1 2 3 0 4 5 0 6 0"
  })
  void everyLayoutOfAMatrixGivesTheSameCosts(String format, String weights) {
    Network network = read(MATRIX.formatted(format, weights)).network();
    assertThat(List.of(network.cost(0, 3), network.cost(2, 1), network.cost(3, 2)))
        .containsExactly(9.0, 16.0, 36.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        COSTS,
        ",a,b,c\nb,7,0,1\na,0,5,inf\nc,,2,0\n",
        "a b c\n- 5 -\n7 - 1\n- 2 -\n",
        "a\tb\tc\na\t-\t5\t-\nb\t7\t-\t1\nc\t-\t2\t-\n",
        "-;5;-\n7;-;1\n-;2;-\n"
      })
  void aCostTableKeepsItsGapsAndItsDirections(String text) {
    Network network = read(text).network();
    assertThat(List.of(network.cost(0, 1), network.cost(1, 0), network.cost(0, 2)))
        .containsExactly(5.0, 7.0, LinkTable.NO_LINK);
  }

  /** A degree of latitude at 50° is 111,229 m, and one of longitude 71,696 m. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Latitude,Longitude\n50,8\n50.05,8\n50,8.05\n",
        "lng;lat\n8°0'E;50°N\n8°E;50°3'0\"N\n8°3'E;50°N\n",
        "lon,lat\n179.98,50\n179.98,50.05\n-179.97,50\n",
        "EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 50 8\n2 50.03 8\n3 50 8.03\n",
        "{\"type\": \"MultiPoint\", \"coordinates\": [[8, 50], [8, 50.05], [8.05, 50]]}"
      })
  void degreesBecomeMetresWithNorthUp(String text) {
    Content content = read(text);
    Network network = content.network();
    assertThat(network.node(1).y() - network.node(0).y()).isCloseTo(5561.5, within(1.0));
    assertThat(network.node(2).x() - network.node(0).x()).isCloseTo(3584.8, within(1.0));
    assertThat(String.join(" ", content.notes()))
        .contains("azimuthal equidistant")
        .doesNotContain("Warning");
  }

  @Test
  void aWideAreaAndDoubtfulDegreesAreRemarkedOn() {
    assertThat(read("lat,lon\n40,-3\n60,25\n").notes())
        .anyMatch(note -> note.startsWith("Warning"));
    assertThat(read(GEOJSON).notes()).anyMatch(note -> note.contains("--coordinates degrees"));
    assertThat(
            Source.pasted(GEOJSON)
                .read(new Reading("", Reading.Coordinates.DEGREES, false))
                .network()
                .distance(0, 1))
        .isBetween(5.4e5, 5.7e5);
  }

  @Test
  void heightsCountUnlessTheReadingIsFlat() {
    String text = "x,y,z\n0,0,0\n3,0,4\n";
    assertThat(read(text).network().cost(0, 1)).isEqualTo(25);
    assertThat(
            Source.pasted(text)
                .read(new Reading("", Reading.Coordinates.AUTO, true))
                .network()
                .cost(0, 1))
        .isEqualTo(9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"id=k, x=C, y=4", "k,c,d", "id,-,x,y"})
  void chosenColumnsSettleAnUnclearTable(String choice) {
    Source source = Source.pasted("k,b,c,d\n1,9,0,0\n2,9,3,4\n3,9,15,4\n");
    assertThatThrownBy(() -> source.read(Reading.USUAL))
        .hasMessageContainingAll("--columns", "1 k, 2 b, 3 c, 4 d");
    assertThat(source.read(new Reading(choice, Reading.Coordinates.AUTO, false)).network().nodes())
        .isEqualTo(NODES);
  }

  @Test
  void thousandsAreReadWhereTheOtherNumbersLeaveNoDoubt() {
    assertThat(read("x;y\n1.200;2,5\n1.000,5;3\n").network().node(0).x()).isEqualTo(1200);
    assertThat(read("x;y\n1,200;2.5\n1,000.5;3\n").network().node(0).x()).isEqualTo(1200);
  }

  @Test
  void anExternalEntityIsNeverRead() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "77");
    String xml =
        "<!DOCTYPE simconf [<!ENTITY e SYSTEM \""
            + other.toUri()
            + "\">]>"
            + NEW_COOJA.replace(">3<", ">&e;<");
    assertThatThrownBy(() -> read(xml))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not valid XML");
  }

  @Test
  void endlessNestingIsRefused() {
    assertThatThrownBy(() -> read("{\"a\":".repeat(100_000)))
        .hasMessageContaining("nested too deeply");
  }

  @Test
  void exportedIdsStayText() throws IOException, SAXException, ParserConfigurationException {
    Network network = Network.of("n", List.of(new Node("=A1", 0, 0), new Node("<b>,\"", 3, 4)));
    BroadcastTree tree = BroadcastTree.of(network, new int[] {-1, 0});
    Stream.of(TreeFiles.values()).forEach(kind -> kind.write(tree, folder.resolve(kind.name())));

    assertThat(Files.readString(folder.resolve("LINKS"))).contains("\n'=A1,\"<b>,\"\"\",5,25,true");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("GRAPHML").toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("<b>,\"");
  }

  private static Content read(String text) {
    return Source.pasted(text).read(Reading.USUAL);
  }
}
