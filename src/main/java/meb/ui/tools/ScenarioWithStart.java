package meb.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import meb.lab.Policy;
import meb.lab.Scenario;
import meb.lab.Simulation;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Repair;
import meb.solve.repair.Repairer;
import meb.study.ScenarioStudy;
import meb.text.Figures;

/** A scenario, the tree that it starts from, and the seed of the searches in it. */
public record ScenarioWithStart(BroadcastTree start, Scenario scenario, long seed) {
  /** The window keeps every tree for scrubbing, which bounds steps times nodes. */
  private static final int MOST_NODE_STEPS = 250_000;

  static void requireRoom(int steps, Network network) {
    if ((long) steps * (network.size() + steps / 10) > MOST_NODE_STEPS) {
      throw new InputException(
          "the window cannot hold "
              + Figures.count(steps, "step")
              + " on this network; take fewer, or use 'meb simulate'");
    }
  }

  /** The listener hears the study as each policy ends. */
  ScenarioStudy play(
      List<Policy> policies,
      Algorithm repairRule,
      Consumer<ScenarioStudy> listener,
      BooleanSupplier cancelled) {
    requireRoom(scenario.steps().size(), start.network());
    Simulation simulation =
        new Simulation(
            start.spans() ? start : Repair.of(start, repairRule, seed).result().tree(),
            Repairer.of(repairRule),
            seed,
            Simulation.USUAL_ITERATIONS);
    List<ScenarioStudy.Course> courses = new ArrayList<>();
    for (Policy policy : policies) {
      courses.add(ScenarioStudy.play(simulation, scenario, policy, true, step -> {}, cancelled));
      listener.accept(new ScenarioStudy(List.copyOf(courses)));
    }
    return new ScenarioStudy(courses);
  }
}
