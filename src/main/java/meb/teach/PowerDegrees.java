package meb.teach;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import meb.draw.ColourRole;
import meb.draw.Mark;
import meb.model.Energies;
import meb.model.Link;
import meb.model.Network;
import meb.radio.Coverage;
import meb.radio.Decibels;
import meb.radio.Transceiver;
import meb.radio.Units;
import meb.radio.Wall;
import meb.radio.Walls;
import meb.text.Figures;

/** A node's power degrees: the others in the order in which a growing disc would cover them. */
public record PowerDegrees(Network network, int node, List<Integer> others) {
  private static final int MOST_SHOWN = 14;

  /** Where there are more rings than that, they lie too close to tell many labels apart. */
  private static final int LABELLED_EACH_WAY = 2;

  public static PowerDegrees of(Network network, int node) {
    return new PowerDegrees(
        network,
        node,
        network
            .living()
            .filter(
                other ->
                    other != node
                        && other != network.source()
                        && Double.isFinite(network.cost(node, other)))
            .boxed()
            .sorted(Comparator.<Integer>comparingDouble(other -> network.cost(node, other)))
            .toList());
  }

  public int most() {
    return others.size();
  }

  public double radius(int degree) {
    return coverage(degree).radius();
  }

  /** Among those of one price, the one that needs most sets the ring. */
  public Coverage coverage(int degree) {
    return degree == 0
        ? new Coverage(network, node, 0, 0)
        : Coverage.of(network, node, neediest(degree));
  }

  private int neediest(int degree) {
    int neediest = others.get(degree - 1);
    for (int lower = degree - 1; lower > 0 && price(lower) == price(degree); lower--) {
      neediest =
          network.need(node, others.get(lower - 1)) > network.need(node, neediest)
              ? others.get(lower - 1)
              : neediest;
    }
    return neediest;
  }

  /** Those that have a ring: all or, with a radio, the highest at each of its levels. */
  private List<Integer> ringed() {
    boolean levels = Transceiver.of(network).isPresent();
    return IntStream.rangeClosed(1, most())
        .filter(degree -> !levels || degree == most() || price(degree + 1) > price(degree))
        .boxed()
        .toList();
  }

  private String label(int degree) {
    String price = Units.of(network).energy(Figures.significant(price(degree), 3));
    return Transceiver.of(network)
        .flatMap(radio -> radio.levelFor(network.need(node, neediest(degree))))
        .map(level -> Figures.plain(level.dBm()) + " dBm: " + price)
        .orElse(degree + ": " + price);
  }

  public double price(int degree) {
    return degree == 0 ? 0 : network.cost(node, others.get(degree - 1));
  }

  /** The highest degree that this power pays for. */
  public int degreeAt(double power) {
    return (int)
        others.stream().filter(other -> !Energies.lower(power, network.cost(node, other))).count();
  }

  /** The next degree up or down that has another price. */
  public int step(int degree, int direction) {
    return direction > 0
        ? degreeAt(price(Math.min(most(), degree + 1)))
        : (int)
            others.stream()
                .filter(other -> Energies.lower(network.cost(node, other), price(degree)))
                .count();
  }

  /** The degree whose ring passes nearest to a place in the picture. */
  public int degreeNearest(double x, double y) {
    double pulled = Math.hypot(x - network.node(node).x(), y - network.node(node).y());
    // Behind walls, a ring passes where the power that is left would carry in the open.
    double loss =
        network.feature(Walls.class).stream()
            .flatMap(
                walls ->
                    walls.between(network.node(node), network.node(node).movedTo(x, y)).stream())
            .mapToDouble(Wall::loss)
            .sum();
    double inTheOpen = pulled * Math.pow(Decibels.toFactor(loss), 1 / network.alpha());
    IntToDoubleFunction miss =
        degree ->
            network.table().isEmpty()
                ? Math.abs(radius(degree) - inTheOpen)
                : degree == 0
                    ? pulled
                    : Math.hypot(
                        x - network.node(others.get(degree - 1)).x(),
                        y - network.node(others.get(degree - 1)).y());
    return IntStream.concat(IntStream.of(0), ringed().stream().mapToInt(degree -> degree))
        .reduce((a, b) -> miss.applyAsDouble(b) <= miss.applyAsDouble(a) ? b : a)
        .orElseThrow();
  }

  /** The rings around the given degree with their prices, that one filled. */
  public List<Mark> marks(int degree) {
    List<Mark> marks = new ArrayList<>(List.of(new Mark.Ring(node, ColourRole.VIOLET, "")));
    List<Integer> rings = ringed();
    int place = (int) rings.stream().filter(each -> each < degree).count();
    int chosen = degree == 0 || place == rings.size() ? 0 : rings.get(place);
    int first = Math.max(0, Math.min(place - MOST_SHOWN / 2, rings.size() - MOST_SHOWN));
    rings.subList(first, Math.min(rings.size(), first + MOST_SHOWN)).stream()
        .sorted(Comparator.comparingInt(each -> Math.abs(each - degree)))
        .forEach(
            each -> {
              boolean near = Math.abs(rings.indexOf(each) - place) <= LABELLED_EACH_WAY;
              String label = near || rings.size() <= MOST_SHOWN ? label(each) : "";
              ColourRole colourRole = each == chosen ? ColourRole.VIOLET : ColourRole.MUTED;
              marks.add(
                  network.table().isEmpty()
                      ? Mark.reach(coverage(each), colourRole, each == chosen, label)
                      : new Mark.Offer(new Link(node, others.get(each - 1)), colourRole, label));
            });
    return marks;
  }
}
