package meb.draw;

import java.util.List;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.solve.Flight;
import meb.text.Figures;

/** The power degrees of the tree on show above a particle's new velocity, a bar for each node. */
public record ParticleBars(BroadcastTree shown, Flight flight) implements Drawing {
  private static final double TITLE = 15;

  public List<Integer> degrees() {
    return flight.elements().stream().map(each -> shown.powerDegree(each.node())).toList();
  }

  @Override
  public void draw(Surface surface, Theme theme, double width, double height) {
    List<Flight.Element> elements = flight.elements();
    List<Integer> degrees = degrees();
    double room = (height - 2 * TITLE) / 2;
    double bar = width / elements.size();
    double mostDegree =
        Stream.concat(degrees.stream(), elements.stream().map(Flight.Element::bestDegree))
            .reduce(1, Math::max);
    double mostSpeed =
        elements.stream().mapToDouble(each -> Math.abs(each.velocityAfter())).reduce(1, Math::max);
    double zero = 2 * TITLE + 1.5 * room;
    title(
        surface,
        theme,
        "Degrees by node, up to " + Figures.plain(mostDegree) + "; ticks: personal best",
        11);
    title(
        surface,
        theme,
        "New velocity, up to ±" + Figures.significant(mostSpeed, 2),
        TITLE + room + 13);
    surface.fillRect(0, TITLE + room, width, 1, theme.colour(ColourRole.GRID));
    surface.fillRect(0, zero, width, 1, theme.colour(ColourRole.GRID));
    for (int index = 0; index < elements.size(); index++) {
      Flight.Element element = elements.get(index);
      double tall = room * degrees.get(index) / mostDegree;
      surface.fillRect(
          index * bar, TITLE + room - tall, 0.8 * bar, tall, theme.colour(ColourRole.NODE));
      if (element.bestDegree() > 0) {
        surface.fillRect(
            index * bar,
            TITLE + room - room * element.bestDegree() / mostDegree - 1,
            0.8 * bar,
            2,
            theme.colour(ColourRole.NEW_LINK));
      }
      double speed = room / 2 * element.velocityAfter() / mostSpeed;
      surface.fillRect(
          index * bar,
          zero - Math.max(0, speed),
          0.8 * bar,
          Math.abs(speed),
          theme.colour(ColourRole.SOURCE));
    }
  }

  private static void title(Surface surface, Theme theme, String text, double y) {
    surface.text(text, 0, y, Plot.TEXT_SIZE, Surface.Align.LEFT, theme.colour(ColourRole.MUTED));
  }
}
