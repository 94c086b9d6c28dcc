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
import meb.text.Figures;

/** A node's power degrees: the others in the order in which a growing disc would cover them. */
public record PowerDegrees(Network network, int node, List<Integer> others) {
  private static final int MOST_SHOWN = 14;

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
            .sorted(Comparator.comparingDouble(other -> network.cost(node, other)))
            .toList());
  }

  public int most() {
    return others.size();
  }

  public double radius(int degree) {
    return degree == 0 ? 0 : network.distance(node, others.get(degree - 1));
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
    IntToDoubleFunction miss =
        degree ->
            network.table().isEmpty()
                ? Math.abs(radius(degree) - pulled)
                : degree == 0
                    ? pulled
                    : Math.hypot(
                        x - network.node(others.get(degree - 1)).x(),
                        y - network.node(others.get(degree - 1)).y());
    return IntStream.rangeClosed(0, most())
        .reduce((a, b) -> miss.applyAsDouble(b) <= miss.applyAsDouble(a) ? b : a)
        .orElseThrow();
  }

  /** The rings around the given degree with their prices, that one filled. */
  public List<Mark> marks(int degree) {
    List<Mark> marks = new ArrayList<>(List.of(new Mark.Ring(node, ColourRole.VIOLET, "")));
    int first = Math.max(1, Math.min(degree - MOST_SHOWN / 2, most() - MOST_SHOWN + 1));
    IntStream.range(first, Math.min(most() + 1, first + MOST_SHOWN))
        .boxed()
        .sorted(Comparator.comparingInt(each -> Math.abs(each - degree)))
        .forEach(
            each -> {
              String label = each + ": " + Figures.significant(price(each), 3);
              ColourRole colourRole = each == degree ? ColourRole.VIOLET : ColourRole.MUTED;
              marks.add(
                  network.table().isEmpty()
                      ? Mark.Circle.around(
                          network, node, radius(each), colourRole, each == degree, label)
                      : new Mark.Offer(new Link(node, others.get(each - 1)), colourRole, label));
            });
    return marks;
  }
}
