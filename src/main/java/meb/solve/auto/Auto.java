package meb.solve.auto;

import meb.solve.Job;
import meb.solve.Solver;

/**
 * Our own search for a tree of least energy: a {@link MemeticSearch} on whole trees or, where its n
 * x n table would be too slow, a {@link LargeNeighbourhoodSearch}.
 */
public final class Auto {
  private static final int MOST_NODES_AS_A_WHOLE = 400;

  private Auto() {}

  public static Solver start(Job job) {
    // Patches are regions, and a table has none.
    return job.network().livingCount() <= MOST_NODES_AS_A_WHOLE || job.network().table().isPresent()
        ? new MemeticSearch(job)
        : new LargeNeighbourhoodSearch(job);
  }
}
