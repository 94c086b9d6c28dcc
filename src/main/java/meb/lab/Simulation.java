package meb.lab;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import meb.edit.Edit;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Link;
import meb.solve.Budget;
import meb.solve.catalogue.Catalogue;
import meb.solve.repair.Repairer;

/**
 * Plays scenarios. It holds one tree at a time, however long they are.
 *
 * @param iterations of auto, each time that a policy optimises again
 */
public record Simulation(BroadcastTree start, Repairer repairer, long seed, long iterations) {
  public static final long USUAL_ITERATIONS = 3;

  /**
   * The network after a step; step 0 is the start.
   *
   * @param newLinks those that the tree before lacked: each is a node that must be told
   * @param linksChanged how many there have been in all
   * @param meanEnergy over all steps so far
   */
  public record State(
      int step,
      String action,
      BroadcastTree tree,
      List<Link> newLinks,
      long linksChanged,
      double meanEnergy,
      boolean optimised) {}

  /** Reports each state as it comes, and returns the last. */
  public State run(
      Scenario scenario, Policy policy, Consumer<State> listener, BooleanSupplier cancelled) {
    State state = new State(0, "Start", start, List.of(), 0, start.energy(), false);
    listener.accept(state);
    int optimisedAt = 0;
    double optimisedEnergy = start.energy();
    for (int step = 1; step <= scenario.steps().size() && !cancelled.getAsBoolean(); step++) {
      List<Change> changes = scenario.steps().get(step - 1);
      BroadcastTree tree =
          repairerFor(policy)
              .mend(Change.applyAll(changes, state.tree), seed, cancelled)
              .result()
              .tree();
      boolean due = policy.isDue(step - optimisedAt, optimisedEnergy, tree.energy());
      if (due) {
        tree = Studies.optimised(tree, seed + step, iterations, cancelled);
        optimisedAt = step;
        optimisedEnergy = tree.energy();
      }
      List<Link> newLinks = tree.linksNotIn(state.tree);
      state =
          new State(
              step,
              Edit.describe(changes, state.tree.network(), tree.network()),
              tree,
              newLinks,
              state.linksChanged + newLinks.size(),
              (state.meanEnergy * step + tree.energy()) / (step + 1),
              due || policy.kind() == Policy.Kind.CHANGES);
      listener.accept(state);
    }
    return state;
  }

  /** Changing links takes a search: the simulation's own, or else auto. */
  private Repairer repairerFor(Policy policy) {
    if (policy.kind() != Policy.Kind.CHANGES) {
      return repairer;
    }
    Repairer search =
        repairer.searches()
            ? repairer
            : Repairer.of(Catalogue.AUTO)
                .withBudget(Budget.UNLIMITED.withIterations(iterations), 1);
    return search.withChanges((int) policy.threshold());
  }
}
