package meb.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import meb.io.Document;
import meb.io.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The best repair, fading and traces, from the command line. */
class FailureCommandsTest {
  @TempDir Path folder;

  @Test
  void aProvedRepairIsSavedAsOneAndNotAsAnOptimum() throws IOException {
    meb("solve u50.00 --algorithm bip --out ~bip.json");
    JsonNode json =
        meb("repair ~bip.json --kill 23,31,21,39 --algorithm exact --time 60 --seed 2 --threads 2"
                + " --json --out ~best.json")
            .json();
    assertThat(json.get("energy").asDouble()).isCloseTo(552_080.564241, within(1e-5));
    assertThat(json.get("repairLowerBound")).isEqualTo(json.get("energy"));
    assertThat(json.get("repairProved").asBoolean()).isTrue();
    assertThat(json.get("provedOptimal").asBoolean()).isFalse();
    assertThat(((Document) Inputs.read(folder.resolve("best.json"))).result().repairProved())
        .isTrue();
    assertThat(meb("repair ~best.json --kill 1 --json").json().has("repairProved")).isFalse();
  }

  @Test
  void changesLeadFromTheBestRepairToTheOptimum() throws IOException {
    meb("solve u20.00 --algorithm bip --out ~bip.json");
    List<Double> energies = new ArrayList<>();
    for (int changes : List.of(20, 3, 1, 0)) {
      energies.add(
          meb("repair ~bip.json --kill 5 --time 60 --json --out ~r.json --changes " + changes)
              .json()
              .get("energy")
              .asDouble());
    }
    assertThat(energies).isSorted().doesNotHaveDuplicates();
    assertThat(energies.get(0))
        .isCloseTo(
            meb("solve ~r.json --algorithm exact --json").json().get("energy").asDouble(),
            within(1e-6));
    assertThat(meb("repair ~bip.json --kill 5 --algorithm cip --changes 1").err())
        .contains("--changes needs --algorithm exact or auto");
  }

  @Test
  void fadingWritesARowForEachMargin() throws IOException {
    meb("solve u20.00 --algorithm bip --out ~bip.json");
    meb("fading ~bip.json --sigma 4 --margins 3,-1.5 --trials 2000 --out ~f.csv");
    List<String> lines = Files.readAllLines(folder.resolve("f.csv"));
    assertThat(lines.get(0))
        .isEqualTo(
            "margin,energy,delivery,complete,deliveryLow,deliveryHigh,completeLow,completeHigh");
    assertThat(lines.get(1)).matches("3,894932\\.\\d+,0\\.[89]\\d*,0\\.5.*");
    assertThat(lines).hasSize(3);
    assertThat(meb("fading ~bip.json --sigma -1").err()).contains("sigma must be from 0 to 30");
  }

  @Test
  void aTraceAndItsSavedScenarioGiveTheSameRows() throws IOException {
    Files.writeString(folder.resolve("line.txt"), "0 0\n1 0\n2 0\n");
    Files.writeString(folder.resolve("moves"), "$ns_ at 1 \"$node_(1) setdest 4 0 1\"\n");
    String policies = " --policy repair,changes:2 --out ~";
    meb("simulate ~line.txt --moves ~moves --every 1 --save-scenario ~s.csv" + policies + "a.csv");
    meb("simulate ~line.txt --scenario ~s.csv" + policies + "b.csv");
    assertThat(Files.readAllLines(folder.resolve("a.csv")))
        .contains("repair,1,Changed nothing,3,0,2,0,0,false", "repair,4,Moved 1,3,0,20,0,0,false")
        .last()
        .asString()
        .startsWith("changes:2,4,Moved 1,3,0,8,");
    assertThat(folder.resolve("b.csv")).hasSameTextualContentAs(folder.resolve("a.csv"));
  }

  private Meb meb(String line) {
    return Meb.run(folder, line);
  }
}
