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
import meb.text.Figures;

/** Parameter values as text, and the settings that several values for each give. */
public final class ParameterGrid {
  private ParameterGrid() {}

  private record Assignment(String name, List<Double> values) {}

  /** For each algorithm, every combination of the values that {@code name=v1,v2} give for it. */
  static Map<Algorithm, List<Settings>> expand(
      List<Algorithm> algorithms, List<String> assignments) {
    List<Assignment> grid = assignments.stream().map(ParameterGrid::assignment).toList();
    for (Assignment assignment : grid) {
      if (grid.stream().filter(other -> other.name.equals(assignment.name)).count() > 1) {
        throw new InputException(
            assignment.name
                + " is set twice; list its values once, as in "
                + assignment.name
                + "=1,2");
      }
      // Where none has the parameter, the first algorithm says which it does have.
      algorithms.stream()
          .filter(algorithm -> has(algorithm, assignment))
          .findFirst()
          .orElse(algorithms.get(0))
          .parameter(assignment.name);
    }
    Map<Algorithm, List<Settings>> expanded = new LinkedHashMap<>();
    algorithms.forEach(algorithm -> expanded.put(algorithm, combinations(algorithm, grid)));
    return expanded;
  }

  private static List<Settings> combinations(Algorithm algorithm, List<Assignment> grid) {
    List<Settings> all = List.of(Settings.DEFAULTS);
    for (Assignment assignment : grid.stream().filter(each -> has(algorithm, each)).toList()) {
      Parameter parameter = algorithm.parameter(assignment.name);
      all =
          all.stream()
              .flatMap(
                  settings ->
                      assignment.values.stream().map(value -> settings.with(parameter, value)))
              .toList();
    }
    return all;
  }

  private static boolean has(Algorithm algorithm, Assignment assignment) {
    return algorithm.parameters().stream()
        .anyMatch(parameter -> parameter.name().equals(assignment.name));
  }

  private static Assignment assignment(String text) {
    String[] sides = text.split("=", -1);
    if (sides.length != 2) {
      throw new InputException("'" + text + "' is no setting; write it like inertia=0.5,0.8");
    }
    return new Assignment(sides[0].strip(), NumberList.parse(sides[1]));
  }

  /** How those values were read whose commas could be part of a number. */
  public static List<String> remarks(List<String> assignments) {
    return assignments.stream()
        .flatMap(
            assignment ->
                NumberList.remark(assignment.substring(assignment.indexOf('=') + 1)).stream())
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
        .map(ParameterGrid::assignment)
        .forEach(assignment -> values.put(assignment.name, assignment.values.get(0)));
    return new Settings(values);
  }
}
