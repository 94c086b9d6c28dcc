package meb.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import meb.lab.Policy;
import meb.lab.Scenario;
import meb.lab.Simulation;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.InputException;
import meb.model.Network;
import meb.model.Node;
import meb.solve.Algorithm;
import meb.solve.Repair;
import meb.solve.repair.Repairer;
import meb.study.ScenarioStudy;
import meb.text.Figures;

/** A scenario, the tree that it starts from, and the seed of the searches in it. */
public record ScenarioWithStart(BroadcastTree start, Scenario scenario, long seed) {
  /** The window keeps every tree for scrubbing, which bounds steps times nodes. */
  private static final int MOST_NODE_STEPS = 250_000;

  static int mostSteps(Network network) {
    int steps = 1;
    while ((steps + 1L) * (network.size() + (steps + 1) / 10) <= MOST_NODE_STEPS) {
      steps++;
    }
    return steps;
  }

  static void requireRoom(int steps, Network network) {
    if (steps > mostSteps(network)) {
      throw new InputException(
          "the window cannot hold "
              + Figures.count(steps, "step")
              + " on this network; take fewer, or use 'meb simulate'");
    }
  }

  /** A step's tree with the nodes that glide in the next one {@code share} of their way there. */
  BroadcastTree gliding(BroadcastTree tree, int step, double share) {
    if (share <= 0 || step >= scenario.steps().size()) {
      return tree;
    }
    List<Change> partway = new ArrayList<>();
    for (Change change : scenario.steps().get(step)) {
      if (change instanceof Change.Glide glide && glide.node() < tree.network().size()) {
        Node from = tree.network().node(glide.node());
        partway.add(
            new Change.Glide(
                glide.node(),
                from.x() + share * (glide.x() - from.x()),
                from.y() + share * (glide.y() - from.y()),
                OptionalDouble.of(from.z() + share * (glide.z().orElse(from.z()) - from.z()))));
      }
    }
    return Change.applyAll(partway, tree);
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
