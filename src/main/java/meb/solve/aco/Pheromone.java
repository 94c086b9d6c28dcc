package meb.solve.aco;

import static meb.solve.search.LinkCosts.SOURCE;

import java.util.Arrays;

/** The pheromone on every link, kept between a least and a most as MAX-MIN ant systems do. */
final class Pheromone {
  private static final double LEAST = 0.01;
  private static final double MOST = 0.99;

  /** By child, then by parent. */
  private final double[][] levels;

  Pheromone(int size) {
    levels = new double[size][size];
    reset();
  }

  void reset() {
    for (double[] row : levels) {
      Arrays.fill(row, 0.5);
    }
  }

  double on(int parent, int child) {
    return levels[child][parent];
  }

  /** Moves towards two trees, and returns how far it has converged on the second, from 0 to 1. */
  double learn(double rate, int[] one, double weightOfOne, int[] other) {
    double settled = 0;
    for (int child = SOURCE + 1; child < levels.length; child++) {
      double[] row = levels[child];
      for (int parent = 0; parent < row.length; parent++) {
        double target =
            (one[child] == parent ? weightOfOne : 0)
                + (other[child] == parent ? 1 - weightOfOne : 0);
        double level = row[parent] + rate * (target - row[parent]);
        row[parent] = level < LEAST ? LEAST : level > MOST ? MOST : level;
      }
      settled += row[other[child]];
    }
    return levels.length == 1 ? 1 : settled / (MOST * (levels.length - 1));
  }
}
