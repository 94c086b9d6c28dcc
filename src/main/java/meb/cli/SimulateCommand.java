package meb.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import meb.io.Outputs;
import meb.lab.Churn;
import meb.lab.Policy;
import meb.lab.Scenario;
import meb.lab.ScenarioFile;
import meb.lab.Simulation;
import meb.lab.movement.Trace;
import meb.model.InputException;
import meb.model.Network;
import meb.study.ScenarioStudy;
import meb.text.Figures;
import meb.text.TypedNumber;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Plays a scenario under several policies. */
@Command(
    name = "simulate",
    description =
        "Play failures, revivals, arrivals and drift, or a trace of movements, repair after each,"
            + " and optimise again as a policy says. --out gets a row for each policy and step.",
    footer = {
      "%nExample:",
      "  meb simulate u50.03 --churn 200 --policy repair,every:20,drift:5,always --out churn.csv",
      "  meb simulate scen.tcl --moves scen.tcl --every 10 --policy repair,changes:2,always"
    })
final class SimulateCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private StudyOptions study;

  @Option(names = "--scenario", paramLabel = "FILE", description = "A saved scenario.")
  private @Nullable Path scenarioFile;

  @Option(
      names = "--churn",
      paramLabel = "RECIPE",
      description =
          "A number of random changes, or with weights: steps=200,fail=4,revive=2,arrive=1,drift=3"
              + " (default: 100).")
  private @Nullable String churn;

  @Option(
      names = "--moves",
      paramLabel = "FILE",
      description = "A trace of movements: ns-2, BonnMotion or Cooja's positions.dat.")
  private @Nullable Path traceFile;

  @Option(
      names = "--every",
      paramLabel = "SECONDS",
      description = "The trace's time between two steps (default: what gives at most 100 steps).")
  private @Nullable Double interval;

  @Option(
      names = "--policy",
      paramLabel = "POLICY[,POLICY...]",
      hideParamSyntax = true,
      description =
          "repair, every:K, drift:PERCENT, always, or changes:K for the best repair that changes up"
              + " to K links (default: repair,every:10,drift:5,always).")
  private List<String> policyNames = List.of("repair", "every:10", "drift:5", "always");

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Of auto, each time it optimises again (default: ${DEFAULT-VALUE}).")
  private long iterations = Simulation.USUAL_ITERATIONS;

  @Option(
      names = "--save-scenario",
      paramLabel = "FILE",
      description = "Save the scenario that is played.")
  private @Nullable Path copy;

  @Mixin private RepairOption repair;

  @Override
  public void run() {
    if (scenarioFile != null && churn != null) {
      throw new InputException("give either --scenario or --churn, not both");
    }
    if (traceFile != null && (scenarioFile != null || churn != null)) {
      throw new InputException("--moves goes with neither --scenario nor --churn");
    }
    if (interval != null && traceFile == null) {
      throw new InputException("--every is the interval of a trace, so it needs --moves FILE");
    }
    if (iterations < 1) {
      throw new InputException("--iterations must be 1 or more, not " + iterations);
    }
    List<Policy> policies =
        policyNames.stream()
            .flatMap(list -> TypedNumber.namedItems(list).stream())
            .map(Policy::parse)
            .distinct()
            .toList();
    Churn recipe = churn == null ? Churn.USUAL : Churn.parse(churn);
    if (copy != null) {
      Outputs.requireWritable(copy);
    }
    Simulation simulation =
        new Simulation(study.tree(), repair.repairer(), study.seed(), iterations);
    Network start = simulation.start().network();
    Scenario scenario =
        traceFile != null
            ? sampled(Trace.read(traceFile, start))
            : scenarioFile == null
                ? recipe.generate(start, study.seed())
                : ScenarioFile.read(scenarioFile, start);
    if (copy != null) {
      ScenarioFile.write(scenario, start, copy);
    }
    try (Interruption interruption = new Interruption()) {
      List<ScenarioStudy.Course> courses = new ArrayList<>();
      try (ProgressLine progress = new ProgressLine(spec.commandLine().getErr())) {
        for (Policy policy : policies) {
          if (courses.isEmpty() || !interruption.requested()) {
            courses.add(
                ScenarioStudy.play(
                    simulation,
                    scenario,
                    policy,
                    false,
                    step ->
                        progress.update(
                            () ->
                                policy.text()
                                    + ": step "
                                    + step
                                    + " of "
                                    + scenario.steps().size()),
                    interruption::requested));
          }
        }
      }
      if (interruption.requested()) {
        spec.commandLine()
            .getOut()
            .println("Stopped; the policies are compared only as far as all of these have come.");
      }
      study.deliver(new ScenarioStudy(courses));
    }
  }

  private Scenario sampled(Trace trace) {
    double seconds = interval == null ? trace.intervalFor(Trace.USUAL_STEPS) : interval;
    Scenario scenario = trace.sampled(seconds, Scenario.MAX_STEPS);
    spec.commandLine()
        .getOut()
        .println(trace.description() + ", with a step every " + Figures.plain(seconds) + " s.");
    return scenario;
  }
}
