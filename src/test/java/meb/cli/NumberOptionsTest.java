package meb.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import meb.lab.Churn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberOptionsTest {
  @TempDir Path folder;

  @Test
  void aFlagTakesANumberAsItIsPrintedAndSaysHowItWasRead() throws IOException {
    Meb meb =
        Meb.run(
            folder,
            "solve u20.00 --algorithm pso --iterations 2 --seed 1,234 --relay-cost 6,000 --alpha"
                + " 2,500 --set inertia=0,5 --json");
    assertThat(meb.json().get("relayCost").asDouble()).isEqualTo(6000);
    assertThat(meb.json().get("alpha").asDouble()).isEqualTo(2.5);
    assertThat(meb.json().get("seed").asLong()).isEqualTo(1234);
    assertThat(meb.json().at("/parameters/inertia").asDouble()).isEqualTo(0.5);
    assertThat(meb.err().lines())
        .containsExactlyInAnyOrder(
            "meb: 1,234 is read as 1234",
            "meb: 6,000 is read as 6000",
            "meb: 2,500 is read as 2.5");
  }

  @ParameterizedTest
  @CsvSource({
    "--max-range wide,must be a number",
    "--seed 1.5,is not a whole number",
    "--time soon,is not a number",
    "--alpha 7,from 1 to 6",
    "--alpha 2 --alpha 3,only once"
  })
  void aWrongNumberIsRefusedWithItsCause(String flag, String cause) {
    Meb meb = Meb.run(folder, "solve u20.00 --algorithm bip " + flag);
    assertThat(meb.exitCode()).isEqualTo(2);
    assertThat(meb.err()).contains(cause);
  }

  @Test
  void theLeastRangeConnectsEveryoneAsItIsPrinted() throws IOException {
    Files.writeString(folder.resolve("two.txt"), "0 0\n4000 4000\n");
    String printed =
        Meb.run(folder, "solve ~two.txt --algorithm bip --max-range 1")
            .out()
            .replaceFirst("(?s).*Least range +(\\S+) .*", "$1");
    assertThat(printed).isEqualTo("5,656.85425");
    assertThat(
            Meb.run(folder, "solve ~two.txt --algorithm bip --json --max-range " + printed)
                .json()
                .get("unreached"))
        .isEmpty();
  }

  @Test
  void numbersWithinListsMayHaveTheirCommas() {
    assertThat(Churn.parse("1,500").steps()).isEqualTo(1_500);
    assertThat(Churn.parse("steps=1,500,fail=0,5,drift=2"))
        .isEqualTo(new Churn(1_500, 0.5, 0, 0, 2));
    assertThat(Churn.parse("fail=2,200")).isEqualTo(new Churn(200, 2, 0, 0, 0));
    assertThat(Meb.run(folder, "simulate u20.00 --churn 3 --policy every:1,000,drift:2,5").out())
        .contains("every:1000", "drift:2.5");
  }

  @Test
  void receiversMayComeInSeveralFlags() {
    assertThat(Meb.run(folder, "solve u20.00 --algorithm bip --receivers 3,4 --receivers 7").out())
        .contains("3 receivers");
  }
}
