package meb.draw;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import meb.radio.Units;
import meb.solve.Sample;

/** Energy against iterations: the best tree, the swarm's mean or the bound, and fixed levels. */
public record ConvergenceChart(
    List<Sample> samples,
    String meanName,
    List<Level> levels,
    String remarkIfEmpty,
    OptionalLong cursor,
    Units units)
    implements Drawing {
  /** An energy to compare with, drawn as a dashed line. */
  public record Level(String name, double energy, ColourRole colourRole) {}

  @Override
  public void draw(Surface surface, Theme theme, double width, double height) {
    List<Sample> means = means();
    List<Sample> bounds = bounds();
    Colour bestColour = theme.colour(ColourRole.NODE);
    Colour meanColour = meanColour(theme);
    Colour boundColour = theme.colour(ColourRole.CUT_OFF);
    Plot plot = plot(surface, theme, width, height);
    cursor.ifPresent(iteration -> plot.cursor((double) iteration));

    plot.curve(
        means, s -> (double) s.iteration(), s -> s.mean().orElseThrow(), false, 1.2, meanColour);
    plot.curve(
        bounds,
        s -> (double) s.iteration(),
        s -> s.lowerBound().orElseThrow(),
        false,
        1.6,
        boundColour);
    double lowest = levels.stream().mapToDouble(Level::energy).min().orElse(0);
    for (Level level : levels) {
      plot.level(
          level.name,
          level.energy,
          level.energy > lowest || level.colourRole == ColourRole.CUT_OFF,
          theme.colour(level.colourRole));
    }
    plot.curve(samples, s -> (double) s.iteration(), Sample::best, true, 2.4, bestColour);
    if (samples.isEmpty()) {
      plot.remark(remarkIfEmpty);
    } else {
      surface.fillCircle(
          plot.x((double) last()), plot.y(samples.get(samples.size() - 1).best()), 3.6, bestColour);
    }
  }

  /** The iteration that is drawn at a pixel; at most the last. */
  public long iterationAt(double x, double width, double height) {
    double share = Plot.measured(surface -> plot(surface, Theme.LIGHT, width, height)).shareAt(x);
    return Math.min(last(), Math.round(Math.expm1(share * Math.log1p(axisEnd()))));
  }

  @Override
  public Optional<CurveChart> curves() {
    return Optional.of(
        new CurveChart(
            "Iteration",
            units.energyTitle("Energy"),
            List.of(
                series("Best tree", samples, Sample::best),
                series(meanName, means(), sample -> sample.mean().orElseThrow()),
                series("Lower bound", bounds(), sample -> sample.lowerBound().orElseThrow())),
            Optional.empty()));
  }

  private static CurveChart.Series series(
      String name, List<Sample> samples, ToDoubleFunction<Sample> energy) {
    return new CurveChart.Series(
        name,
        CurveChart.Style.STEPS,
        samples.stream()
            .map(
                sample ->
                    new CurveChart.Point((double) sample.iteration(), energy.applyAsDouble(sample)))
            .toList());
  }

  private Plot plot(Surface surface, Theme theme, double width, double height) {
    List<Plot.Key> keys =
        new ArrayList<>(
            List.of(
                Plot.upKey(surface, theme, units.energyTitle("Energy")),
                Plot.lineKey(surface, "Best tree", 2.4, theme.colour(ColourRole.NODE))));
    if (!means().isEmpty()) {
      keys.add(Plot.lineKey(surface, meanName, 1.2, meanColour(theme)));
    }
    if (!bounds().isEmpty()) {
      keys.add(Plot.lineKey(surface, "Lower bound", 1.6, theme.colour(ColourRole.CUT_OFF)));
    }
    return new Plot(
        surface,
        theme,
        width,
        height,
        Axis.logarithmicCount(axisEnd()),
        "Iterations",
        Axis.around(energies()),
        keys);
  }

  private static Colour meanColour(Theme theme) {
    return theme.colour(ColourRole.SOURCE).faded(0.75);
  }

  private List<Sample> means() {
    return samples.stream().filter(sample -> sample.mean().isPresent()).toList();
  }

  private List<Sample> bounds() {
    return samples.stream().filter(sample -> sample.lowerBound().orElse(0) > 0).toList();
  }

  private long last() {
    return samples.isEmpty() ? 0 : samples.get(samples.size() - 1).iteration();
  }

  private double axisEnd() {
    return Math.max(10, (double) last());
  }

  private DoubleSummaryStatistics energies() {
    DoubleSummaryStatistics energies = new DoubleSummaryStatistics();
    levels.forEach(level -> energies.accept(level.energy));
    for (Sample sample : samples) {
      energies.accept(sample.best());
      sample.mean().ifPresent(energies);
      sample.lowerBound().stream().filter(bound -> bound > 0).forEach(energies);
    }
    if (samples.isEmpty() && levels.size() < 2) {
      // Leaves the room below a lone level where a search would go.
      energies.accept(levels.isEmpty() ? 0 : 0.75 * energies.getMin());
    }
    return energies;
  }
}
