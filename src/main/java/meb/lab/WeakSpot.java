package meb.lab;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Energies;
import meb.solve.Result;
import meb.solve.Setup;
import meb.solve.repair.Repairer;

/**
 * What the loss of one node would do.
 *
 * @param cutOff the receivers that would lose their way to the source
 * @param lost those of them that no repair could reach again
 * @param extraEnergy after the repair; below 0 if the tree would be cheaper without the node
 * @param proved whether no repair needs less
 */
public record WeakSpot(int node, int cutOff, int lost, double extraEnergy, boolean proved) {
  /** Each node takes a repair, so the whole map takes O(n³) at worst. */
  public static final int MAX_NODES = 2_000;

  public static final Comparator<WeakSpot> WORST_FIRST =
      Comparator.comparingInt(WeakSpot::lost).thenComparingDouble(WeakSpot::extraEnergy).reversed();

  /** One for each living node but the source, in node order; fewer if cancelled. */
  public static List<WeakSpot> all(
      BroadcastTree tree, Repairer repairer, BooleanSupplier cancelled) {
    Studies.requireAtMost(MAX_NODES, tree.network(), "a weak-spot map");
    return MassFailures.victims(tree.network())
        .takeWhile(node -> !cancelled.getAsBoolean())
        .map(node -> of(node, tree, repairer, cancelled))
        .toList();
  }

  private static WeakSpot of(
      int node, BroadcastTree tree, Repairer repairer, BooleanSupplier cancelled) {
    BroadcastTree damaged = new Change.Kill(node).applyTo(tree);
    Result result = repairer.mend(damaged, Setup.DEFAULT_SEED, cancelled).result();
    BroadcastTree repaired = result.tree();
    double extra =
        Energies.same(repaired.energy(), tree.energy()) ? 0 : repaired.energy() - tree.energy();
    return new WeakSpot(
        node,
        newlyUnreached(damaged, tree),
        newlyUnreached(repaired, tree),
        extra,
        result.repairProved());
  }

  private static int newlyUnreached(BroadcastTree now, BroadcastTree before) {
    return (int) now.unreached().stream().filter(before::reaches).count();
  }
}
