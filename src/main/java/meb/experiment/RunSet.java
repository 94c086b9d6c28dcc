package meb.experiment;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.solve.Setup;
import meb.text.Figures;

/** The runs of some files, and how many their batches still lack. */
public final class RunSet {
  private final List<RunRecord> runs;
  private final int missing;
  private final BatchPlan plan;

  private RunSet(List<RunFile.Content> files) {
    Map<RunKey, RunRecord> merged = new LinkedHashMap<>();
    Map<BatchPlan, Set<RunKey>> batches = new HashMap<>();
    Set<RunKey> implied = new HashSet<>();
    for (RunFile.Content file : files) {
      file.runs().forEach(run -> merged.putIfAbsent(run.key(), run));
      List<RunKey> keys = file.runs().stream().map(RunRecord::key).toList();
      file.plan()
          .ifPresentOrElse(
              stated -> batches.computeIfAbsent(stated, first -> new HashSet<>()).addAll(keys),
              () -> implied.addAll(impliedBy(keys)));
    }
    implied.removeAll(merged.keySet());
    // Older files tell less of a problem than newer ones, and one problem must have one name.
    Map<String, String> variants = new HashMap<>();
    files.stream()
        .sorted(Comparator.comparing(file -> file.plan().isEmpty()))
        .flatMap(file -> file.runs().stream())
        .forEach(run -> variants.putIfAbsent(run.key().fingerprint(), run.variant()));
    runs =
        merged.values().stream()
            .map(run -> run.withVariant(variants.getOrDefault(run.key().fingerprint(), "")))
            .toList();
    missing = implied.size() + lacking(batches);
    String id =
        batches.size() == 1
            ? batches.keySet().iterator().next().id()
            : Integer.toHexString(merged.keySet().toString().hashCode());
    plan = new BatchPlan(id, runs.size() + missing);
  }

  /** A run that stands in several files counts once. */
  public static RunSet read(List<Path> files) {
    return new RunSet(files.stream().map(RunFile::content).toList());
  }

  /** A batch that has since grown into another is not counted beside it. */
  private static int lacking(Map<BatchPlan, Set<RunKey>> batches) {
    return batches.entrySet().stream()
        .filter(
            batch ->
                batches.entrySet().stream()
                    .noneMatch(
                        other ->
                            other.getKey().runs() > batch.getKey().runs()
                                && other.getValue().containsAll(batch.getValue())))
        .mapToInt(batch -> Math.max(0, batch.getKey().runs() - batch.getValue().size()))
        .sum();
  }

  /** For a file that states no plan: a batch gives each of its algorithms every case and seed. */
  private static List<RunKey> impliedBy(List<RunKey> keys) {
    return keys.stream().collect(Collectors.groupingBy(RunKey::limit)).values().stream()
        .flatMap(RunSet::grid)
        .toList();
  }

  private static Stream<RunKey> grid(List<RunKey> keys) {
    List<Setup> algorithms =
        keys.stream()
            .map(key -> new Setup(key.setup().algorithm(), 0, key.setup().settings()))
            .distinct()
            .toList();
    return keys.stream()
        .map(key -> key.withAlgorithmOf(algorithms.get(0)))
        .distinct()
        .flatMap(round -> algorithms.stream().map(round::withAlgorithmOf));
  }

  public List<RunRecord> runs() {
    return runs;
  }

  /** Whether a batch was cut short, or some of its shards are not here. */
  public boolean isPartial() {
    return missing > 0;
  }

  /** "120 runs", or "120 of 360 runs". */
  public String size() {
    return (isPartial() ? Figures.whole(runs.size()) + " of " : "")
        + Figures.count(plan.runs(), "run");
  }

  /** As one file, which is as partial as these are. */
  public void write(Path file) {
    RunFile.write(runs, plan, file);
  }
}
