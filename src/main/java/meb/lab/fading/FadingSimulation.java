package meb.lab.fading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import meb.model.InputException;
import meb.solve.search.Rng;

/**
 * Monte Carlo broadcasts, each of which counts for all margins at once, so that no figure ever
 * falls as the margin rises.
 */
public final class FadingSimulation {
  public static final double MAX_MARGIN = 100;

  private final Shadowing shadowing;
  private final double[] margins;
  private final BottleneckPaths paths;
  private final int[] receivers;

  // By the index of a margin; the last entry is for what no margin is enough for.
  private final int[][] firstHeard;
  private final long[] firstComplete;
  private final long[] heardSums;
  private final long[] heardSquares;
  private int trials;

  /** It covers the margins asked for, and every tenth of a dB from -10 up to where all hear. */
  public FadingSimulation(Shadowing shadowing, List<Double> asked, long seed) {
    for (double margin : asked) {
      if (!(Math.abs(margin) <= MAX_MARGIN)) {
        throw new InputException("a margin must be from -100 to 100 dB, not " + margin);
      }
    }
    this.shadowing = shadowing;

    margins =
        DoubleStream.concat(
                asked.stream().mapToDouble(margin -> margin + 0.0),
                IntStream.rangeClosed(-100, 10 * (int) Math.ceil(shadowing.largestDraw() + 10))
                    .mapToDouble(tenths -> tenths / 10.0))
            .sorted()
            .distinct()
            .toArray();
    paths = new BottleneckPaths(shadowing, new Rng(seed));
    receivers = shadowing.receivers().toArray();
    firstHeard = new int[shadowing.tree().network().size()][margins.length + 1];
    firstComplete = new long[margins.length + 1];
    heardSums = new long[margins.length];
    heardSquares = new long[margins.length];
  }

  public int trials() {
    return trials;
  }

  /** One more broadcast. */
  public void trial() {
    double[] needs = paths.next();
    int[] newlyHeard = new int[margins.length + 1];
    int last = 0;
    for (int receiver : receivers) {
      int found = Arrays.binarySearch(margins, needs[receiver] + 0.0);
      int first = found >= 0 ? found : -found - 1;
      firstHeard[receiver][first]++;
      newlyHeard[first]++;
      last = Math.max(last, first);
    }
    firstComplete[last]++;
    long heard = 0;
    for (int index = 0; index < margins.length; index++) {
      heard += newlyHeard[index];
      heardSums[index] += heard;
      heardSquares[index] += heard * heard;
    }
    trials++;
  }

  /** What the broadcasts so far say; there has been at least one. */
  public Reception reception() {
    List<Reception.AtMargin> levels = new ArrayList<>();
    long complete = 0;
    for (int index = 0; index < margins.length; index++) {
      complete += firstComplete[index];
      levels.add(
          new Reception.AtMargin(
              margins[index],
              shadowing.energy(margins[index]),
              delivery(index),
              Estimate.ofShare((double) complete / trials, trials)));
    }
    float[][] chances = new float[firstHeard.length][0];
    for (int receiver : receivers) {
      chances[receiver] = new float[margins.length];
      for (int index = 0, heard = 0; index < margins.length; index++) {
        heard += firstHeard[receiver][index];
        chances[receiver][index] = (float) heard / trials;
      }
    }
    return new Reception(shadowing, trials, levels, chances);
  }

  private Estimate delivery(int index) {
    if (receivers.length == 0) {
      return Estimate.ofMean(1, 0, trials);
    }
    double mean = (double) heardSums[index] / trials;
    double variance = Math.max(0, (double) heardSquares[index] / trials - mean * mean);
    return Estimate.ofMean(mean / receivers.length, Math.sqrt(variance) / receivers.length, trials);
  }
}
