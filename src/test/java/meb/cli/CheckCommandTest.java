package meb.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-1/0/1|0|Energy        5",
        "-1 0 0|0|Energy        9",
        "[-1, 0, 1]|0|Energy        5",
        "id,parent/2,1/1,0|0|Energy        5",
        "1/4/0|0|Energy        5",
        "id power/0 10|0|Needed        9",
        "1/3.9/0|1|unreached: 2",
        "-1/0/-1|1|unreached: 2",
        "-1/2/1|2|cycle",
        "-1/0/7|2|line 3: net has no node with the id 7",
        "-1/0|2|has 3 nodes"
      })
  void judgesParentsAndPowers(String lines, int exitCode, String expected) throws IOException {
    Files.writeString(folder.resolve("net.txt"), "0 0\n1 0\n3 0\n");
    Files.writeString(folder.resolve("solution.txt"), lines.replace('/', '\n'));
    Meb run = Meb.run(folder, "check ~net.txt ~solution.txt");
    assertThat(run.out() + run.err()).contains(expected);
    assertThat(run.exitCode()).isEqualTo(exitCode);
  }

  @Test
  void givesTheExcessOfASavedDocument() {
    Meb.run(folder, "solve u20.00 --algorithm bip --out ~bip.json");
    assertThat(Meb.run(folder, "check u20.00 ~bip.json").out())
        .contains("everyone", "32.7 % above");
  }
}
