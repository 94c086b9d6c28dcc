package meb.lab.fading;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Who hears a tree's broadcast under fading, at each of many margins. Immutable. */
public final class Reception {
  private final Shadowing shadowing;
  private final int trials;
  private final List<AtMargin> levels;
  private final float[][] chances;

  /**
   * The figures at one margin, in dB.
   *
   * @param delivery the mean share of the receivers that hear
   * @param complete the share of the broadcasts that all of them hear
   */
  public record AtMargin(double margin, double energy, Estimate delivery, Estimate complete) {}

  Reception(Shadowing shadowing, int trials, List<AtMargin> levels, float[][] chances) {
    this.shadowing = shadowing;
    this.trials = trials;
    this.levels = List.copyOf(levels);
    this.chances = chances;
  }

  public Shadowing shadowing() {
    return shadowing;
  }

  public int trials() {
    return trials;
  }

  /** By rising margin. */
  public List<AtMargin> levels() {
    return levels;
  }

  /** The level whose margin is nearest. */
  public AtMargin at(double margin) {
    return levels.get(nearest(AtMargin::margin, margin));
  }

  /** The level whose energy is nearest, which is within 1.2 % unless it lies beyond them all. */
  public AtMargin atEnergy(double energy) {
    return levels.get(nearest(AtMargin::energy, energy));
  }

  /** Among equals, the one with the smallest margin either way. */
  private int nearest(ToDoubleFunction<AtMargin> measure, double wanted) {
    return IntStream.range(0, levels.size())
        .boxed()
        .min(
            Comparator.<Integer>comparingDouble(
                    i -> Math.abs(measure.applyAsDouble(levels.get(i)) - wanted))
                .thenComparingDouble(i -> Math.abs(levels.get(i).margin)))
        .orElseThrow();
  }

  /** For each receiver, its chance of hearing at this margin. */
  public IntToDoubleFunction chances(double margin) {
    int level = nearest(AtMargin::margin, margin);
    return receiver -> chances[receiver][level];
  }

  /** The first level at which a figure reaches the target; empty if none does. */
  public Optional<AtMargin> least(Function<AtMargin, Estimate> figure, double target) {
    return levels.stream()
        .filter(level -> figure.apply(level).value() >= target - 1e-12)
        .findFirst();
  }
}
