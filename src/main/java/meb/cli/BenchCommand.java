package meb.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import meb.experiment.Batch;
import meb.experiment.Limit;
import meb.experiment.ParameterGrid;
import meb.solve.Algorithm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs algorithms many times on many networks. */
@Command(
    name = "bench",
    description =
        "Run algorithms on networks, a CSV row a run. Without --time or --iterations a search runs"
            + " for 1 second.",
    footer = {
      "%nExample:",
      "  meb bench u50 --algorithms pso,aco --runs 10 --time 0.5 --out runs.csv"
    })
final class BenchCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Option(
      names = "--algorithms",
      paramLabel = "NAME",
      split = ",",
      description = "Any of 'meb algorithms', or chains (default: pso,bip).")
  private List<String> algorithms = List.of("pso", "bip");

  @Option(
      names = "--runs",
      paramLabel = "N",
      description =
          "Runs of each on each network, with one seed after another (default: ${DEFAULT-VALUE}).")
  private int runs = 5;

  @Mixin private ProgramOption programs;

  @Mixin private BudgetOptions limits;

  @Option(
      names = "--stop-at-best",
      description = "Also stop on reaching a network's best known energy.")
  private boolean stopAtBest;

  @Option(
      names = "--set",
      paramLabel = "NAME=V1,V2",
      description = "Set a parameter; several values sweep it.")
  private List<String> assignments = new ArrayList<>();

  @Mixin private BatchOptions batch;

  @Override
  public void run() {
    Limit limit = Limit.of(limits.budget(1), stopAtBest);
    batch.run(
        Batch.bench(batch.batchNetworks(), contenders(), assignments, limit, batch.seed(), runs),
        ParameterGrid.remarks(assignments),
        spec);
  }

  private List<Algorithm> contenders() {
    List<Algorithm> own = programs.algorithms(limits.budget(1));
    boolean named = spec.commandLine().getParseResult().hasMatchedOption("--algorithms");
    Map<String, Algorithm> byName = new LinkedHashMap<>();
    Stream.concat(
            algorithms.stream().map(name -> ProgramOption.named(name, own)),
            named ? Stream.empty() : own.stream())
        .forEach(algorithm -> byName.putIfAbsent(algorithm.name(), algorithm));
    return List.copyOf(byName.values());
  }
}
