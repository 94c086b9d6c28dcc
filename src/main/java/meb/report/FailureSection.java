package meb.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.draw.BarChart;
import meb.experiment.Disturbance;
import meb.experiment.RunRecord;
import meb.experiment.RunTable;
import meb.text.Figures;

/** Repairs after removals or after insertions, as in the paper's figures 12 and 13. */
final class FailureSection {
  private FailureSection() {}

  /** {@code nodes} is 0 for networks of mixed sizes. */
  private record Scenario(int nodes, double percent) {
    String label() {
      return Figures.plain(percent) + " %" + (nodes == 0 ? "" : " of " + nodes);
    }
  }

  static String title(Disturbance.Kind kind) {
    return kind == Disturbance.Kind.REMOVE ? "Nodes removed" : "Nodes inserted";
  }

  static Report.Section build(Disturbance.Kind kind, List<RunRecord> runs, Set<Integer> setSizes) {
    RunTable all = RunTable.of(runs);
    Map<Scenario, List<RunRecord>> scenarios =
        runs.stream()
            .collect(
                Collectors.groupingBy(
                    run ->
                        new Scenario(
                            setSizes.contains(run.nodes()) ? run.nodes() : 0,
                            run.key().disturbance().percent()),
                    () ->
                        new TreeMap<>(
                            Comparator.comparingInt(Scenario::nodes)
                                .thenComparingDouble(Scenario::percent)),
                    Collectors.toList()));
    List<Table.Row> rows = new ArrayList<>();
    List<BarChart.Group> groups = new ArrayList<>();
    scenarios.forEach(
        (scenario, own) -> {
          RunTable runTable = RunTable.of(own);
          List<OptionalDouble> excesses =
              all.contenders().stream().map(runTable::meanExcess).toList();
          rows.add(row(scenario.label(), runTable.cases().size(), excesses));
          groups.add(
              new BarChart.Group(
                  scenario.label(), excesses.stream().map(excess -> excess.orElse(0)).toList()));
        });
    // Scenarios count alike, although the small removals have more cases.
    rows.add(
        row(
            "Mean",
            all.cases().size(),
            IntStream.range(0, all.contenders().size())
                .mapToObj(
                    column ->
                        rows.stream()
                            .flatMapToDouble(row -> row.cells().get(column + 2).value().stream())
                            .average())
                .toList()));

    boolean removal = kind == Disturbance.Kind.REMOVE;
    List<String> headings =
        Stream.concat(
                Stream.of(removal ? "Removed" : "Inserted", "Cases"), all.contenders().stream())
            .toList();
    return new Report.Section(
        title(kind),
        Figures.count(runs.size(), "repair")
            + " of trees found by auto. "
            + (removal
                ? "Each block of consecutive nodes fails in turn, the source passed over."
                : "New nodes land at random within the network's bounds."),
        "",
        List.of(
            new Report.Figure(
                "Excess over the best repair",
                "After the paper's figure "
                    + (removal ? 12 : 13)
                    + ". The axis is logarithmic, and each group has the bars in the order of the"
                    + " key.",
                new BarChart(all.contenders(), groups),
                300),
            new Table(
                "Excess in percent",
                "The mean over the cases, each held against the best of these algorithms on it.",
                headings,
                rows)));
  }

  private static Table.Row row(String label, int cases, List<OptionalDouble> excesses) {
    OptionalDouble least = excesses.stream().flatMapToDouble(OptionalDouble::stream).min();
    List<Cell> cells = new ArrayList<>(List.of(Cell.text(label), Cell.count(cases)));
    excesses.forEach(excess -> cells.add(Cell.fixed(excess, 3).strongIf(excess.equals(least))));
    return new Table.Row(cells);
  }

  static String describe(Disturbance change) {
    return change.kind() == Disturbance.Kind.NOTHING
        ? ""
        : "%s %s %%, case %s"
            .formatted(
                change.kind().name().toLowerCase(Locale.ROOT),
                Figures.plain(change.percent()),
                change.variant());
  }
}
