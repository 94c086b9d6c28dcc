package meb.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import meb.draw.Drawing;
import meb.draw.FootnotedChart;
import meb.experiment.Disturbance;
import meb.experiment.Limit;
import meb.experiment.RunRecord;
import meb.experiment.RunSet;
import meb.experiment.RunTable;
import meb.text.NaturalOrder;

/** The tables and figures that a set of runs gives. */
public record Report(List<Section> sections) {
  /** This many networks of one size get a section of their own, as the paper's sets do. */
  private static final int LEAST_FOR_A_SET = 5;

  static final String PARTIAL = " (partial)";

  /**
   * Runs that can be compared with each other.
   *
   * @param warning what is missing from them, or empty
   */
  public record Section(String title, String note, String warning, List<Block> blocks) {
    /** With words that tell it from the report's other sections. */
    Section qualified(String words) {
      return new Section(title + words, note, warning, blocks);
    }
  }

  /** A table or a figure. */
  public sealed interface Block permits Table, Figure {
    String title();

    String caption();

    /** The same with a mark that stays on it when it is copied or saved. */
    Block markedPartial();
  }

  /** A drawing, and the height that suits it. */
  public record Figure(String title, String caption, Drawing drawing, double height)
      implements Block {
    @Override
    public Figure markedPartial() {
      return new Figure(
          title + PARTIAL,
          caption,
          new FootnotedChart(drawing, "Partial: only the cases that every algorithm has finished."),
          height + FootnotedChart.FOOTNOTE_HEIGHT);
    }
  }

  /** {@code nodes} is 0 for networks of mixed sizes. */
  private record Group(int nodes, Limit limit) {}

  public static Report of(RunSet all) {
    List<Section> sections = new ArrayList<>();
    List<List<RunRecord>> problems = byProblem(all.runs());
    boolean severalLimits =
        withChange(all.runs(), Disturbance.Kind.NOTHING).stream()
                .map(run -> run.key().limit())
                .distinct()
                .count()
            > 1;
    for (List<RunRecord> runs : problems) {
      String problem = problems.size() > 1 ? ", " + runs.get(0).variant() : "";
      Set<Integer> sets = setSizes(runs);
      for (List<RunRecord> own :
          grouped(
              withChange(runs, Disturbance.Kind.NOTHING),
              Comparator.comparingInt(RunRecord::nodes),
              run -> new Group(sets.contains(run.nodes()) ? run.nodes() : 0, run.key().limit()))) {
        String limit = severalLimits ? ", until " + own.get(0).key().limit().inWords() : "";
        sections.add(
            Comparison.section(
                    BenchSection.title(own), own, all, common -> new BenchSection(common).build())
                .qualified(problem + limit));
      }
      for (Disturbance.Kind kind : List.of(Disturbance.Kind.REMOVE, Disturbance.Kind.INSERT)) {
        List<RunRecord> own = withChange(runs, kind);
        if (!own.isEmpty()) {
          sections.add(
              Comparison.section(
                      FailureSection.title(kind),
                      own,
                      all,
                      common -> FailureSection.build(kind, common, sets))
                  .qualified(problem));
        }
      }
    }
    return new Report(sections);
  }

  /** Problems are kept apart where several were posed on one network, as in a study of alpha. */
  private static List<List<RunRecord>> byProblem(List<RunRecord> runs) {
    boolean apart =
        runs.stream()
            .collect(
                Collectors.groupingBy(
                    run -> run.key().network(),
                    Collectors.mapping(RunRecord::variant, Collectors.toSet())))
            .values()
            .stream()
            .anyMatch(problems -> problems.size() > 1);
    return apart
        ? grouped(
            runs,
            Comparator.comparing(RunRecord::variant, NaturalOrder::compare),
            RunRecord::variant)
        : List.of(runs);
  }

  private static <K> List<List<RunRecord>> grouped(
      List<RunRecord> runs, Comparator<RunRecord> order, Function<RunRecord, K> key) {
    Map<K, List<RunRecord>> groups =
        runs.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    return groups.values().stream()
        .sorted(Comparator.comparing(group -> group.get(0), order))
        .toList();
  }

  private static List<RunRecord> withChange(List<RunRecord> runs, Disturbance.Kind kind) {
    return runs.stream().filter(run -> run.key().disturbance().kind() == kind).toList();
  }

  private static Set<Integer> setSizes(List<RunRecord> runs) {
    Map<Integer, Set<String>> networks =
        runs.stream()
            .collect(
                Collectors.groupingBy(
                    RunRecord::nodes,
                    Collectors.mapping(run -> run.key().fingerprint(), Collectors.toSet())));
    networks.values().removeIf(own -> own.size() < LEAST_FOR_A_SET);
    return networks.keySet();
  }

  /** Every run by itself. */
  public static Table everyRun(RunSet all) {
    Table table = listing("Every run", "In the order in which they ended.", all.runs());
    return all.isPartial() ? table.markedPartial() : table;
  }

  static Table listing(String title, String caption, List<RunRecord> runs) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("Network", run -> Cell.text(run.key().network())));
    if (runs.stream().map(RunRecord::variant).distinct().count() > 1) {
      columns.add(new Column("Problem", run -> Cell.text(run.variant())));
    }
    columns.add(new Column("Algorithm", run -> Cell.text(RunTable.contender(run.key().setup()))));
    if (withChange(runs, Disturbance.Kind.NOTHING).size() < runs.size()) {
      columns.add(
          new Column("Change", run -> Cell.text(FailureSection.describe(run.key().disturbance()))));
    }
    columns.add(new Column("Seed", run -> Cell.count(run.key().setup().seed())));
    columns.add(
        new Column(RunRecord.energyTitle("Energy", runs), run -> Cell.energy(run.energy())));
    columns.add(new Column("Time to it (s)", run -> Cell.fixed(run.effort().secondsToBest(), 3)));
    columns.add(new Column("Iterations", run -> Cell.count(run.effort().iterations())));
    return new Table(
        title,
        caption,
        columns.stream().map(Column::heading).toList(),
        runs.stream()
            .map(
                run ->
                    new Table.Row(
                        columns.stream().map(column -> column.cell.apply(run)).toList(),
                        Optional.of(run)))
            .toList());
  }

  private record Column(String heading, Function<RunRecord, Cell> cell) {}
}
