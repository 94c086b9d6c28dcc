package meb.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import meb.io.KnownEnergy;
import meb.io.SolutionFile;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Judges a solution from elsewhere. */
@Command(
    name = "check",
    description =
        "Check someone else's solution: whether it reaches everyone, its energy, and its excess"
            + " over the best known. Exits 1 if it leaves a node unreached.",
    footer = {"%nExample:", "  meb check u20.00 parents.txt"})
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "NETWORK", description = "A file, or a bundled name.")
  private String input = "";

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description =
          "A parent or a power for each node, alone or after the node's id; or a saved document.")
  private Path file = Path.of("");

  @Option(
      names = "--as",
      paramLabel = "KIND",
      description = "parents or powers (default: told by the header or the values).")
  private SolutionFile.@Nullable Kind kind;

  @Mixin private ProblemOptions problem;

  @Override
  public Integer call() {
    Network network = problem.open(input);
    SolutionFile.Solution solution = SolutionFile.read(file, network, Optional.ofNullable(kind));
    BroadcastTree tree = solution.tree();
    PrintWriter out = spec.commandLine().getOut();
    String unreached =
        tree.unreached().stream()
            .map(node -> network.node(node).id())
            .collect(Collectors.joining(", "));
    out.println(
        Summary.line(
            "Reaches", tree.spans() ? "everyone" : "not everyone; unreached: " + unreached));
    out.println(Summary.line("Energy", Summary.precise(solution.energy())));
    if (tree.spans()) {
      if (Energies.lower(tree.energy() * (1 + 1e-6), solution.energy())) {
        out.println(
            Summary.line(
                "Needed",
                Summary.precise(tree.energy()) + " (some powers are higher than they need be)"));
      }
      KnownEnergy.of(network)
          .ifPresent(
              known ->
                  out.println(
                      Summary.comparison(known.label(), known.energy(), solution.energy())));
    }
    return tree.spans() ? 0 : 1;
  }
}
