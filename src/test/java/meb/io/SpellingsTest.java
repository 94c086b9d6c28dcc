package meb.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import meb.io.format.Reading;
import meb.model.InputException;
import meb.model.LinkTable;
import meb.model.Network;
import meb.model.Node;
import meb.text.Figures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Four networks of three nodes, in the many ways that people write them. In {@code spellings.txt},
 * each text follows a line of "=== network | ids | reading | words of the notice or the refusal".
 */
class SpellingsTest {
  enum Expected {
    PLANE,
    DEGREES,
    COSTS,
    MEASURED,
    REFUSED
  }

  record Spelling(Expected expected, String ids, Reading reading, String words, String text) {
    @Override
    public String toString() {
      return Figures.shortened(text, 70);
    }
  }

  static List<Spelling> spellings() throws IOException {
    return Stream.of(
            Files.readString(Path.of("src/test/resources/spellings.txt")).split("(?m)^=== ", -1))
        .skip(1)
        .map(
            entry -> {
              String[] parts = entry.split("\\R", 2);
              List<String> about = Stream.of(parts[0].split("\\|", -1)).map(String::strip).toList();
              return new Spelling(
                  Expected.valueOf(about.get(0)),
                  about.get(1),
                  Problem.parse(about.get(2)).reading(),
                  about.get(3),
                  parts[1]);
            })
        .toList();
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void aSpellingGivesItsNetwork(Spelling spelling) {
    Source source = Source.pasted(spelling.text);
    if (spelling.expected == Expected.REFUSED) {
      assertThatThrownBy(() -> source.read(spelling.reading))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(spelling.words);
      return;
    }
    Content content = source.read(spelling.reading);
    Network network = content.network();
    assertThat(network.nodes()).extracting(Node::id).containsExactly(spelling.ids.split(" ", -1));
    assertThat(String.join(" ", content.notes())).contains(spelling.words);
    switch (spelling.expected) {
      case PLANE ->
          assertThat(new double[] {network.cost(0, 1), network.cost(1, 2), network.cost(0, 2)})
              .containsExactly(new double[] {25, 144, 241}, within(1e-9));
      case DEGREES -> {
        // A degree of latitude at 50° is 111,229 m, and one of longitude 71,696 m.
        assertThat(network.node(1).y() - network.node(0).y()).isCloseTo(5561.5, within(1.0));
        assertThat(network.node(2).x() - network.node(0).x()).isCloseTo(3584.8, within(1.0));
      }
      case COSTS -> assertLinks(network, 5, 7, 1);
      // Losses of 65, 75 and 85 dB to a sensitivity of -95 dBm.
      case MEASURED -> assertLinks(network, 0.001, 0.01, 0.1);
      case REFUSED -> throw new AssertionError();
    }
  }

  private static void assertLinks(Network network, double there, double back, double onward) {
    assertThat(network.cost(0, 1)).isCloseTo(there, withinPercentage(1e-9));
    assertThat(network.cost(1, 0)).isCloseTo(back, withinPercentage(1e-9));
    assertThat(network.cost(1, 2)).isCloseTo(onward, withinPercentage(1e-9));
    assertThat(List.of(network.cost(0, 2), network.cost(2, 1))).containsOnly(LinkTable.NO_LINK);
  }
}
