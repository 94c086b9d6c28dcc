package meb.experiment;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Runs parted into those that every algorithm has a counterpart to, and the rest. */
public record CommonRuns(List<RunRecord> compared, List<RunRecord> leftOut) {
  private record Round(RunTable.CaseKey onCase, long seed) {}

  /**
   * Whole batches may differ in their seeds on purpose. In a {@code partial} one the seeds must
   * match too, because the runs that ended first are the lucky ones.
   */
  public static CommonRuns of(List<RunRecord> runs, boolean partial) {
    long contenders = runs.stream().map(CommonRuns::contender).distinct().count();
    Map<Round, Set<String>> finishers =
        runs.stream()
            .collect(
                Collectors.groupingBy(
                    run -> round(run, partial),
                    Collectors.mapping(CommonRuns::contender, Collectors.toSet())));
    finishers.values().removeIf(some -> some.size() < contenders);
    return new CommonRuns(
        runs.stream().filter(run -> finishers.containsKey(round(run, partial))).toList(),
        runs.stream().filter(run -> !finishers.containsKey(round(run, partial))).toList());
  }

  private static Round round(RunRecord run, boolean partial) {
    return new Round(RunTable.CaseKey.of(run.key()), partial ? run.key().setup().seed() : 0);
  }

  private static String contender(RunRecord run) {
    return RunTable.contender(run.key().setup());
  }
}
