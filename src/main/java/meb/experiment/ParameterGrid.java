package meb.experiment;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.model.InputException;
import meb.solve.Algorithm;
import meb.solve.Parameter;
import meb.solve.Settings;
import meb.text.Decimals;
import meb.text.Figures;

/** Parameter values as text, and the settings that several values for each give. */
public final class ParameterGrid {
  private ParameterGrid() {}

  private record Sweep(String name, List<Double> values) {}

  /** For each algorithm, every combination of the values that {@code name=v1,v2} give for it. */
  static Map<Algorithm, List<Settings>> expand(
      List<Algorithm> algorithms, List<String> assignments) {
    List<Sweep> sweeps = assignments.stream().map(ParameterGrid::sweep).toList();
    for (Sweep sweep : sweeps) {
      if (sweeps.stream().filter(other -> other.name.equals(sweep.name)).count() > 1) {
        throw new InputException(
            sweep.name + " is set twice; list its values once, as in " + sweep.name + "=1,2");
      }
      // Where none has the parameter, the first algorithm says which it does have.
      algorithms.stream()
          .filter(algorithm -> has(algorithm, sweep))
          .findFirst()
          .orElse(algorithms.get(0))
          .parameter(sweep.name);
    }
    Map<Algorithm, List<Settings>> expanded = new LinkedHashMap<>();
    algorithms.forEach(algorithm -> expanded.put(algorithm, combinations(algorithm, sweeps)));
    return expanded;
  }

  private static List<Settings> combinations(Algorithm algorithm, List<Sweep> sweeps) {
    List<Settings> all = List.of(Settings.DEFAULTS);
    for (Sweep sweep : sweeps.stream().filter(each -> has(algorithm, each)).toList()) {
      Parameter parameter = algorithm.parameter(sweep.name);
      all =
          all.stream()
              .flatMap(
                  settings -> sweep.values.stream().map(value -> settings.with(parameter, value)))
              .toList();
    }
    return all;
  }

  private static boolean has(Algorithm algorithm, Sweep sweep) {
    return algorithm.parameters().stream()
        .anyMatch(parameter -> parameter.name().equals(sweep.name));
  }

  private static Sweep sweep(String assignment) {
    String[] sides = assignment.split("=", -1);
    if (sides.length != 2) {
      throw new InputException("'" + assignment + "' is no setting; write it like inertia=0.5,0.8");
    }
    return new Sweep(sides[0].strip(), numbers(sides[1]));
  }

  /** The distinct numbers of a list such as 10,20,50. */
  public static List<Double> numbers(String list) {
    return Stream.of(list.split(",", -1))
        .map(
            value ->
                Decimals.parse(value)
                    .orElseThrow(
                        () -> new InputException("'" + value.strip() + "' is not a number")))
        .distinct()
        .toList();
  }

  static String text(Map<String, Double> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + Figures.plain(entry.getValue()))
        .collect(Collectors.joining(" "));
  }

  static Settings parse(String text) {
    Map<String, Double> values = new HashMap<>();
    Stream.of(text.split(" ", -1))
        .filter(part -> !part.isEmpty())
        .map(ParameterGrid::sweep)
        .forEach(sweep -> values.put(sweep.name, sweep.values.get(0)));
    return new Settings(values);
  }
}
