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
import meb.draw.BarChart;
import meb.experiment.Disturbance;
import meb.experiment.RunRecord;
import meb.experiment.RunTable;
import meb.solve.Algorithm;
import meb.solve.catalogue.Catalogue;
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
    boolean removal = kind == Disturbance.Kind.REMOVE;
    List<RunRecord> ofRules = runs.stream().filter(run -> !isSearch(run)).toList();
    List<Report.Block> blocks = new ArrayList<>();
    if (!ofRules.isEmpty()) {
      blocks.addAll(excess(removal, ofRules, setSizes, false));
    }
    if (ofRules.size() < runs.size()) {
      Set<RunTable.CaseKey> searched =
          runs.stream()
              .filter(FailureSection::isSearch)
              .map(run -> RunTable.CaseKey.of(run.key()))
              .collect(Collectors.toSet());
      blocks.addAll(
          excess(
              removal,
              runs.stream()
                  .filter(run -> searched.contains(RunTable.CaseKey.of(run.key())))
                  .toList(),
              setSizes,
              true));
    }
    return new Report.Section(
        title(kind),
        Figures.count(runs.size(), "repair")
            + " of trees found by auto. "
            + (removal
                ? "Each block of consecutive nodes fails in turn, the source passed over."
                : "New nodes land at random within the network's bounds."),
        "",
        blocks);
  }

  private static boolean isSearch(RunRecord run) {
    return Catalogue.find(run.key().setup().algorithm())
        .filter(algorithm -> algorithm.kind() == Algorithm.Kind.SEARCH)
        .isPresent();
  }

  /** Over the best of the heuristics, as in the paper, or over the best repair. */
  private static List<Report.Block> excess(
      boolean removal, List<RunRecord> runs, Set<Integer> setSizes, boolean overBest) {
    List<RunRecord> shown =
        runs.stream().allMatch(FailureSection::isSearch)
            ? runs
            : runs.stream()
                .filter(run -> !run.key().setup().algorithm().equals(Catalogue.EXACT.name()))
                .toList();
    List<String> contenders = RunTable.contenders(shown);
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
          List<OptionalDouble> excesses = contenders.stream().map(runTable::meanExcess).toList();
          rows.add(row(scenario.label(), runTable.cases().size(), excesses, proved(own, overBest)));
          groups.add(
              new BarChart.Group(
                  scenario.label(), excesses.stream().map(excess -> excess.orElse(0)).toList()));
        });
    // Scenarios count alike, although the small removals have more cases.
    rows.add(
        row(
            "Mean",
            RunTable.of(runs).cases().size(),
            IntStream.range(0, contenders.size())
                .mapToObj(
                    column ->
                        rows.stream()
                            .flatMapToDouble(row -> row.cells().get(column + 2).value().stream())
                            .average())
                .toList(),
            proved(runs, overBest)));

    List<String> headings = new ArrayList<>(List.of(removal ? "Removed" : "Inserted", "Cases"));
    headings.addAll(contenders);
    if (overBest) {
      headings.add("Proved");
    }
    return List.of(
        new Report.Figure(
            overBest ? "Excess over the best repair" : "Excess over the best heuristic",
            (overBest
                        ? "The paper's figure %d, but against the cheapest tree that keeps every"
                            + " surviving link."
                        : "After the paper's figure %d.")
                    .formatted(removal ? 12 : 13)
                + " The axis is logarithmic, and each group has the bars in the order of the key.",
            new BarChart(contenders, groups),
            300),
        new Table(
            overBest ? "Excess over the best repair, in percent" : "Excess in percent",
            overBest
                ? "A row is the mean over its cases, and the last the mean of the rows. Proved"
                    + " counts the cases whose best repair is proved; in the others it is the"
                    + " best found, and the true excess may be larger."
                : "A row is the mean over its cases, each held against the best of these algorithms"
                    + " on it. The last is the mean of the rows.",
            headings,
            rows));
  }

  private static List<Cell> proved(List<RunRecord> runs, boolean wanted) {
    return wanted
        ? List.of(
            Cell.count(
                runs.stream()
                    .filter(RunRecord::repairProved)
                    .map(run -> RunTable.CaseKey.of(run.key()))
                    .distinct()
                    .count()))
        : List.of();
  }

  private static Table.Row row(
      String label, int cases, List<OptionalDouble> excesses, List<Cell> last) {
    OptionalDouble least = excesses.stream().flatMapToDouble(OptionalDouble::stream).min();
    List<Cell> cells = new ArrayList<>(List.of(Cell.text(label), Cell.count(cases)));
    excesses.forEach(excess -> cells.add(Cell.fixed(excess, 3).strongIf(excess.equals(least))));
    cells.addAll(last);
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
