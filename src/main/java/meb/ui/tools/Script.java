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
import meb.text.Figures;

/** A scenario, and the tree that it starts from. */
record Script(BroadcastTree start, Scenario scenario) {
  /** The window keeps every state for scrubbing, which bounds steps times nodes. */
  private static final int MOST_NODE_STEPS = 250_000;

  static void requireRoom(int steps, Network network) {
    if ((long) steps * (network.size() + steps / 10) > MOST_NODE_STEPS) {
      throw new InputException(
          "the window cannot hold "
              + Figures.count(steps, "step")
              + " on this network; take fewer, or use 'meb simulate'");
    }
  }

  /** The states under each policy; the listener hears them as each policy ends. */
  List<List<Simulation.State>> play(
      List<Policy> policies,
      Algorithm repairRule,
      long seed,
      Consumer<List<List<Simulation.State>>> listener,
      BooleanSupplier cancelled) {
    requireRoom(scenario.steps().size(), start.network());
    Simulation simulation =
        new Simulation(
            start.spans() ? start : Repair.of(start, repairRule, seed).result().tree(),
            repairRule,
            seed,
            Simulation.USUAL_ITERATIONS);
    List<List<Simulation.State>> all = new ArrayList<>();
    for (Policy policy : policies) {
      List<Simulation.State> states = new ArrayList<>();
      simulation.run(scenario, policy, states::add, cancelled);
      all.add(states);
      listener.accept(List.copyOf(all));
    }
    return all;
  }
}
