package meb.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import meb.draw.Drawing;
import meb.experiment.Disturbance;
import meb.experiment.Limit;
import meb.experiment.RunRecord;
import meb.experiment.RunTable;

/** The tables and figures that a set of runs gives. */
public record Report(List<Section> sections) {
  /** This many networks of one size get a section of their own, as the paper's sets do. */
  private static final int LEAST_FOR_A_SET = 5;

  /** Runs that can be compared with each other. */
  public record Section(String title, String note, List<Block> blocks) {}

  /** A table or a figure. */
  public sealed interface Block permits Table, Figure {
    String title();

    String caption();
  }

  /** A drawing, and the height that suits it. */
  public record Figure(String title, String caption, Drawing drawing, double height)
      implements Block {}

  /** {@code nodes} is 0 for networks of mixed sizes. */
  private record Group(int nodes, Limit limit) {}

  public static Report of(List<RunRecord> runs) {
    List<Section> sections = new ArrayList<>();
    List<RunRecord> undisturbed = withChange(runs, Disturbance.Kind.NOTHING);
    Set<Integer> sets = setSizes(runs);
    undisturbed.stream()
        .sorted(Comparator.comparingInt(RunRecord::nodes))
        .collect(
            Collectors.groupingBy(
                run -> new Group(sets.contains(run.nodes()) ? run.nodes() : 0, run.key().limit()),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach((group, own) -> sections.add(new BenchSection(own).build(group.limit)));
    for (Disturbance.Kind kind : List.of(Disturbance.Kind.REMOVE, Disturbance.Kind.INSERT)) {
      if (!withChange(runs, kind).isEmpty()) {
        sections.add(FailureSection.build(kind, withChange(runs, kind), sets));
      }
    }
    return new Report(sections);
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
  public static Table everyRun(List<RunRecord> runs) {
    return new Table(
        "Every run",
        "In the order in which they ended.",
        List.of("Network", "Algorithm", "Change", "Seed", "Energy", "Time to it (s)", "Iterations"),
        runs.stream()
            .map(
                run ->
                    new Table.Row(
                        List.of(
                            Cell.text(run.key().network()),
                            Cell.text(RunTable.contender(run.key().setup())),
                            Cell.text(FailureSection.describe(run.key().disturbance())),
                            Cell.count(run.key().setup().seed()),
                            Cell.energy(run.energy()),
                            Cell.fixed(run.effort().secondsToBest(), 3),
                            Cell.count(run.effort().iterations())),
                        Optional.of(run)))
            .toList());
  }
}
