package meb.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.solve.Setup;
import meb.text.Figures;

/** The runs of some files, and how many their batches still lack. */
public final class RunSet {
  private final List<RunRecord> runs;
  private final List<PartialBatch> partialBatches = new ArrayList<>();
  private final Set<BatchPlan> plans;

  /** One that was cut short, or some of whose shards are not here. */
  private record PartialBatch(Set<RunKey> made, int missing) {}

  private RunSet(List<RunFile.Content> files) {
    runs = merged(files);
    Map<BatchPlan, Set<RunKey>> planned = new HashMap<>();
    Set<RunKey> unplanned = new HashSet<>();
    Set<RunKey> gaps = new HashSet<>();
    Set<RunKey> all = keys(runs);
    for (RunFile.Content file : files) {
      Set<RunKey> own = keys(file.runs());
      if (file.plan().isPresent()) {
        planned.computeIfAbsent(file.plan().get(), first -> new HashSet<>()).addAll(own);
      } else if (!all.containsAll(impliedBy(own))) {
        unplanned.addAll(own);
        gaps.addAll(impliedBy(own));
      }
    }
    gaps.removeAll(all);
    partialBatches.add(new PartialBatch(unplanned, gaps.size()));
    planned.forEach(
        (plan, made) -> {
          if (!hasGrownIntoAnother(plan, made, planned)) {
            partialBatches.add(new PartialBatch(made, plan.runs() - made.size()));
          }
        });
    partialBatches.removeIf(batch -> batch.missing <= 0);
    plans = planned.keySet();
  }

  /** A run that stands in several files counts once. */
  public static RunSet read(List<Path> files) {
    return new RunSet(files.stream().map(RunFile::content).toList());
  }

  private static List<RunRecord> merged(List<RunFile.Content> files) {
    // Files without a plan tell less of a problem, and one problem must have one name.
    Map<String, String> variants = new HashMap<>();
    files.stream()
        .sorted(Comparator.comparing(file -> file.plan().isEmpty()))
        .flatMap(file -> file.runs().stream())
        .forEach(run -> variants.putIfAbsent(run.key().fingerprint(), run.variant()));
    Map<RunKey, RunRecord> merged = new LinkedHashMap<>();
    for (RunFile.Content file : files) {
      for (RunRecord run : file.runs()) {
        merged.putIfAbsent(
            run.key(), run.withVariant(variants.getOrDefault(run.key().fingerprint(), "")));
      }
    }
    return List.copyOf(merged.values());
  }

  private static Set<RunKey> keys(List<RunRecord> runs) {
    return runs.stream().map(RunRecord::key).collect(Collectors.toSet());
  }

  private static boolean hasGrownIntoAnother(
      BatchPlan plan, Set<RunKey> made, Map<BatchPlan, Set<RunKey>> batches) {
    return batches.entrySet().stream()
        .anyMatch(
            other -> other.getKey().runs() > plan.runs() && other.getValue().containsAll(made));
  }

  /** For a file that states no plan: a batch gives each of its algorithms every case and seed. */
  private static List<RunKey> impliedBy(Set<RunKey> keys) {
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

  public boolean isPartial() {
    return !partialBatches.isEmpty();
  }

  /** "120 runs", or "120 of 360 runs". */
  public String size() {
    return isPartial()
        ? share(runs.size(), missing(partialBatches))
        : Figures.count(runs.size(), "run");
  }

  /** Such as "120 of 360 runs", for the partial batches that any of these runs belong to. */
  public Optional<String> shortfall(List<RunRecord> some) {
    List<PartialBatch> touched =
        partialBatches.stream()
            .filter(batch -> some.stream().map(RunRecord::key).anyMatch(batch.made::contains))
            .toList();
    long made = touched.stream().flatMap(batch -> batch.made.stream()).distinct().count();
    return touched.isEmpty() ? Optional.empty() : Optional.of(share(made, missing(touched)));
  }

  private static int missing(List<PartialBatch> batches) {
    return batches.stream().mapToInt(PartialBatch::missing).sum();
  }

  private static String share(long made, int missing) {
    return Figures.whole(made) + " of " + Figures.count(made + missing, "run");
  }

  /** As one file, which is partial if any of these batches is. */
  public void write(Path file) {
    String id =
        plans.size() == 1
            ? plans.iterator().next().id()
            : Integer.toHexString(runs.stream().map(RunRecord::key).toList().toString().hashCode());
    RunFile.write(runs, new BatchPlan(id, runs.size() + missing(partialBatches)), file);
  }
}
