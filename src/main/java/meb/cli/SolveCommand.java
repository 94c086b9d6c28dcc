package meb.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import meb.io.Document;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.Settings;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.text.Figures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Finds a tree for a network. */
@Command(
    name = "solve",
    description =
        "Find a broadcast tree of little energy. Without --time or --iterations a search runs for 5"
            + " seconds; with no algorithm named either, it stops as soon as the tree is proved"
            + " optimal. Ctrl-C gives the best so far.",
    footer = {"%nExample:", "  meb solve u100.07 --algorithm pso --time 10 --out tree.json"})
final class SolveCommand implements Runnable {
  private static final double DEFAULT_SECONDS = 5;

  /** With no algorithm or limit given, {@code exact} gets this much of the time first. */
  private static final double PROOF_SECONDS = 3;

  /** On more nodes a quick proof is rare, and {@code auto} needs all the time. */
  private static final int MOST_NODES_TO_PROVE = 150;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "NETWORK", description = "A file, or a bundled name such as u100.07.")
  private String input = "";

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      completionCandidates = AlgorithmNames.class,
      description =
          "One of ${COMPLETION-CANDIDATES}, or a chain such as bip+intensified (default:"
              + " ${DEFAULT-VALUE}, after a try with exact if no limit is given).")
  private String algorithmName = Catalogue.AUTO.name();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Fixes the random choices (default: ${DEFAULT-VALUE}).")
  private long seed = Setup.DEFAULT_SEED;

  @Mixin private ProgramOption programs;

  @Mixin private BudgetOptions limits;

  @Option(
      names = "--target",
      paramLabel = "ENERGY",
      description = "Stop sooner on reaching this energy, within a relative 1e-9.")
  private @Nullable Double target;

  @Mixin private ProblemOptions problem;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Set a parameter of the algorithm, such as particles=60.")
  private Map<String, Double> parameters = new LinkedHashMap<>();

  @Mixin private ThreadsOption threads;

  @Mixin private OutputOptions output;

  @Override
  public void run() {
    Budget budget = budget();
    List<Algorithm> own = programs.algorithms(budget);
    boolean named = spec.commandLine().getParseResult().hasMatchedOption("--algorithm");
    if (!named && own.size() > 1) {
      throw new InputException("say with --algorithm which of the programs is to run");
    }
    Algorithm algorithm =
        named || own.isEmpty() ? ProgramOption.named(algorithmName, own) : own.get(0);

    output.requireWritable();
    Network network = problem.open(input);
    Job job = new Job(BroadcastTree.bare(network), seed, settings(algorithm), threads.count());
    try (Interruption interruption = new Interruption()) {
      boolean triesProof =
          !named
              && own.isEmpty()
              && !limits.isGiven()
              && target == null
              && network.livingCount() <= MOST_NODES_TO_PROVE;
      Result result =
          triesProof
              ? proveOrSearch(job, interruption)
              : solve(algorithm, job, budget, interruption);
      String heading = "";
      if (interruption.requested()) {
        heading = "Stopped; this is the best so far.%n".formatted();
      } else if (triesProof && result.provedOptimal()) {
        heading = "Stopped early: no tree needs less energy.%n".formatted();
      }
      output.deliver(Document.of(result), heading, spec.commandLine().getOut());
    }
  }

  /** The result is that of one run, so its algorithm, seed and iterations repeat it. */
  private Result proveOrSearch(Job job, Interruption interruption) {
    Result bounded =
        solve(Catalogue.EXACT, job, Budget.UNLIMITED.withSeconds(PROOF_SECONDS), interruption);
    if (bounded.provedOptimal() || interruption.requested()) {
      return bounded;
    }
    Budget rest = Budget.UNLIMITED.withSeconds(DEFAULT_SECONDS - PROOF_SECONDS);
    Result searched = solve(Catalogue.AUTO, job, rest, interruption);
    return Energies.lower(searched.tree().energy(), bounded.tree().energy()) ? searched : bounded;
  }

  private Budget budget() {
    Budget budget = limits.budget(DEFAULT_SECONDS);
    if (target != null && !(target >= 0 && Double.isFinite(target))) {
      throw new InputException("--target must be an energy of 0 or more, not " + target);
    }
    return target == null ? budget : budget.withTarget(target);
  }

  private Settings settings(Algorithm algorithm) {
    Settings settings = Settings.DEFAULTS;
    for (Map.Entry<String, Double> entry : parameters.entrySet()) {
      settings = settings.with(algorithm.parameter(entry.getKey()), entry.getValue());
    }
    return settings;
  }

  private Result solve(Algorithm algorithm, Job job, Budget budget, Interruption interruption) {
    try (Run run = new Run(algorithm, job);
        ProgressLine progress = new ProgressLine(spec.commandLine().getErr())) {
      return run.runUntil(
          budget,
          () -> {
            progress.update(
                () ->
                    "%s: %s, %s, energy %s (Ctrl-C stops)"
                        .formatted(
                            algorithm.name(),
                            Figures.seconds(run.seconds()),
                            Figures.count(run.iterations(), "iteration"),
                            Figures.energy(run.bestEnergy())));
            return interruption.requested();
          });
    }
  }
}
