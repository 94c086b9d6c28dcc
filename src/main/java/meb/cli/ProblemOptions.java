package meb.cli;

import meb.model.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change which problem a network poses. */
final class ProblemOptions {
  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "A link costs its length to this power, from 1 to 6 (default: 2, or as saved).")
  private @Nullable Double alpha;

  @Option(
      names = "--source",
      paramLabel = "ID",
      description = "The node that broadcasts (default: the first, or as saved).")
  private @Nullable String source;

  Network applyTo(Network network) {
    Network priced = alpha == null ? network : network.withAlpha(alpha);
    return source == null ? priced : priced.withSource(priced.indexOf(source));
  }
}
