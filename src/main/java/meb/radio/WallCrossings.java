package meb.radio;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import meb.model.Feature;
import meb.model.LinkTable;

/**
 * Which walls a link crosses. One that only starts on a wall, or runs along it, does not cross it.
 * A joint counts once: as the wall that runs through it or, if all end there, as the thickest.
 */
final class WallCrossings {
  /** As a share of the link's length: a joint stays one in any unit of length. */
  static final double TOUCHING = 1e-9;

  private static final double MISSED = 0;

  final double[] x1;
  final double[] y1;
  final double[] x2;
  final double[] y2;
  private final double[] factors;
  private final double[] oneOrFactor;
  private final int[] all;

  WallCrossings(List<Wall> walls) {
    x1 = walls.stream().mapToDouble(Wall::x1).toArray();
    y1 = walls.stream().mapToDouble(Wall::y1).toArray();
    x2 = walls.stream().mapToDouble(Wall::x2).toArray();
    y2 = walls.stream().mapToDouble(Wall::y2).toArray();
    factors = walls.stream().mapToDouble(wall -> Decibels.toFactor(wall.loss())).toArray();
    oneOrFactor = Arrays.stream(factors).flatMap(factor -> DoubleStream.of(1, factor)).toArray();
    all = IntStream.range(0, walls.size()).toArray();
  }

  int size() {
    return all.length;
  }

  double attenuation(double ax, double ay, double bx, double by) {
    return attenuation(ax, ay, bx, by, all, all.length);
  }

  /** Looks only at the first {@code count} candidates, which must be in rising order. */
  double attenuation(double ax, double ay, double bx, double by, int[] candidates, int count) {
    double dx = bx - ax;
    double dy = by - ay;
    double touching = TOUCHING * (dx * dx + dy * dy);
    double product = 1;
    for (int i = 0; i < count; i++) {
      int wall = candidates[i];
      double fromX = x1[wall] - ax;
      double fromY = y1[wall] - ay;
      double toX = x2[wall] - ax;
      double toY = y2[wall] - ay;
      double side1 = dx * fromY - dy * fromX;
      double side2 = dx * toY - dy * toX;
      if (Math.abs(side1) > touching && Math.abs(side2) > touching) {
        // The usual case, by sign bits: a branch here would be guessed wrongly half the time.
        double share = (fromX * toY - fromY * toX) / (side2 - side1);
        long crosses = (bits(side1) ^ bits(side2)) & bits(Math.abs(share - 0.5) - (0.5 - TOUCHING));
        product *= oneOrFactor[2 * wall + (int) (crosses >>> 63)];
      } else if (isPaid(wall, ax, ay, bx, by, candidates, count)) {
        product *= factors[wall];
      }
    }
    return product > Feature.Effect.MOST_ATTENUATION ? LinkTable.NO_LINK : product;
  }

  private static long bits(double value) {
    return Double.doubleToRawLongBits(value);
  }

  IntStream paidFor(double ax, double ay, double bx, double by) {
    return Arrays.stream(all).filter(wall -> isPaid(wall, ax, ay, bx, by, all, all.length));
  }

  private boolean isPaid(
      int wall, double ax, double ay, double bx, double by, int[] candidates, int count) {
    double share = crossing(wall, ax, ay, bx, by);
    return share > MISSED
        || (share < MISSED && standsForJoint(wall, ax, ay, bx, by, candidates, count));
  }

  /**
   * A wall that is met at its end counts unless one is crossed there, or a thicker one ends there.
   */
  private boolean standsForJoint(
      int wall, double ax, double ay, double bx, double by, int[] candidates, int count) {
    double place = -crossing(wall, ax, ay, bx, by);
    for (int i = 0; i < count; i++) {
      int other = candidates[i];
      double share = crossing(other, ax, ay, bx, by);
      if (other != wall
          && share != MISSED
          && Math.abs(Math.abs(share) - place) <= 4 * TOUCHING
          && (share > MISSED
              || factors[other] > factors[wall]
              || (factors[other] == factors[wall] && other < wall))) {
        return false;
      }
    }
    return true;
  }

  /** At which share of its length the link meets the wall; negated if at one of the wall's ends. */
  private double crossing(int wall, double ax, double ay, double bx, double by) {
    double dx = bx - ax;
    double dy = by - ay;
    double squared = dx * dx + dy * dy;
    double touching = TOUCHING * squared;
    double side1 = dx * (y1[wall] - ay) - dy * (x1[wall] - ax);
    double side2 = dx * (y2[wall] - ay) - dy * (x2[wall] - ax);
    if (Math.min(side1, side2) > touching || Math.max(side1, side2) < -touching) {
      return MISSED;
    }
    boolean atFirstEnd = Math.abs(side1) <= touching;
    boolean atSecondEnd = Math.abs(side2) <= touching;
    if (atFirstEnd && atSecondEnd) {
      return MISSED;
    }
    double alongWall = atFirstEnd ? 0 : atSecondEnd ? 1 : side1 / (side1 - side2);
    double x = x1[wall] - ax + alongWall * (x2[wall] - x1[wall]);
    double y = y1[wall] - ay + alongWall * (y2[wall] - y1[wall]);
    double share = (x * dx + y * dy) / squared;
    if (share <= TOUCHING || share >= 1 - TOUCHING) {
      return MISSED;
    }
    return atFirstEnd || atSecondEnd ? -share : share;
  }
}
