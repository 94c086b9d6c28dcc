package meb.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import meb.draw.BoxChart;
import meb.draw.TimeChart;
import meb.experiment.RunRecord;
import meb.experiment.RunStatistics;
import meb.experiment.RunTable;
import meb.model.Energies;
import meb.solve.Moment;
import meb.text.Figures;
import org.apache.commons.statistics.descriptive.Quantile;

/** The paper's tables and tests, for runs from scratch under one limit. */
final class BenchSection {
  private final List<RunRecord> runs;
  private final RunTable runTable;

  BenchSection(List<RunRecord> runs) {
    this.runs = runs;
    runTable = RunTable.of(runs);
  }

  static String title(List<RunRecord> runs) {
    IntSummaryStatistics sizes = runs.stream().mapToInt(RunRecord::nodes).summaryStatistics();
    return Figures.count(RunTable.of(runs).cases().size(), "network")
        + " of "
        + (sizes.getMin() == sizes.getMax() ? "" : sizes.getMin() + " to ")
        + Figures.count(sizes.getMax(), "node");
  }

  Report.Section build() {
    List<Report.Block> blocks = new ArrayList<>(List.of(summary(), boxes()));
    if (runTable.contenders().stream()
        .anyMatch(contender -> !secondsToReference(contender).isEmpty())) {
      blocks.add(timeToTarget());
    }
    Table tests = tests();
    if (!tests.rows().isEmpty()) {
      blocks.add(tests);
    }
    blocks.add(byNetwork());
    long known = runTable.cases().stream().filter(RunTable.Case::known).count();
    String reference =
        known == runTable.cases().size()
            ? "its best known energy"
            : known == 0
                ? "the lowest energy of these runs"
                : "its best known energy or, where these runs did better or there is none, their"
                    + " lowest";
    return new Report.Section(
        title(runs),
        "%s, each on one thread; a search stops at %s. A network's reference is %s."
            .formatted(
                Figures.count(runs.size(), "run"), runs.get(0).key().limit().inWords(), reference),
        "",
        blocks);
  }

  private Table summary() {
    double least =
        runTable.contenders().stream()
            .mapToDouble(contender -> runTable.meanExcess(contender).orElseThrow())
            .min()
            .orElseThrow();
    List<Table.Row> rows = new ArrayList<>();
    for (String contender : runTable.contenders()) {
      double excess = runTable.meanExcess(contender).orElseThrow();
      double[] behindBest =
          runTable.cases().stream()
              .flatMap(
                  each ->
                      each
                          .of(contender)
                          .map(
                              statistics ->
                                  RunStatistics.excess(statistics.mean(), each.bestMean()))
                          .stream())
              .mapToDouble(Double::doubleValue)
              .toArray();
      rows.add(
          new Table.Row(
              List.of(
                  Cell.text(contender),
                  Cell.fixed(excess, 3).strongIf(excess == least),
                  Cell.count(secondsToReference(contender).size()),
                  Cell.count(runsOf(contender)),
                  meanSeconds(secondsToReference(contender)),
                  Cell.fixed(Arrays.stream(behindBest).average(), 3),
                  Cell.count(Arrays.stream(behindBest).filter(behind -> behind == 0).count()))));
    }
    return new Table(
        "Summary",
        "Excess is the mean energy above each network's reference. Found counts the runs that"
            + " reached it, and Time is how long those took on average. The last two columns hold"
            + " each algorithm against the best of these on each network.",
        List.of(
            "Algorithm",
            "Excess (%)",
            "Found",
            "Runs",
            "Time (s)",
            "Behind the best (%)",
            "Best on"),
        rows);
  }

  private Report.Figure boxes() {
    List<BoxChart.Box> boxes =
        runTable.contenders().stream()
            .map(
                contender ->
                    box(
                        contender,
                        runTable.statistics(contender).stream()
                            .flatMap(
                                statistics ->
                                    statistics.runs().stream()
                                        .map(
                                            run ->
                                                RunStatistics.excess(
                                                    run.energy(), statistics.reference())))
                            .mapToDouble(Double::doubleValue)
                            .toArray()))
            .toList();
    BoxChart chart = new BoxChart(boxes);
    return new Report.Figure(
        "Excess of every run",
        "A box holds the middle half of the runs, the bold line is the median, and the whiskers"
            + " reach the best and the worst run. The diamond is the mean.",
        chart,
        chart.leastHeight());
  }

  private static BoxChart.Box box(String name, double[] values) {
    double[] at =
        Quantile.withDefaults()
            .with(Quantile.EstimationMethod.HF7)
            .evaluate(values, 0, 0.25, 0.5, 0.75, 1);
    return new BoxChart.Box(
        name, at[0], at[1], at[2], at[3], at[4], Arrays.stream(values).average().orElseThrow());
  }

  private Report.Figure timeToTarget() {
    double longest = runs.stream().mapToDouble(run -> run.effort().seconds()).max().orElseThrow();
    List<TimeChart.Series> series = new ArrayList<>();
    for (String contender : runTable.contenders()) {
      List<Double> times = secondsToReference(contender).stream().sorted().toList();
      double each = 100.0 / (double) runsOf(contender);
      List<Moment> points = new ArrayList<>(List.of(new Moment(0, 0)));
      times.forEach(time -> points.add(new Moment(time, points.size() * each)));
      series.add(new TimeChart.Series(contender, points, longest));
    }
    return new Report.Figure(
        "Time to target",
        "The share of all runs, in percent, that had reached the reference by each time.",
        TimeChart.ofShares(series),
        280);
  }

  private Table tests() {
    List<String> contenders = runTable.contenders();
    List<Table.Row> rows = new ArrayList<>();
    for (int first = 0; first < contenders.size(); first++) {
      for (String rival : contenders.subList(first + 1, contenders.size())) {
        List<RunStatistics.Test> tests = runTable.tests(contenders.get(first), rival);
        if (!tests.isEmpty()) {
          List<Cell> cells =
              new ArrayList<>(List.of(Cell.text(contenders.get(first)), Cell.text(rival)));
          Stream.of(RunStatistics.Verdict.values())
              .forEach(
                  verdict ->
                      cells.add(
                          Cell.count(
                              tests.stream().filter(test -> test.verdict() == verdict).count())));
          rows.add(new Table.Row(cells));
        }
      }
    }
    return new Table(
        "Welch's t-test",
        "On how many networks the mean energy is lower, alike or higher, two-sided at the 5 %"
            + " level. Where neither side varies, equal energies tie and the lower one wins.",
        List.of("Algorithm", "Against", "Wins", "Ties", "Losses"),
        rows);
  }

  private Table byNetwork() {
    String first = runTable.contenders().get(0);
    boolean mixed = runs.stream().map(RunRecord::variant).distinct().count() > 1;
    List<Table.Row> rows = new ArrayList<>();
    for (RunTable.Case network : runTable.cases()) {
      for (String contender : runTable.contenders()) {
        network
            .of(contender)
            .ifPresent(
                statistics -> {
                  Optional<RunStatistics.Test> test =
                      network
                          .of(first)
                          .filter(any -> !contender.equals(first))
                          .flatMap(statistics::against);
                  rows.add(
                      new Table.Row(
                          List.of(
                              Cell.text(
                                  network.name()
                                      + (mixed ? " (" + statistics.best().variant() + ")" : "")),
                              Cell.energy(network.reference()),
                              Cell.text(contender),
                              Cell.fixed(statistics.meanExcess(), 3)
                                  .strongIf(Energies.same(statistics.mean(), network.bestMean())),
                              Cell.count(statistics.secondsToReference().size()),
                              Cell.count(statistics.runs().size()),
                              meanSeconds(statistics.secondsToReference()),
                              Cell.energy(statistics.mean()),
                              Cell.number(
                                  Figures.significant(statistics.deviation(), 4),
                                  statistics.deviation()),
                              test.map(each -> Cell.fixed(each.p(), 3)).orElse(Cell.EMPTY)),
                          Optional.of(statistics.best())));
                });
      }
    }
    return new Table(
        "By network",
        "The paper's table. p is that of Welch's t-test against " + first + ".",
        List.of(
            "Network",
            RunRecord.energyTitle("Reference", runs),
            "Algorithm",
            "Excess (%)",
            "Found",
            "Runs",
            "Time (s)",
            RunRecord.energyTitle("Mean", runs),
            RunRecord.energyTitle("Deviation", runs),
            "p"),
        rows);
  }

  private List<Double> secondsToReference(String contender) {
    return runTable.statistics(contender).stream()
        .flatMap(statistics -> statistics.secondsToReference().stream())
        .toList();
  }

  private long runsOf(String contender) {
    return runTable.statistics(contender).stream()
        .mapToLong(statistics -> statistics.runs().size())
        .sum();
  }

  private static Cell meanSeconds(List<Double> seconds) {
    return Cell.fixed(seconds.stream().mapToDouble(Double::doubleValue).average(), 3);
  }
}
