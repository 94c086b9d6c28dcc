package meb.draw;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import meb.solve.Sample;

/** Energy against iterations: the best tree, the swarm's mean or the bound, and fixed levels. */
public record ConvergenceChart(
    List<Sample> samples, String meanName, List<Level> levels, String remarkIfEmpty)
    implements Drawing {
  /** An energy to compare with, drawn as a dashed line. */
  public record Level(String name, double energy, Ink ink) {}

  @Override
  public void draw(Surface surface, Theme theme, double width, double height) {
    List<Sample> means = samples.stream().filter(sample -> sample.mean().isPresent()).toList();
    List<Sample> bounds =
        samples.stream().filter(sample -> sample.lowerBound().orElse(0) > 0).toList();
    Colour bestColour = theme.colour(Ink.NODE);
    Colour meanColour = theme.colour(Ink.SOURCE).faded(0.75);
    Colour boundColour = theme.colour(Ink.CUT_OFF);
    List<Plot.Key> keys =
        new ArrayList<>(List.of(Plot.lineKey(surface, "Best tree", 2.4, bestColour)));
    if (!means.isEmpty()) {
      keys.add(Plot.lineKey(surface, meanName, 1.2, meanColour));
    }
    if (!bounds.isEmpty()) {
      keys.add(Plot.lineKey(surface, "Lower bound", 1.6, boundColour));
    }
    long last = samples.isEmpty() ? 0 : samples.get(samples.size() - 1).iteration();
    Plot plot =
        new Plot(
            surface,
            theme,
            width,
            height,
            Axis.logarithmicCount(Math.max(10, (double) last)),
            "Iterations",
            Axis.around(energies()),
            keys);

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
          level.energy > lowest || level.ink == Ink.CUT_OFF,
          theme.colour(level.ink));
    }
    plot.curve(samples, s -> (double) s.iteration(), Sample::best, true, 2.4, bestColour);
    if (samples.isEmpty()) {
      plot.remark(remarkIfEmpty);
    } else {
      surface.fillCircle(
          plot.x((double) last), plot.y(samples.get(samples.size() - 1).best()), 3.6, bestColour);
    }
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
