package meb.draw;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import meb.model.Energies;
import meb.radio.Units;
import meb.solve.Moment;

/** Several stepped curves against seconds of work, on a logarithmic axis. */
public record TimeChart(
    List<Series> series, List<ConvergenceChart.Level> levels, boolean inPercent, Units units)
    implements Drawing {
  public TimeChart(List<Series> series, List<ConvergenceChart.Level> levels, boolean inPercent) {
    this(series, levels, inPercent, Units.NONE);
  }

  /** A curve, whose last value holds until {@code end}. */
  public record Series(String name, List<Moment> points, double end) {}

  public static TimeChart ofShares(List<Series> series) {
    return new TimeChart(series, List.of(), true);
  }

  @Override
  public void draw(Surface surface, Theme theme, double width, double height) {
    List<Plot.Key> keys = new ArrayList<>(List.of(Plot.upKey(surface, theme, upTitle())));
    IntStream.range(0, series.size())
        .forEach(
            index -> keys.add(new SeriesStyle(index).key(surface, theme, series.get(index).name)));
    double last = series.stream().mapToDouble(Series::end).max().orElse(0);
    Axis time = Axis.logarithmic(0.001, Math.max(0.1, last), " s");
    DoubleSummaryStatistics energies = energies();
    Plot plot =
        new Plot(
            surface,
            theme,
            width,
            height,
            time,
            "",
            inPercent ? Axis.linear(0, 100) : Axis.around(energies),
            keys);
    levels.forEach(
        level -> plot.level(level.name(), level.energy(), false, theme.colour(level.colourRole())));
    for (int index = 0; index < series.size(); index++) {
      List<Moment> points = new ArrayList<>(series.get(index).points);
      if (!points.isEmpty()) {
        Moment end = new Moment(series.get(index).end, points.get(points.size() - 1).value());
        points.add(end);
        double ceiling = inPercent ? 100 : energies.getMax();
        // A start far above the rest is left out, so that it does not flatten what matters.
        points.removeIf(point -> point.value() > ceiling * (1 + Energies.TOLERANCE));
        SeriesStyle style = new SeriesStyle(index);
        plot.curve(points, Moment::seconds, Moment::value, true, 2.2, style.colour(theme));
        style.mark(surface, theme, plot.x(end.seconds()), plot.y(end.value()));
      }
    }
  }

  private String upTitle() {
    return inPercent ? "% of the runs" : units.energyTitle("Energy");
  }

  @Override
  public Optional<CurveChart> curves() {
    return Optional.of(
        new CurveChart(
            "Seconds",
            upTitle(),
            series.stream()
                .map(
                    each ->
                        new CurveChart.Series(
                            each.name,
                            CurveChart.Style.STEPS,
                            each.points.stream()
                                .map(point -> new CurveChart.Point(point.seconds(), point.value()))
                                .toList()))
                .toList(),
            Optional.empty()));
  }

  private DoubleSummaryStatistics energies() {
    DoubleSummaryStatistics energies = new DoubleSummaryStatistics();
    levels.forEach(level -> energies.accept(level.energy()));
    series.stream()
        .filter(each -> !each.points.isEmpty())
        .forEach(each -> energies.accept(each.points.get(each.points.size() - 1).value()));
    double ceiling = 1.3 * energies.getMax();
    series.stream()
        .flatMap(each -> each.points.stream())
        .mapToDouble(Moment::value)
        .filter(value -> value <= ceiling)
        .forEach(energies);
    if (energies.getCount() == 0) {
      energies.accept(0);
    }
    return energies;
  }
}
