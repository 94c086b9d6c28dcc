package meb.solve;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Values for parameters, by name. One that is not set has its default. */
public record Settings(Map<String, Double> values) {
  public static final Settings DEFAULTS = new Settings(Map.of());

  public Settings {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  public double get(Parameter parameter) {
    return parameter.check(values.getOrDefault(parameter.name(), parameter.defaultValue()));
  }

  public Settings with(Parameter parameter, double value) {
    Map<String, Double> changed = new TreeMap<>(values);
    changed.put(parameter.name(), parameter.check(value));
    return new Settings(changed);
  }
}
