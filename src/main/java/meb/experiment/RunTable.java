package meb.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import meb.solve.Algorithm;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.text.NaturalOrder;

/**
 * Runs sorted by case and by contender. A case is a network with its disturbance; a contender is an
 * algorithm with its settings.
 */
public record RunTable(List<String> contenders, List<Case> cases) {
  /** A published energy is rounded, so a run this near to it has found it. */
  private static final double ROUNDING = 1e-7;

  /**
   * All runs on one case.
   *
   * @param known whether the reference is a known energy, and not just the best of these runs
   */
  public record Case(
      String name, double reference, boolean known, Map<String, RunStatistics> byContender) {
    public Optional<RunStatistics> of(String contender) {
      return Optional.ofNullable(byContender.get(contender));
    }

    public double bestMean() {
      return byContender.values().stream().mapToDouble(RunStatistics::mean).min().orElseThrow();
    }
  }

  /** {@code treeSeed} made the tree that was damaged, and is 0 where none was. */
  public record CaseKey(
      String network, String fingerprint, Disturbance disturbance, long treeSeed) {
    public static CaseKey of(RunKey key) {
      boolean damaged = key.disturbance().kind() != Disturbance.Kind.NOTHING;
      return new CaseKey(
          key.network(), key.fingerprint(), key.disturbance(), damaged ? key.setup().seed() : 0);
    }
  }

  public static RunTable of(List<RunRecord> runs) {
    Map<CaseKey, List<RunRecord>> byCase =
        runs.stream().collect(Collectors.groupingBy(run -> CaseKey.of(run.key())));
    Map<String, Set<String>> namesakes =
        byCase.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    CaseKey::network,
                    Collectors.mapping(CaseKey::fingerprint, Collectors.toSet())));
    List<Case> cases = new ArrayList<>();
    byCase.forEach(
        (key, own) ->
            cases.add(
                toCase(
                    namesakes.getOrDefault(key.network, Set.of()).size() > 1
                        ? key.network + " (" + key.fingerprint + ")"
                        : key.network,
                    own)));
    cases.sort(Comparator.comparing(Case::name, NaturalOrder::compare));
    List<String> contenders = contenders(runs);
    return new RunTable(contenders, cases);
  }

  /** In the catalogue's order. */
  public static List<String> contenders(List<RunRecord> runs) {
    return runs.stream()
        .map(run -> run.key().setup())
        .distinct()
        .sorted(
            Comparator.comparingInt(RunTable::placeInCatalogue)
                .thenComparing(RunTable::contender, NaturalOrder::compare))
        .map(RunTable::contender)
        .distinct()
        .toList();
  }

  private static Case toCase(String name, List<RunRecord> runs) {
    double best = runs.stream().mapToDouble(RunRecord::energy).min().orElseThrow();
    double known = runs.get(0).bestKnown().orElse(Double.POSITIVE_INFINITY);
    double reference = known * (1 + ROUNDING) < best ? known : best;
    Map<String, RunStatistics> byContender =
        runs.stream()
            .collect(
                Collectors.groupingBy(
                    run -> contender(run.key().setup()),
                    Collectors.collectingAndThen(
                        Collectors.toList(), own -> new RunStatistics(own, reference))));
    return new Case(name, reference, known < best * (1 + ROUNDING), byContender);
  }

  /** The algorithm's name, and the settings that are not its defaults. */
  public static String contender(Setup setup) {
    Map<String, Double> changed = new TreeMap<>(setup.settings().values());
    if (!changed.isEmpty()) {
      Catalogue.find(setup.algorithm())
          .ifPresent(
              algorithm ->
                  algorithm
                      .parameters()
                      .forEach(
                          parameter -> changed.remove(parameter.name(), parameter.defaultValue())));
    }
    return (setup.algorithm() + " " + ParameterGrid.text(changed)).strip();
  }

  private static int placeInCatalogue(Setup setup) {
    List<Algorithm> all = Catalogue.all();
    return IntStream.range(0, all.size())
        .filter(place -> all.get(place).name().equals(setup.algorithm()))
        .findFirst()
        .orElse(all.size());
  }

  public List<RunStatistics> statistics(String contender) {
    return cases.stream().flatMap(each -> each.of(contender).stream()).toList();
  }

  /** The mean over the cases, in percent; empty if the contender ran on none. */
  public OptionalDouble meanExcess(String contender) {
    return statistics(contender).stream().mapToDouble(RunStatistics::meanExcess).average();
  }

  /** One test for each case on which both ran often enough. */
  public List<RunStatistics.Test> tests(String contender, String rival) {
    return cases.stream()
        .flatMap(
            each ->
                each.of(contender).flatMap(own -> each.of(rival).flatMap(own::against)).stream())
        .toList();
  }
}
