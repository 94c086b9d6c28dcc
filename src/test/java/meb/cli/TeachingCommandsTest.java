package meb.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import meb.io.Csv;
import meb.io.Document;
import meb.io.Inputs;
import meb.model.Node;
import meb.report.Cell;
import meb.report.Table;
import meb.teach.Challenge;
import meb.teach.exercise.Marks;
import meb.testing.Networks;
import meb.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TeachingCommandsTest {
  @TempDir Path folder;

  private Meb meb(String line) {
    return Meb.run(folder, line);
  }

  private String program(String text) throws IOException {
    Path file =
        Files.writeString(folder.resolve("mine.sh"), "#!" + Programs.required("sh") + "\n" + text);
    assertThat(file.toFile().setExecutable(true)).isTrue();
    Files.writeString(folder.resolve("line.txt"), "0 0\n3 0\n6 0\n");
    return " --time 30 --program mine=" + file;
  }

  @Test
  void aProgramRunsInSolveAndBenchAndNothingSavedStartsIt() throws IOException {
    Path log = folder.resolve("log");
    String option = program("echo ran >> '" + log + "'; echo -1 0 0");
    assertThat(
            meb("solve ~line.txt --json --out ~tree.json" + option).json().get("energy").asDouble())
        .isEqualTo(36);
    assertThat(
            meb("bench ~line.txt --algorithms mine,bip --runs 1 --out ~runs.csv" + option)
                .exitCode())
        .isZero();
    assertThat(folder.resolve("runs.csv")).content().contains(",mine,");
    for (String line :
        List.of(
            "render ~tree.json --out ~page.html",
            "render ~tree.json --width 100 --out ~run.gif",
            "report ~runs.csv --out ~report.html")) {
      assertThat(meb(line).exitCode()).as(line).isZero();
    }
    assertThat(meb("solve ~tree.json --algorithm mine").err()).contains("no algorithm called mine");
    assertThat(Files.readAllLines(log)).hasSize(2);
  }

  @Test
  void aFailedProgramExitsWithTwoAndItsStandardError() throws IOException {
    String option = program("echo boom >&2; exit 1");
    for (String command :
        List.of("solve ~line.txt", "bench ~line.txt --algorithms mine --out ~runs.csv")) {
      Meb failed = meb(command + option);
      assertThat(failed.exitCode()).isEqualTo(2);
      assertThat(failed.err()).contains("crashed", "boom");
    }
  }

  @Test
  void homeworkHasAKeyThatItsSheetsDoNotGiveAway() throws IOException {
    assertThat(meb("homework bip --count 5 --seed 4 --out ~work").exitCode()).isZero();
    List<String> key = Files.readAllLines(folder.resolve("work/key.csv"));
    assertThat(key).hasSize(6).startsWith("sheet,network,answer");
    Set<List<Node>> networks = new HashSet<>();
    for (String line : key.subList(1, 6)) {
      List<String> row = Csv.cells(line, ',');
      Document handedOut = (Document) Inputs.read(folder.resolve("work").resolve(row.get(1)));
      networks.add(handedOut.network().nodes());
      assertThat(handedOut.tree().links()).isEmpty();
      assertThat(Challenge.isUnaided(handedOut)).isTrue();
      assertThat(
              meb("solve ~work/" + row.get(1) + " --algorithm bip --json")
                  .json()
                  .get("energy")
                  .asDouble())
          .isEqualTo(Double.parseDouble(row.get(2)));
      assertThat(
              Files.readString(folder.resolve("work").resolve(row.get(0)))
                  .replaceAll("(?s)<style>.*</style>|<[^>]*>", " ")
                  .split("\\s+"))
          .doesNotContain(row.get(2));
      assertThat(folder.resolve("work/solutions.html"))
          .content()
          .contains("The final energy is " + row.get(2) + ".");
    }
    assertThat(networks).hasSize(5);
    assertThat(meb("homework bip --count 5 --seed 4 --out ~work").exitCode()).isZero();
    assertThat(meb("homework bip --count 5 --seed 5 --out ~work").err())
        .contains("is there already");
    assertThat(Files.readAllLines(folder.resolve("work/key.csv"))).isEqualTo(key);
    assertThat(meb("homework bip --count 0 --out ~none").exitCode()).isEqualTo(2);
    assertThat(meb("homework pso --out ~none").err()).contains("choose from mst, bip");
  }

  private static List<String> marks(Table table) {
    return table.rows().stream()
        .map(row -> row.cells().get(row.cells().size() - 1))
        .map(Cell::text)
        .toList();
  }

  @Test
  void answersAreMarkedByTheKeyAboveThem() throws IOException {
    meb("homework mst --count 2 --out ~work");
    Path answers = Files.createDirectory(folder.resolve("work/answers"));
    String first = Csv.cells(Files.readAllLines(folder.resolve("work/key.csv")).get(1), ',').get(2);
    Files.writeString(answers.resolve("a mst-001.txt"), first + "\n");
    Files.writeString(answers.resolve("b mst-002.txt"), "1");
    meb("solve ~work/mst-002.json --algorithm mst --out ~work/answers/c-mst-002.json");
    Files.writeString(answers.resolve("d mst-002.csv"), "id,power\nZ,4\n");
    Files.writeString(answers.resolve("e.txt"), first);
    assertThat(marks(Marks.of(answers, Networks.at(0, 0))))
        .containsExactly(
            "right",
            "wrong",
            "right",
            "not read: line 2: mst-002 has no node with the id Z",
            "not read: its name holds no sheet's, such as mst-001");
  }

  @Test
  void withoutAKeyTheyAnswerTheOpenChallenge() throws IOException {
    Files.writeString(folder.resolve("=a.csv"), "id,power\n0,9\n1,9\n");
    Files.writeString(folder.resolve("b.csv"), "id,power\n0,36\n");
    Files.writeString(folder.resolve("c.csv"), "id,power\n0,9\n");
    Files.write(folder.resolve("d.png"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 1});
    Table table = Marks.of(folder, Networks.at(0, 0, 3, 0, 6, 0));
    assertThat(marks(table))
        .startsWith("matches the optimum", "reaches everyone", "wrong; unreached: 2")
        .last()
        .asString()
        .startsWith("not read: ");
    assertThat(table.csv()).contains("'=a.csv,18,0,", "b.csv,36,100,");
  }
}
