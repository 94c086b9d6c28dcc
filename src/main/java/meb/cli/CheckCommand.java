package meb.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import meb.io.KnownEnergy;
import meb.io.SolutionFile;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.InputException;
import meb.model.Network;
import meb.radio.Units;
import meb.teach.RangeAssignment;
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
  private static final int MOST_NODES_TO_SOLVE = 100;

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "NETWORK", description = "A file, or a bundled name.")
  private String input = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "SOLUTION",
      description =
          "A parent or a power for each node, alone or after the node's id; or a saved document."
              + " Several are marked one after another.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--as",
      paramLabel = "KIND",
      description = "parents or powers (default: told by the header or the values).")
  private SolutionFile.@Nullable Kind kind;

  @Mixin private ProblemOptions problem;

  @Override
  public Integer call() {
    Network network = problem.open(input);
    Function<Path, SolutionFile.Solution> reader =
        file -> SolutionFile.read(file, network, Optional.ofNullable(kind));
    if (files.size() == 1) {
      return mark(reader.apply(files.get(0)), reference(network));
    }
    Optional<KnownEnergy> best = reference(network);
    int worst = 0;
    for (Path file : files) {
      spec.commandLine().getOut().println(Summary.line("Solution", file.toString()));
      try {
        worst = Math.max(worst, mark(reader.apply(file), best));
      } catch (InputException unreadable) {
        // One bad answer must not keep a class's others from being marked.
        spec.commandLine().getErr().println("meb: " + unreadable.getMessage());
        worst = 2;
      }
      spec.commandLine().getOut().println();
    }
    return worst;
  }

  /** A known energy or, on a small network, one that is worked out now. */
  private static Optional<KnownEnergy> reference(Network network) {
    return KnownEnergy.of(network)
        .or(
            () ->
                Optional.of(network)
                    .filter(small -> small.livingCount() <= MOST_NODES_TO_SOLVE)
                    .map(small -> RangeAssignment.best(small, () -> false))
                    .map(
                        best ->
                            new KnownEnergy(
                                best.provedOptimal() ? "Optimum" : "Best found",
                                best.tree().energy())));
  }

  /** Prints the verdict, and returns its exit code. */
  private int mark(SolutionFile.Solution solution, Optional<KnownEnergy> best) {
    BroadcastTree tree = solution.tree();
    PrintWriter out = spec.commandLine().getOut();
    String unreached = Summary.ids(tree.network(), tree.unreached());
    out.println(
        Summary.line(
            "Reaches",
            !tree.spans()
                ? "not everyone; unreached: " + unreached
                : unreached.isEmpty()
                    ? "everyone"
                    : "everyone who can be reached; out of reach: " + unreached));
    out.println(
        Summary.line(
            "Energy", Units.of(tree.network()).energy(Summary.precise(solution.energy()))));
    if (!tree.spans()) {
      return 1;
    }
    if (Energies.lower(tree.energy() * (1 + 1e-6), solution.energy())) {
      out.println(
          Summary.line(
              "Needed",
              Units.of(tree.network()).energy(Summary.precise(tree.energy()))
                  + " (some powers are higher than they need be)"));
    }
    best.ifPresent(
        known -> out.println(Summary.comparison(known.label(), known.energy(), solution.energy())));
    return 0;
  }
}
