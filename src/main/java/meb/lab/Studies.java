package meb.lab;

import java.util.function.BooleanSupplier;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Job;
import meb.solve.Result;
import meb.solve.Run;
import meb.solve.Settings;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;
import meb.text.Figures;

/** What the studies share. */
public final class Studies {
  /** Counted in iterations, so that a seed repeats a study on any machine. */
  public static final long ITERATIONS_FOR_A_START = 40;

  /** Up to here the optimum is mostly proved within seconds. */
  public static final int MOST_NODES_TO_PROVE = 60;

  private Studies() {}

  /** The best that auto finds; {@code start} itself if that spans and is not beaten. */
  public static BroadcastTree optimised(
      BroadcastTree start, long seed, long iterations, BooleanSupplier cancelled) {
    try (Run run = new Run(Catalogue.AUTO, new Job(start, seed, Settings.DEFAULTS, 1))) {
      return run.runUntil(Budget.UNLIMITED.withIterations(iterations), cancelled).tree();
    }
  }

  /** The best tree that a few seconds find; on a small network it is mostly proved. */
  public static Result best(BroadcastTree start, BooleanSupplier cancelled) {
    boolean proves = start.network().livingCount() <= MOST_NODES_TO_PROVE;
    try (Run run =
        new Run(
            proves ? Catalogue.EXACT : Catalogue.AUTO,
            new Job(start, Setup.DEFAULT_SEED, Settings.DEFAULTS, 1))) {
      return run.runUntil(
          Budget.UNLIMITED.withIterations(ITERATIONS_FOR_A_START).withSeconds(3), cancelled);
    }
  }

  public static void requireAtMost(int nodes, Network network, String study) {
    if (network.livingCount() > nodes) {
      throw new InputException(
          "%s takes at most %s, and this network has %s"
              .formatted(
                  study, Figures.count(nodes, "node"), Figures.whole(network.livingCount())));
    }
  }
}
