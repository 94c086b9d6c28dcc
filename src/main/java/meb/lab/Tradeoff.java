package meb.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.Settings;
import meb.solve.catalogue.Catalogue;

/**
 * The Pareto front between a tree's energy and its busiest node's power: solves, forbids the
 * dearest hop, and solves again, until no cheaper one would connect everyone.
 *
 * @param mostPoints where there would be more, the caps are spread evenly over their logarithms
 * @param budget for each point
 */
public record Tradeoff(int mostPoints, Budget budget, long seed, int threads) {
  /** Far more than a cap's slack, and far less than any real difference of power. */
  private static final double JUST_BELOW = 1 - 1e-7;

  /** A tree, and whether none with a peak this low can need less energy. */
  public record Point(BroadcastTree tree, boolean proved) {
    /** No cap can beat the optimum, so a point that meets it needs no proof of its own. */
    public Point given(OptionalDouble optimum) {
      return new Point(
          tree, proved || optimum.stream().anyMatch(least -> Energies.same(least, tree.energy())));
    }
  }

  /** From the least energy to the lowest peak. The listener hears the front as it grows. */
  public List<Point> front(
      Network network, Consumer<List<Point>> listener, BooleanSupplier cancelled) {
    double least = PowerCaps.least(network);
    List<Point> front = new ArrayList<>();
    double cap = Double.POSITIVE_INFINITY;
    for (int left = mostPoints - 1; left >= 0 && !cancelled.getAsBoolean(); left--) {
      Point point = solve(network, cap, cancelled);
      // A search that missed the optimum before may now have beaten it.
      front.removeIf(earlier -> !Energies.lower(earlier.tree.energy(), point.tree.energy()));
      front.add(point);
      listener.accept(List.copyOf(front));
      double dearest =
          network
              .living()
              .filter(point.tree::transmits)
              .mapToDouble(node -> PowerCaps.power(network, node, point.tree.criticalChild(node)))
              .max()
              .orElse(0);
      if (dearest * JUST_BELOW <= least) {
        break;
      }
      cap =
          Math.max(
              least, JUST_BELOW * dearest * Math.pow(least / dearest, 1.0 / Math.max(1, left)));
    }
    return front;
  }

  private Point solve(Network network, double cap, BooleanSupplier cancelled) {
    Algorithm algorithm = Catalogue.EXACT.canHandle(network) ? Catalogue.EXACT : Catalogue.AUTO;
    try (Run run =
        new Run(
            algorithm,
            new Job(
                BroadcastTree.bare(PowerCaps.on(network, node -> cap)),
                seed,
                Settings.DEFAULTS,
                threads))) {
      Result result = run.runUntil(budget, cancelled);
      return new Point(result.tree().on(network), result.provedOptimal());
    }
  }
}
