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

class RunStatisticsTest {
  private static RunStatistics of(double... energies) {
    RunKey key =
        new RunKey(
            "net",
            "n0",
            new Setup("pso", 1, Settings.DEFAULTS),
            Limit.UNLIMITED,
            Disturbance.UNDISTURBED);
    return new RunStatistics(
        Arrays.stream(energies)
            .mapToObj(
                energy ->
                    new RunRecord(
                        key,
                        "net",
                        Problem.AS_GIVEN,
                        "",
                        2,
                        energy,
                        OptionalDouble.empty(),
                        new Effort(1, 1, energy),
                        "",
                        false,
                        false))
            .toList(),
        10);
  }

  @Test
  void givesThePapersColumns() {
    RunStatistics statistics = of(10, 10, 13);
    assertThat(statistics.meanExcess()).isCloseTo(10, within(1e-9));
    assertThat(statistics.deviation()).isCloseTo(Math.sqrt(3), within(1e-9));
    assertThat(statistics.secondsToReference()).containsExactly(10.0, 10.0);
  }

  @Test
  void welchsTestLetsEachSideHaveItsOwnVariance() {
    // One side is constant, so there are 2 degrees of freedom, where p = 1 - t / sqrt(2 + t²).
    double t = 2 * Math.sqrt(3);
    RunStatistics.Test test = of(10, 10, 10, 10).against(of(11, 12, 13)).orElseThrow();
    assertThat(test.p()).isCloseTo(1 - t / Math.sqrt(2 + t * t), within(1e-9));
    assertThat(test.verdict()).isEqualTo(RunStatistics.Verdict.TIE);
  }

  @Test
  void runsThatAreAllEqualTieOrWinOutright() {
    assertThat(of(10, 10).against(of(10, 10 + 1e-12)))
        .contains(new RunStatistics.Test(RunStatistics.Verdict.TIE, 1));
    assertThat(of(10, 10).against(of(11, 11)))
        .contains(new RunStatistics.Test(RunStatistics.Verdict.WIN, 0));
    assertThat(of(11, 11).against(of(10, 10)))
        .contains(new RunStatistics.Test(RunStatistics.Verdict.LOSS, 0));
    assertThat(of(10).against(of(11, 11))).isEmpty();
  }
}
