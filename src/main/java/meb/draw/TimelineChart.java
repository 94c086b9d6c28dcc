package meb.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import meb.model.Event;
import meb.radio.Units;

/**
 * The tree's energy through changes, repairs and recoveries. Events are evenly spaced and labelled
 * with their times, so that a coffee break does not squash them.
 */
public record TimelineChart(List<Event> events, Units units) implements Drawing {
  private static final int MOST_SHOWN = 40;
  private static final int MOST_TICKS = 5;

  @Override
  public void draw(Surface surface, Theme theme, double width, double height) {
    List<Event> shown = events.subList(Math.max(0, events.size() - MOST_SHOWN), events.size());
    if (shown.isEmpty()) {
      return;
    }
    List<Plot.Key> keys =
        new ArrayList<>(List.of(Plot.upKey(surface, theme, units.energyTitle("Energy"))));
    shown.stream()
        .map(Event::kind)
        .distinct()
        .sorted()
        .forEach(kind -> keys.add(key(surface, theme, kind)));
    Axis energy = Axis.around(shown.stream().mapToDouble(Event::energy).summaryStatistics());
    Plot plot =
        new Plot(surface, theme, width, height, timeAxis(shown), "Time (min:s)", energy, keys);
    List<Integer> places = IntStream.range(0, shown.size()).boxed().toList();
    plot.curve(
        places,
        place -> place,
        place -> shown.get(place).energy(),
        true,
        1.6,
        theme.colour(ColourRole.LINK).faded(0.6));
    for (int place : places) {
      Event event = shown.get(place);
      surface.fillCircle(plot.x(place), plot.y(event.energy()), 6, theme.colour(ColourRole.PAPER));
      key(surface, theme, event.kind()).symbol().drawAt(plot.x(place), plot.y(event.energy()));
    }
  }

  private static Axis timeAxis(List<Event> shown) {
    List<Axis.Tick> ticks = new ArrayList<>();
    for (int place = 0;
        place < shown.size();
        place += (shown.size() + MOST_TICKS - 1) / MOST_TICKS) {
      long seconds = Math.round(shown.get(place).seconds());
      ticks.add(
          new Axis.Tick(place, String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)));
    }
    return new Axis(place -> (place + 0.5) / Math.max(4, shown.size()), ticks);
  }

  private static Plot.Key key(Surface surface, Theme theme, Event.Kind kind) {
    Glyphs glyphs = new Glyphs(surface, theme);
    return switch (kind) {
      case SOLVED ->
          new Plot.Key(
              "Solved", (x, y) -> surface.fillCircle(x, y, 4, theme.colour(ColourRole.NODE)));
      case FAILURE ->
          new Plot.Key(
              "Killed, repaired",
              (x, y) -> glyphs.cross(x, y, 4, theme.colour(ColourRole.CUT_OFF)));
      case CHANGE ->
          new Plot.Key(
              "Changed, repaired",
              (x, y) -> glyphs.diamond(x, y, 5, theme.colour(ColourRole.CUT_OFF)));
      case RECOVERY ->
          new Plot.Key(
              "Recovered",
              (x, y) -> glyphs.arrowhead(x, y + 5, 0, 1, 11, theme.colour(ColourRole.NEW_LINK)));
    };
  }
}
