package meb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import meb.io.Inputs;
import meb.io.format.Reading;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealFilesTest {
  private static final Path FOLDER = Path.of("../shared/real");

  @BeforeAll
  static void needsTheSharedFolder() {
    assumeTrue(Files.isDirectory(FOLDER.getParent()));
  }

  @ParameterizedTest
  @CsvSource({
    "berlin52.tsp, 1, 639475",
    "rpl-udp-cooja.csc, 1, 7114.27006",
    "scen-800x800-30-500-1.0-1, 0, 273237.524596",
    "madrid_air_stations.csv, 28079004, 130594448.17",
    "csplib-1.csv, a4, 19",
    "csplib-2.csv, a2, 183",
    "csplib-3.csv, a4, 124",
    "csplib-4.csv, a6, 232",
    "csplib-5.csv, a6, 340"
  })
  void aRealFileHasItsKnownOptimum(String name, String source, double energy) {
    Network network = Inputs.read(FOLDER.resolve(name)).network();
    assertThat(optimum(network.withSource(network.indexOf(source))))
        .isCloseTo(energy, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "a280.tsp, 280, false",
    "ulysses22.tsp, 22, false",
    "gr17.tsp, 17, false",
    "iotlab_grenoble.csv, 250, true",
    "federation_place_sensors.geojson, 5, true"
  })
  void aRealFileHasItsNodes(String name, int nodes, boolean heights) {
    Network network = Inputs.read(FOLDER.resolve(name)).network();
    assertThat(network.size()).isEqualTo(nodes);
    assertThat(network.hasHeights()).isEqualTo(heights);
  }

  @ParameterizedTest
  @CsvSource({
    "Fire_Stations.csv, 36, 124085537",
    "DOITT_SUBWAY_STATION_01_13SEPT2010.csv, 470, 176243946",
    "POI_arbres_villejean.geojson, 53, 115178.37",
    "stations.kml, 52, 1035761765",
    "fells_loop.gpx, 86, 13708064",
    "Geant2012.graphml, 37, 8.2977e12",
    "Surfnet.gml, 50, 2.2161e10",
    "netjsonmap.json, 55, 7.2281e11",
    // Its many equal distances leave BIP a choice; this is its energy on the bare coordinates.
    "R101.txt, 101, 2851",
    "bonnmotion_scenario.movements, 100, 16890.46187"
  })
  void aRealFileHasItsKnownHeuristicEnergy(String name, int nodes, double energy) {
    Network network = Inputs.read(FOLDER.resolve(name)).network();
    assertThat(network.size()).isEqualTo(nodes);
    assertThat(Run.solve(Catalogue.BIP, network, 1, Budget.UNLIMITED).tree().energy())
        .isCloseTo(energy, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"special-topo.txt, 6, 30", "pathLossMap.txt, 6, 30", "trace.k7, 7, 10"})
  void aRealMeasurementHasItsLinks(String name, int nodes, int links) {
    Network network = Inputs.read(FOLDER.resolve(name)).network();
    assertThat(network.size()).isEqualTo(nodes);
    assertThat(
            IntStream.range(0, nodes * nodes)
                .filter(
                    pair ->
                        pair / nodes != pair % nodes
                            && Double.isFinite(network.cost(pair / nodes, pair % nodes))))
        .hasSize(links);
  }

  @ParameterizedTest
  @CsvSource({"meb-inst-20-01.dzn, 5, 160", "inst-5.dzn, 45, 14"})
  void csplibsDataBringsItsSource(String name, String source, double energy) {
    Network network = Inputs.read(FOLDER.resolve("csplib48").resolve(name)).network();
    assertThat(network.node(network.source()).id()).isEqualTo(source);
    assertThat(optimum(network)).isEqualTo(energy);
  }

  @Test
  void ourProjectionAgreesWithMadridsOwn() {
    Reading degrees = new Reading("lat=LATITUD,lon=LONGITUD", Reading.Coordinates.AUTO, false);
    assertThat(
            optimum(
                Inputs.source(FOLDER.resolve("madrid_air_stations.csv")).read(degrees).network()))
        .isCloseTo(130594448.17, withinPercentage(0.5));
  }

  private static double optimum(Network network) {
    return Run.solve(Catalogue.EXACT, network, 1, Budget.UNLIMITED).tree().energy();
  }
}
