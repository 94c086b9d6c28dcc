package meb.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import meb.solve.Budget;
import meb.solve.Run;
import meb.solve.catalogue.Catalogue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files as people save them. {@code cases.tsv} gives each its nodes, BIP's energy from a separate
 * implementation, and a word that the notice must hold. Degrees go by geodesics on WGS 84.
 */
class CasesTest {
  static final Path FOLDER = Path.of("src/test/resources/cases");

  static Stream<Arguments> cases() throws IOException {
    return Files.readAllLines(FOLDER.resolve("cases.tsv")).stream()
        .skip(1)
        .map(line -> Arguments.of((Object[]) line.split("\t", -1)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void aFileHasItsRightReading(
      String file, String arguments, String nodes, String energy, String tolerance, String word) {
    Problem problem =
        Problem.parse(
            arguments
                .replace("--table distances", "table=DISTANCES")
                .replace("--source ", "source="));
    Content content = problem.open(FOLDER.resolve(file).toString());
    assertThat(String.join(" ", content.notes())).containsIgnoringCase(word);
    if (!nodes.isEmpty()) {
      assertThat(content.network().size()).isEqualTo(Integer.parseInt(nodes));
      assertThat(Run.solve(Catalogue.BIP, content.network(), 1, Budget.UNLIMITED).tree().energy())
          .isCloseTo(
              Double.parseDouble(energy), withinPercentage(100 * Double.parseDouble(tolerance)));
    }
  }
}
