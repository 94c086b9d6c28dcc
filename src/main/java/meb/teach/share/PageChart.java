package meb.teach.share;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import meb.draw.Axis;
import meb.draw.ColourRole;
import meb.radio.Units;
import meb.solve.Algorithm;
import meb.solve.Result;
import meb.solve.Sample;
import meb.solve.catalogue.Catalogue;

/** The page's chart, in shares of its width and height, so that the script only has to scale it. */
record PageChart(String title, List<Tick> across, List<Tick> up, List<Curve> curves) {
  /** A label on an axis. */
  record Tick(double share, String label) {}

  /** Each point is a pair of shares, and holds until the next. */
  record Curve(String name, ColourRole colour, List<List<Double>> points) {}

  private record Point(long iteration, double energy) {}

  private record Series(String name, ColourRole colour, List<Point> points) {}

  /** The axis of iterations: logarithmic for a search, which gains most at its start. */
  record Scale(Axis axis, boolean search) {
    static Scale of(Result saved, List<Story.Moment> story) {
      double last = (double) Math.max(1, story.get(story.size() - 1).iteration());
      boolean search =
          saved.convergence().size() > 1
              && Catalogue.find(saved.setup().algorithm())
                  .filter(each -> each.kind() == Algorithm.Kind.SEARCH)
                  .isPresent();
      return new Scale(
          search
              ? Axis.logarithmicCount(last)
              : Axis.around(DoubleStream.of(0, last).summaryStatistics()),
          search);
    }

    double share(long iteration) {
      return shareOn(axis, (double) iteration);
    }
  }

  private static double shareOn(Axis axis, double value) {
    return Math.rint(1e4 * axis.share().applyAsDouble(value)) / 1e4;
  }

  static PageChart of(Result saved, List<Story.Moment> story, Scale scale) {
    List<Series> series =
        (scale.search ? convergence(saved.convergence()) : List.of(energies(story)))
            .stream().filter(each -> !each.points.isEmpty()).toList();
    Axis up =
        Axis.around(
            series.stream()
                .flatMap(each -> each.points.stream())
                .mapToDouble(Point::energy)
                .summaryStatistics());
    return new PageChart(
        "Iterations",
        ticks(scale.axis, tick -> tick == Math.rint(tick)),
        ticks(up, tick -> true),
        series.stream()
            .map(
                each ->
                    new Curve(
                        Units.of(saved.tree().network()).energyTitle(each.name),
                        each.colour,
                        each.points.stream()
                            .map(
                                point ->
                                    List.of(
                                        scale.share(point.iteration), shareOn(up, point.energy)))
                            .toList()))
            .toList());
  }

  private static List<Tick> ticks(Axis axis, DoublePredicate wanted) {
    return axis.ticks().stream()
        .filter(tick -> wanted.test(tick.value()))
        .map(tick -> new Tick(shareOn(axis, tick.value()), tick.label()))
        .toList();
  }

  private static List<Series> convergence(List<Sample> samples) {
    Function<Function<Sample, OptionalDouble>, List<Point>> points =
        value ->
            samples.stream()
                .filter(sample -> value.apply(sample).orElse(0) > 0)
                .map(sample -> new Point(sample.iteration(), value.apply(sample).orElseThrow()))
                .toList();
    return List.of(
        new Series(
            "Best tree",
            ColourRole.NODE,
            samples.stream().map(sample -> new Point(sample.iteration(), sample.best())).toList()),
        new Series("Mean", ColourRole.SOURCE, points.apply(Sample::mean)),
        new Series("Lower bound", ColourRole.CUT_OFF, points.apply(Sample::lowerBound)));
  }

  /** The energy at the end of each iteration. */
  private static Series energies(List<Story.Moment> story) {
    Map<Long, Point> last = new TreeMap<>();
    story.forEach(
        moment ->
            last.put(
                moment.iteration(), new Point(moment.iteration(), moment.step().tree().energy())));
    return new Series("Energy", ColourRole.NODE, List.copyOf(last.values()));
  }
}
