package meb.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import meb.testing.Trees;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  @TempDir Path folder;

  @BeforeEach
  void saveATree() throws IOException {
    Files.writeString(folder.resolve("line.txt"), "s 0 0\na 1 0\nb 2 0\nc 3 0\n");
    Files.writeString(folder.resolve("many.txt"), "1 2\n".repeat(2_001));
    meb("solve ~line.txt --algorithm bip --out ~line.json");
  }

  @Test
  void solvePrintsTheDocumentThatItSaves() throws IOException {
    Meb run = meb("solve u20.00 --algorithm pso --seed 5 --iterations 7 --json --out ~tree.json");
    JsonNode json = run.json();
    assertThat(folder.resolve("tree.json")).hasContent(run.out());
    assertThat(json.fieldNames())
        .toIterable()
        .contains(
            "formatVersion",
            "name",
            "algorithm",
            "seed",
            "alpha",
            "source",
            "energy",
            "seconds",
            "secondsToBest",
            "iterations",
            "unreached",
            "nodes");
    assertThat(json.at("/nodes/0").fieldNames())
        .toIterable()
        .containsExactly("id", "x", "y", "parent", "power", "alive");
    assertThat(json.at("/nodes/0/parent").isNull()).isTrue();
    assertThat(json.get("source").textValue()).isEqualTo("0");
    assertThat(json.get("iterations").asInt()).isEqualTo(7);
  }

  @Test
  void autoIsTheDefaultAndStopsAtItsTarget() throws IOException {
    JsonNode json = meb("solve u50.01 --iterations 100000 --target 1e9 --json").json();
    assertThat(json.get("algorithm").textValue()).isEqualTo("auto");
    assertThat(json.get("iterations").asInt()).isZero();
  }

  @Test
  void withNoAlgorithmOrLimitSolveStopsAtAProofAndSaysSo() throws IOException {
    assertThat(meb("solve u20.00").out()).contains("Stopped early", "proved optimal");
    assertThat(meb("solve u20.00 --json").json().get("provedOptimal").asBoolean()).isTrue();
    assertThat(meb("solve u20.00 --iterations 3").out()).doesNotContain("Stopped early");
  }

  @Test
  void alphaAndSourceChangeTheProblem() throws IOException {
    JsonNode json = meb("solve ~line.txt --algorithm exact --alpha 1 --source b --json").json();
    Trees.assertSameEnergy(json.get("energy").asDouble(), 2);
    assertThat(json.get("provedOptimal").asBoolean()).isTrue();
  }

  @Test
  void repairSaysWhatHappened() {
    assertThat(meb("repair ~line.json --kill a").out())
        .startsWith("Killed a: 2 nodes cut off, repaired with 1 new link, energy +66.7 %.");
  }

  @Test
  void repairKillsAndAddsInOneGo() throws IOException {
    JsonNode json = meb("repair ~line.json --kill a,c --add 1,0 --add -1,0 --json").json();
    assertThat(json.get("nodes").findValuesAsText("parent"))
        .containsExactly("null", "null", "4", "null", "s", "s");
    assertThat(json.get("energy").asDouble()).isEqualTo(2);
  }

  @Test
  void renderWritesSvgAndPng() throws IOException {
    meb("render ~line.json --out ~a.svg");
    meb("render ~line.json --out ~a.png --width 450 --theme dark");
    assertThat(folder.resolve("a.svg")).content().startsWith("<svg").contains("energy 3");
    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth()).isEqualTo(450);
  }

  @Test
  void noArgumentsShowWhatTheDefaultNameShows() {
    List<List<Object>> shown = new ArrayList<>();
    Window window =
        (name, reading, content) -> {
          shown.add(List.of(name, reading, content.orElseThrow().network()));
          return Optional.empty();
        };
    assertThat(Commands.run(new String[0], window)).isZero();
    assertThat(Commands.run(new String[] {"u100.07"}, window)).isZero();
    assertThat(shown).hasSize(2).containsOnly(shown.get(1));
  }

  @Test
  void everyHelpHasAnExample() {
    for (String command :
        Commands.commandLine((name, reading, content) -> null).getSubcommands().keySet()) {
      assertThat(meb(command + " --help").out()).contains("Example", "  meb " + command + " ");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "~nothing.txt|no such file",
        "solve p100.07|343,798.46",
        "solve u20.00 --algorithm magic|choose from",
        "solve u20.00 --alpha 9|alpha must be from 1 to 6",
        "solve u20.00 --source 99|no node with the id 99",
        "solve u20.00 --time NaN|--time",
        "solve u20.00 --seed many|--seed",
        "solve u20.00 --threads 0|--threads",
        "solve u20.00 --algorithm pso --set inertia=3|inertia must be a number from 0 to 1",
        "solve u20.00 --algorithm pso --set mood=3|it has particles",
        "solve u20.00 --out ~no/such.json|does not exist",
        "solve ~many.txt --algorithm pso|use auto",
        "repair ~line.json --kill s|is the source",
        "repair ~line.json --add 1|--add takes two numbers",
        "repair ~line.json --algorithm pso|cannot repair",
        "repair ~line.txt --kill a|without a tree",
        "render ~line.json --out ~a.bmp|must end in .svg"
      })
  void badInputExitsTwoAndNamesTheCause(String line, String cause) {
    Meb run = meb(line);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(cause).doesNotContain("Exception");
    assertThat(run.out()).isEmpty();
  }

  private Meb meb(String line) {
    return Meb.run(folder, line);
  }
}
