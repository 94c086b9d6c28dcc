package meb.solve;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import meb.model.InputException;
import meb.model.Network;

/**
 * An entry of the catalogue.
 *
 * @param name what commands and documents call it
 * @param label what the window calls it
 * @param source whose algorithm it is
 * @param maxNodes the most living nodes that it can handle
 */
public record Algorithm(
    String name,
    String label,
    String summary,
    String source,
    Kind kind,
    int maxNodes,
    List<Parameter> parameters,
    Function<Job, Solver> factory) {

  /** How an algorithm arrives at its tree. */
  public enum Kind {
    /** Adds a link each iteration until everyone is reached; also serves as a repair. */
    CONSTRUCTIVE,
    /** Makes the job's tree better, a gain each iteration, until it can no more. */
    IMPROVER,
    /** A constructive algorithm, followed by improvers. */
    CHAIN,
    /** Improves whole trees until it is stopped or has a proof. */
    SEARCH
  }

  public Algorithm {
    parameters = List.copyOf(parameters);
  }

  public boolean canHandle(Network network) {
    return network.livingCount() <= maxNodes;
  }

  /** Refuses, with advice, a network that is too large. */
  public void requireCanHandle(Network network) {
    if (!canHandle(network)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s handles at most %,d nodes, and %s has %,d; use auto instead",
              name,
              maxNodes,
              network.name(),
              network.livingCount()));
    }
  }

  public Solver start(Job job) {
    requireCanHandle(job.network());
    return factory.apply(job);
  }

  /** The parameter of that name; an {@link InputException} that lists them if there is none. */
  public Parameter parameter(String parameterName) {
    List<String> names = parameters.stream().map(Parameter::name).toList();
    if (!names.contains(parameterName)) {
      throw new InputException(
          "%s has no parameter called %s; it has %s"
              .formatted(name, parameterName, names.isEmpty() ? "none" : String.join(", ", names)));
    }
    return parameters.get(names.indexOf(parameterName));
  }

  /** A setup that spells out each of this algorithm's parameters, and no other. */
  public Setup setup(long seed, Settings settings) {
    Settings own = Settings.DEFAULTS;
    for (Parameter parameter : parameters) {
      own = own.with(parameter, settings.get(parameter));
    }
    return new Setup(name, seed, own);
  }
}
