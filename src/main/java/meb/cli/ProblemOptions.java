package meb.cli;

import java.util.Optional;
import meb.io.Inputs;
import meb.io.Problem;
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

  Problem problem() {
    return new Problem(Optional.ofNullable(alpha), Optional.ofNullable(source));
  }

  Network open(String input) {
    return problem().applyTo(Inputs.open(input).network());
  }
}
