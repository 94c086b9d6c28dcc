package meb.cli;

import static meb.testing.Trees.assertSameEnergy;
import static meb.testing.Trees.assertSpansAtStatedEnergy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.experiment.RunKey;
import meb.experiment.RunRecord;
import meb.experiment.RunSet;
import meb.io.DocumentJson;
import meb.model.Network;
import meb.model.Node;
import meb.solve.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchCommandsTest {
  private static final String BENCH =
      "bench u20.00 u20.01 --algorithms pso,bip --runs 3 --iterations 2 --out ~runs.csv";

  @TempDir Path folder;

  private List<RunRecord> runs(String... names) {
    return RunSet.read(Stream.of(names).map(folder::resolve).toList()).runs();
  }

  private List<String> lines() throws IOException {
    return Files.readAllLines(folder.resolve("runs.csv"));
  }

  @Test
  void aRowIsTheRunThatSolveMakesAndOpensAsItsTree() throws IOException {
    assertThat(Meb.run(folder, BENCH + " --set inertia=0.5,0.9 --alpha 3").exitCode()).isZero();
    assertThat(lines()).hasSize(1 + 2 * 3 * 3);
    for (RunRecord run : runs("runs.csv")) {
      Setup setup = run.key().setup();
      String set =
          setup.algorithm().equals("pso")
              ? " --set inertia=" + setup.settings().values().get("inertia")
              : "";
      Meb solved =
          Meb.run(
              folder,
              "solve %s --algorithm %s --seed %d --iterations 2 --alpha 3 --json%s"
                  .formatted(run.origin(), setup.algorithm(), setup.seed(), set));
      assertThat(run.open().tree()).isEqualTo(DocumentJson.parse(solved.out()).tree());
      assertThat(run.energy()).isEqualTo(run.open().tree().energy());
      assertThat(run.bestKnown()).isEmpty();
    }
  }

  @Test
  void aFileCutAtAnyPlaceIsCompletedAndNoRunRepeated() throws IOException {
    Meb.run(folder, BENCH);
    Path file = folder.resolve("runs.csv");
    String whole = Files.readString(file);
    Map<RunKey, String> trees =
        runs("runs.csv").stream().collect(Collectors.toMap(RunRecord::key, RunRecord::parents));
    int firstRowEnd = whole.indexOf('\n', whole.indexOf('\n') + 1);
    for (int cut = 0; cut < whole.length(); cut += Math.abs(cut - firstRowEnd) < 60 ? 1 : 53) {
      Files.writeString(file, whole.substring(0, cut));
      assertThat(Meb.run(folder, BENCH).exitCode()).isZero();
      assertThat(lines()).hasSize(13);
      assertThat(Files.readString(file))
          .startsWith(whole.substring(0, whole.lastIndexOf('\n', cut - 1) + 1));
      assertThat(
              runs("runs.csv").stream()
                  .collect(Collectors.toMap(RunRecord::key, RunRecord::parents)))
          .isEqualTo(trees);
    }
  }

  @Test
  void aBatchMayGrow() {
    Meb.run(folder, BENCH);
    assertThat(Meb.run(folder, BENCH.replace("--runs 3", "--runs 4")).out())
        .contains("16 of 16 runs, 4 of them new");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--iterations 2|--iterations 3|stopped at 2 iterations",
        "--runs 3|--runs 3 --set inertia=0.1|inertia=0.8",
        "--runs 3|--runs 3 --alpha 3|another problem",
        "--runs 3|--runs 3 --seed 2|the seed 1",
        "u20.01|u20.02|the network u20.01"
      })
  void otherSettingsAreRefusedAndTheFileIsLeftAlone(String from, String to, String cause)
      throws IOException {
    Meb.run(folder, BENCH);
    List<String> before = lines();
    Meb refused = Meb.run(folder, BENCH.replace(from, to));
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains("other settings", cause);
    assertThat(lines()).isEqualTo(before);
  }

  @Test
  void anotherKindOfFileIsNeverWrittenTo() throws IOException {
    Files.writeString(folder.resolve("runs.csv"), "x,y\n1,2");
    assertThat(Meb.run(folder, BENCH).err()).contains("something other");
    assertThat(folder.resolve("runs.csv")).hasContent("x,y\n1,2");
  }

  @Test
  void shardsSplitABatchEvenlyAndTheReportMergesThem() {
    Meb.run(folder, BENCH);
    for (int shard = 1; shard <= 2; shard++) {
      Meb.run(folder, BENCH.replace("runs.csv", shard + ".csv") + " --shard " + shard + "/2");
      assertThat(runs(shard + ".csv"))
          .hasSize(6)
          .filteredOn(run -> run.key().setup().algorithm().equals("pso"))
          .hasSize(3);
    }
    assertThat(runs("1.csv", "2.csv"))
        .extracting(RunRecord::key)
        .containsExactlyInAnyOrderElementsOf(
            runs("runs.csv").stream().map(RunRecord::key).toList());
    assertThat(Meb.run(folder, "report ~1.csv ~2.csv ~runs.csv --out ~r.html").out())
        .contains("12 runs");
    assertThat(folder.resolve("r.html"))
        .content()
        .contains("Welch", "<svg", "\\begin{tabular}")
        .doesNotContain("src=", "href=", "NaN");
  }

  @Test
  void removalsTakeBlocksOfNodesAndPassOverTheSource() {
    Meb.run(
        folder,
        "failures u20.00 --remove 25 --insert 50 --runs 2 --algorithms cip,bip --out ~runs.csv");
    Map<String, Network> cases = new TreeMap<>();
    for (RunRecord run : runs("runs.csv")) {
      assertSpansAtStatedEnergy(run.open().tree());
      assertSameEnergy(run.open().tree().energy(), run.energy());
      cases.put(
          run.key().disturbance().kind() + " " + run.key().disturbance().variant(),
          run.open().network());
    }
    assertThat(cases)
        .containsOnlyKeys("REMOVE 0", "REMOVE 1", "REMOVE 2", "REMOVE 3", "INSERT 1", "INSERT 2");
    assertThat(dead(cases.get("REMOVE 0"))).containsExactly("1", "2", "3", "4", "5");
    assertThat(dead(cases.get("REMOVE 1"))).containsExactly("5", "6", "7", "8", "9");
    assertThat(cases.get("INSERT 1").livingCount()).isEqualTo(30);
    assertThat(Meb.run(folder, "report ~runs.csv --out ~r.html").exitCode()).isZero();
  }

  private static List<String> dead(Network network) {
    return network.nodes().stream().filter(node -> !node.alive()).map(Node::id).toList();
  }

  @Test
  void aNameStaysTextInTheRunsThePageAndLatex() throws IOException {
    String name = "=1+1,<script>&_%";
    Path networks = Files.createDirectory(folder.resolve("mine"));
    Meb.run(folder, "solve u20.00 --algorithm bip --out ~mine/net.json");
    Files.writeString(
        networks.resolve("net.json"),
        Files.readString(networks.resolve("net.json")).replace("u20.00", name));
    Files.writeString(networks.resolve("README.md"), "Notes.");
    Meb.run(folder, "bench ~mine --algorithms bip --runs 1 --out ~runs.csv");
    assertThat(lines().get(1)).startsWith("\"'=1+1,");
    assertThat(runs("runs.csv").get(0).key().network()).isEqualTo(name);
    Meb.run(folder, "report ~runs.csv --out ~r.html");
    assertThat(folder.resolve("r.html"))
        .content()
        .contains(
            "<td>=1+1,&lt;script&gt;&amp;_%</td>", "&quot;'=1+1", "\\textgreater{}\\&amp;\\_\\%")
        .doesNotContain(",<script>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bench u20 --shard 0/2|K from 1 to N",
        "bench u20 --runs 0|number of runs",
        "bench u20 --set speed=1|no parameter called speed",
        "bench u20 --set inertia=0.5,x|'x' is not a number",
        "failures u20 --algorithms pso|cannot repair",
        "failures u20 --remove 120|at most 100",
        "report instances/reference.csv|not a file of runs"
      })
  void badInputIsNamedBeforeAnythingIsWritten(String line, String cause) {
    Meb refused = Meb.run(folder, line + " --out ~out");
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains(cause);
    assertThat(folder).isEmptyDirectory();
  }
}
