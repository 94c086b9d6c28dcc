package meb.draw;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import meb.model.Energies;
import meb.text.Figures;

/**
 * One direction of a chart.
 *
 * @param share how far along the axis a value lies, from 0 to 1
 */
public record Axis(DoubleUnaryOperator share, List<Tick> ticks) {
  public record Tick(double value, String label) {}

  /** Holds all the values, with a little room at both ends. */
  public static Axis around(DoubleSummaryStatistics values) {
    double spread = values.getMax() - values.getMin();
    if (Energies.same(values.getMin(), values.getMax())) {
      spread = values.getMax() > 0 ? values.getMax() : 1;
    }
    return linear(Math.max(0, values.getMin() - 0.06 * spread), values.getMax() + 0.06 * spread);
  }

  static Axis linear(double min, double max) {
    double step = roundDown((max - min) / 2.6);
    List<Tick> ticks = new ArrayList<>();
    for (double index = Math.ceil(min / step); index * step <= max && ticks.size() < 12; index++) {
      ticks.add(new Tick(index * step + 0.0, Figures.compact(index * step + 0.0)));
    }
    return new Axis(value -> (value - min) / (max - min), ticks);
  }

  /** Counts from 0, spread like their logarithms: most of a search's gain comes early. */
  public static Axis logarithmicCount(double max) {
    List<Tick> ticks = new ArrayList<>(List.of(new Tick(0, "0")));
    for (double power = max > 1e5 ? 10 : 1; power <= max; power *= max > 1e7 ? 100 : 10) {
      ticks.add(new Tick(power, Figures.compact(power)));
    }
    return new Axis(value -> Math.log1p(value) / Math.log1p(max), ticks);
  }

  /** From 0, and logarithmic from about {@code first}, the first tick after 0. */
  static Axis logarithmic(double first, double max, String unit) {
    List<Tick> ticks = new ArrayList<>(List.of(new Tick(0, "0")));
    for (int decade = 0; first * Math.pow(10, decade) <= max * 1.001; decade++) {
      double value = first * Math.pow(10, decade);
      ticks.add(new Tick(value, Figures.compact(value) + unit));
    }
    return new Axis(value -> Math.log1p(3 * value / first) / Math.log1p(3 * max / first), ticks);
  }

  /** The greatest of 1, 2, 5, 10, 20 and so on that is not above {@code value}. */
  static double roundDown(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
  }
}
