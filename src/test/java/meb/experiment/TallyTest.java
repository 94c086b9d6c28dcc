package meb.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.OptionalDouble;
import meb.io.Problem;
import meb.solve.Effort;
import meb.solve.Settings;
import meb.solve.Setup;
import org.junit.jupiter.api.Test;

class TallyTest {
  private static Tally of(double... energies) {
    RunKey key =
        new RunKey(
            "net",
            "n0",
            new Setup("pso", 1, Settings.DEFAULTS),
            Limit.UNLIMITED,
            Disturbance.UNDISTURBED);
    return new Tally(
        Arrays.stream(energies)
            .mapToObj(
                energy ->
                    new RunRecord(
                        key,
                        "net",
                        Problem.AS_GIVEN,
                        2,
                        energy,
                        OptionalDouble.empty(),
                        new Effort(1, 1, energy),
                        "",
                        false))
            .toList(),
        10);
  }

  @Test
  void givesThePapersColumns() {
    Tally tally = of(10, 10, 13);
    assertThat(tally.meanExcess()).isCloseTo(10, within(1e-9));
    assertThat(tally.deviation()).isCloseTo(Math.sqrt(3), within(1e-9));
    assertThat(tally.secondsToReference()).containsExactly(10.0, 10.0);
  }

  @Test
  void welchsTestLetsEachSideHaveItsOwnVariance() {
    // One side is constant, so there are 2 degrees of freedom, where p = 1 - t / sqrt(2 + t²).
    double t = 2 * Math.sqrt(3);
    Tally.Test test = of(10, 10, 10, 10).against(of(11, 12, 13)).orElseThrow();
    assertThat(test.p()).isCloseTo(1 - t / Math.sqrt(2 + t * t), within(1e-9));
    assertThat(test.verdict()).isEqualTo(Tally.Verdict.TIE);
  }

  @Test
  void runsThatAreAllEqualTieOrWinOutright() {
    assertThat(of(10, 10).against(of(10, 10 + 1e-12)))
        .contains(new Tally.Test(Tally.Verdict.TIE, 1));
    assertThat(of(10, 10).against(of(11, 11))).contains(new Tally.Test(Tally.Verdict.WIN, 0));
    assertThat(of(11, 11).against(of(10, 10))).contains(new Tally.Test(Tally.Verdict.LOSS, 0));
    assertThat(of(10).against(of(11, 11))).isEmpty();
  }
}
