package meb.solve.auto;

import meb.solve.Job;
import meb.solve.Solver;

/**
 * Our own search: a {@link Population} of whole trees, or a {@link Patchwork} for large networks.
 */
public final class Auto {
  private static final int MOST_NODES_AS_A_WHOLE = 400;

  private Auto() {}

  public static Solver start(Job job) {
    // Patches are regions, and a table has none.
    return job.network().livingCount() <= MOST_NODES_AS_A_WHOLE || job.network().table().isPresent()
        ? new Population(job)
        : new Patchwork(job);
  }
}
