package meb.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.model.Network;
import meb.model.Node;
import org.junit.jupiter.api.Test;

class NodeNamesTest {
  @Test
  void shortIdsStayWhole() {
    assertThat(names("sensor-001", "sensor-002", "Łódź"))
        .containsExactly("sensor-001", "sensor-002", "Łódź");
  }

  @Test
  void longIdsLoseTheWordsThatTheyShare() {
    assertThat(names("14-15-92-00-12-91-b2-ce", "14-15-92-00-12-91-bd-c0", "gateway-on-the-roof"))
        .containsExactly("…b2-ce", "…bd-c0", "gateway-on-the-roof");
    assertThat(names("m3-101.grenoble.iot-lab.info", "m3-27.grenoble.iot-lab.info"))
        .containsExactly("m3-101…", "m3-27…");
    assertThat(names("Conference room 1", "Conference room 2"))
        .containsExactly("…room 1", "…room 2");
  }

  @Test
  void aLoneLongIdKeepsBothEnds() {
    assertThat(names("a", "the-weather-station-on-the-north-tower-7"))
        .containsExactly("a", "the-weather-…rth-tower-7");
  }

  @Test
  void namesAlwaysDifferAndAreShort() {
    Random random = new Random(1);
    List<String> parts =
        List.of("building-north-wing/", "a", "b", "😀😀😀", "😁", "…", "\t", " #1");
    for (int round = 0; round < 300; round++) {
      String[] ids =
          Stream.generate(
                  () ->
                      random
                          .ints(1 + random.nextInt(6), 0, parts.size())
                          .mapToObj(parts::get)
                          .collect(Collectors.joining("", "n", "n")))
              .limit(2 + random.nextInt(30))
              .distinct()
              .toArray(String[]::new);
      assertThat(names(ids))
          .doesNotHaveDuplicates()
          .allMatch(name -> name.codePoints().count() <= 28)
          .noneMatch(name -> name.matches(".*\\p{Cs}.*"));
    }
  }

  private static List<String> names(String... ids) {
    NodeNames names =
        NodeNames.of(Network.of("ids", Stream.of(ids).map(id -> new Node(id, 0, 0)).toList()));
    return IntStream.range(0, ids.length).mapToObj(names::name).toList();
  }
}
