package meb.cli;

import java.util.List;
import java.util.Optional;
import meb.io.Content;
import meb.io.Problem;
import meb.model.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that change which problem a network poses. */
final class ProblemOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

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

  @Option(
      names = "--max-range",
      paramLabel = "R",
      description = "No node sends farther, unless it has a range of its own.")
  private @Nullable Double maxRange;

  @Option(
      names = "--relay-cost",
      paramLabel = "E",
      description = "A fixed price that each transmitter pays.")
  private @Nullable Double relayCost;

  @Option(
      names = "--receivers",
      paramLabel = "ID",
      split = ",",
      description = "Only these must be reached; the others may relay.")
  private @Nullable List<String> receivers;

  @Mixin private ReadingOptions reading;

  Problem problem() {
    return new Problem(
        reading.reading(),
        Optional.ofNullable(alpha),
        Optional.ofNullable(source),
        Optional.ofNullable(maxRange),
        Optional.ofNullable(relayCost),
        Optional.ofNullable(receivers).map(ids -> ids.stream().map(String::strip).toList()));
  }

  /** Notes on the reading go to standard error, so that JSON on standard output stays clean. */
  Network open(String input) {
    Content content = problem().open(input);
    content.notes().forEach(note -> spec.commandLine().getErr().println("meb: " + note));
    return content.network();
  }
}
