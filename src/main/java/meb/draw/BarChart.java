package meb.draw;

import java.util.List;
import java.util.stream.IntStream;

/** Groups of bars, in percent on a logarithmic axis. */
public record BarChart(List<String> names, List<Group> groups) implements Drawing {

  /** A value for each of the names. */
  public record Group(String label, List<Double> values) {}

  @Override
  public void draw(Surface surface, Theme theme, double width, double height) {
    List<Plot.Key> keys =
        IntStream.range(0, names.size())
            .mapToObj(
                index ->
                    new Plot.Key(
                        names.get(index),
                        (x, y) ->
                            surface.fillRect(
                                x - 5, y - 5, 10, 10, new SeriesStyle(index).colour(theme))))
            .toList();
    List<Axis.Tick> ticks =
        IntStream.range(0, groups.size())
            .mapToObj(index -> new Axis.Tick(index + 0.5, ""))
            .toList();
    double most = groups.stream().flatMap(group -> group.values.stream()).reduce(1.0, Math::max);
    Plot plot =
        new Plot(
            surface,
            theme,
            width,
            height,
            new Axis(place -> place / groups.size(), ticks),
            "",
            Axis.logarithmic(0.1, 1.2 * most, " %"),
            keys);
    double room = Math.min(34, 0.84 * (plot.x(1) - plot.x(0)) / names.size());
    double widest =
        groups.stream().mapToDouble(group -> Typeface.width(group.label, 1)).max().orElse(1);
    double size = Math.min(Plot.TEXT_SIZE, 0.92 * (plot.x(1) - plot.x(0)) / widest);
    for (int group = 0; group < groups.size(); group++) {
      surface.text(
          groups.get(group).label,
          plot.x(group + 0.5),
          height - 4,
          size,
          Surface.Align.CENTRE,
          theme.colour(ColourRole.MUTED));
      for (int bar = 0; bar < names.size(); bar++) {
        double top = plot.y(groups.get(group).values.get(bar));
        double left = plot.x(group + 0.5) + (bar - names.size() / 2.0) * room;
        surface.fillRect(
            left, top, room - 1.5, plot.y(0) - top + 1, new SeriesStyle(bar).colour(theme));
      }
    }
  }
}
