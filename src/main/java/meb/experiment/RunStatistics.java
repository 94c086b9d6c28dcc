package meb.experiment;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import meb.model.Energies;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.apache.commons.statistics.inference.DataDispersion;
import org.apache.commons.statistics.inference.TTest;

/**
 * One contender's runs on one case.
 *
 * @param reference the energy that they are held against
 */
public record RunStatistics(List<RunRecord> runs, double reference) {
  private static final double SIGNIFICANCE = 0.05;

  /** How one set of runs fares against another, by Welch's t-test at the 5 % level. */
  public enum Verdict {
    WIN,
    TIE,
    LOSS
  }

  /** A verdict, and the two-sided p that led to it. */
  public record Test(Verdict verdict, double p) {}

  public double mean() {
    return runs.stream().mapToDouble(RunRecord::energy).average().orElseThrow();
  }

  /** The sample standard deviation; exactly 0 where the runs differ only by rounding. */
  public double deviation() {
    return runs.stream().allMatch(run -> Energies.same(run.energy(), runs.get(0).energy()))
        ? 0
        : StandardDeviation.of(runs.stream().mapToDouble(RunRecord::energy).toArray())
            .getAsDouble();
  }

  /** In percent of {@code base}. */
  public static double excess(double energy, double base) {
    return Energies.same(energy, base) || base == 0 ? 0 : 100 * (energy / base - 1);
  }

  public double meanExcess() {
    return excess(mean(), reference);
  }

  /** When each run that reached the reference did so. */
  public List<Double> secondsToReference() {
    return runs.stream()
        .filter(run -> !Energies.lower(reference, run.energy()))
        .map(run -> run.effort().secondsToBest())
        .toList();
  }

  public RunRecord best() {
    return Collections.min(runs, Comparator.comparingDouble(RunRecord::energy));
  }

  /** Empty unless both have two runs or more. */
  public Optional<Test> against(RunStatistics other) {
    if (runs.size() < 2 || other.runs.size() < 2) {
      return Optional.empty();
    }
    double p =
        Energies.same(mean(), other.mean())
            ? 1
            : deviation() + other.deviation() == 0 ? 0 : welch(other);
    return Optional.of(
        new Test(
            p >= SIGNIFICANCE ? Verdict.TIE : mean() < other.mean() ? Verdict.WIN : Verdict.LOSS,
            p));
  }

  private double welch(RunStatistics other) {
    // Scaled, because the fourth powers of very large or small energies would not fit a double.
    double unit = mean() + other.mean();
    return TTest.withDefaults()
        .with(DataDispersion.HETEROSCEDASTIC)
        .test(
            mean() / unit,
            Math.pow(deviation() / unit, 2),
            runs.size(),
            other.mean() / unit,
            Math.pow(other.deviation() / unit, 2),
            other.runs.size())
        .getPValue();
  }
}
