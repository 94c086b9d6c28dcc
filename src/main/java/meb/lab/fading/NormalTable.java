package meb.lab.fading;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import meb.solve.search.Rng;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The standard normal distribution as 65,536 equally likely values, which reach out to 4.3. A draw
 * is one look-up, and the same on any JDK.
 */
final class NormalTable {
  private static final int SIZE = 1 << 16;
  private static final int TAILS_PER_UNIT = 16;

  /** From the largest down. */
  private static final float[] VALUES =
      tabulate(share -> -NormalDistribution.of(0, 1).inverseCumulativeProbability(share));

  private static final float[] EXPONENTIALS = tabulate(share -> -StrictMath.log(share));

  static final double LARGEST = VALUES[0];

  private static final List<Tail> TAILS =
      IntStream.rangeClosed(0, (int) (2 * LARGEST * TAILS_PER_UNIT))
          .mapToObj(index -> Tail.from((double) index / TAILS_PER_UNIT - LARGEST))
          .toList();

  private NormalTable() {}

  /**
   * The largest {@code count} values, for drawing only those that can matter (Lewis and Shedler
   * 1979).
   */
  record Tail(int count, double hazard) {
    private static Tail from(double least) {
      int count = 0;
      while (count < SIZE && VALUES[count] >= least) {
        count++;
      }
      return new Tail(count, -StrictMath.log1p(-(double) count / SIZE));
    }

    /** How many draws would miss the tail before one falls into it. */
    int misses(Rng random) {
      return (int) (EXPONENTIALS[random.nextInt(SIZE)] / hazard);
    }

    double draw(Rng random) {
      return VALUES[random.nextInt(count)];
    }
  }

  private static float[] tabulate(DoubleUnaryOperator quantile) {
    float[] values = new float[SIZE];
    for (int i = 0; i < SIZE; i++) {
      values[i] = (float) quantile.applyAsDouble((i + 0.5) / SIZE);
    }
    return values;
  }

  static double draw(Rng random) {
    return VALUES[random.nextInt(SIZE)];
  }

  /** A tail that holds at least all the values above {@code least}. */
  static Tail above(double least) {
    return TAILS.get(
        (int) Math.max(0, Math.min(TAILS.size() - 1, (least + LARGEST) * TAILS_PER_UNIT)));
  }
}
