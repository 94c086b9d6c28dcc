package meb.cli;

import meb.model.InputException;
import meb.solve.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say when a search stops. */
final class BudgetOptions {
  @Option(names = "--time", paramLabel = "SECONDS", description = "Stop a search after this long.")
  private @Nullable Double seconds;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Stop a search after this many iterations. The seed then fixes the result.")
  private @Nullable Long iterations;

  Budget budgetOr(Budget usual) {
    return seconds == null && iterations == null ? usual : budget(0);
  }

  boolean isGiven() {
    return seconds != null || iterations != null;
  }

  /** The limits given or, if there are none, {@code defaultSeconds}. */
  Budget budget(double defaultSeconds) {
    if (seconds != null && !(seconds >= 0 && Double.isFinite(seconds))) {
      throw new InputException("--time must be 0 or more seconds, not " + seconds);
    }
    if (iterations == null) {
      return Budget.UNLIMITED.withSeconds(seconds == null ? defaultSeconds : seconds);
    }
    if (iterations < 0) {
      throw new InputException("--iterations must be 0 or more, not " + iterations);
    }
    Budget counted = Budget.UNLIMITED.withIterations(iterations);
    return seconds == null ? counted : counted.withSeconds(seconds);
  }
}
