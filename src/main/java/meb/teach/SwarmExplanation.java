package meb.teach;

import static meb.model.BroadcastTree.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import meb.draw.ColourRole;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.radio.Units;
import meb.solve.Flight;
import meb.text.Figures;
import meb.variant.ProblemText;

/** One particle's iteration, phase by phase. Particles are counted from 1. */
final class SwarmExplanation {

  private static final Pseudocode PSEUDOCODE =
      Pseudocode.parse(
          """
          PSO, for each particle
          land: move each degree by its velocity
          neighbours: find the nearest, follow the best
          new velocity: towards its own best and theirs
          craziness: rarely, draw one velocity afresh
          descend with the r-shrink
          update its best; restart if another has it
          """);

  private final Flight flight;
  private final String name;
  private final Network network;

  SwarmExplanation(List<Flight> flights, int particle) {

    flight = flights.get(particle);
    name = "Particle " + (particle + 1);
    network = flight.start().network();
  }

  List<ExplanationStep> moments(boolean byNode) {
    List<ExplanationStep> moments = new ArrayList<>(byNode ? hops() : List.of());
    moments.add(
        moment(
            0,
            "%s lands: %s changed degree, and the tree went from %s to %s. A landing explores; it need not gain."
                .formatted(
                    name,
                    Figures.count(flight.hops().size(), "node"),
                    energy(flight.start().pruned()),
                    energy(flight.landed())),
            flight.landed(),
            new Emphasis("New link", flight.landed().linksNotIn(flight.start()))));
    moments.add(
        moment(
            1,
            "Its nearest neighbours are particles %s. It follows %s, whose personal best, shown here, needs %s."
                .formatted(
                    flight.neighbours().stream()
                        .limit(8)
                        .map(index -> Integer.toString(index + 1))
                        .collect(Collectors.joining(", ")),
                    flight.guide() + 1,
                    energy(flight.guidesBest())),
            flight.guidesBest(),
            Emphasis.NONE));
    moments.add(accelerating());
    moments.add(
        flight.crazy().isEmpty()
            ? moment(
                3, "No craziness this time: the velocity stays.", flight.landed(), Emphasis.NONE)
            : moment(
                3,
                "Craziness strikes: the velocity of "
                    + id(flight.crazy().getAsInt())
                    + " is drawn afresh.",
                flight.landed(),
                Emphasis.of(
                    List.of(
                        new Mark.Ring(flight.crazy().getAsInt(), ColourRole.SOURCE, "crazy")))));
    moments.add(
        moment(
            4,
            "The descent gives far children away until no node can shrink, from %s down to %s."
                .formatted(energy(flight.landed()), energy(flight.descended())),
            flight.descended(),
            new Emphasis("New link", flight.descended().linksNotIn(flight.landed()))));
    moments.add(
        moment(
            5,
            (flight.bettered()
                    ? "That is a new personal best: "
                    : "Its personal best, shown here, stays at ")
                + energy(flight.best())
                + "."
                + (flight.restarts()
                    ? " Another particle has the same, so this one starts afresh."
                    : ""),
            flight.best(),
            Emphasis.NONE));
    return moments;
  }

  private List<ExplanationStep> hops() {
    List<ExplanationStep> moments = new ArrayList<>();
    BroadcastTree tree = flight.start();
    for (Flight.Hop hop : flight.hops()) {
      tree = tree.withLinks(hop.links());
      moments.add(
          moment(
              0,
              "Node %s stood at degree %s, and its velocity says %s%s. It lands on degree %s, with %s."
                  .formatted(
                      ProblemText.id(network, hop.node()),
                      hop.from(),
                      hop.jump() > 0 ? "+" : "",
                      hop.jump(),
                      hop.to(),
                      Figures.count(hop.links().size(), "new link")),
              tree,
              new Emphasis("New link", hop.links())
                  .with(List.of(new Mark.Ring(hop.node(), ColourRole.VIOLET, "")))));
    }
    return moments;
  }

  private ExplanationStep accelerating() {
    List<Flight.Element> pulled =
        flight.elements().stream()
            .filter(each -> each.node() != flight.crazy().orElse(NONE))
            .sorted(
                Comparator.comparingDouble(
                    each -> -Math.abs(each.velocityAfter() - each.velocityBefore())))
            .limit(5)
            .toList();
    String most =
        pulled.stream()
            .limit(1)
            .map(
                each ->
                    " That of %s changes most, from %s to %s."
                        .formatted(
                            id(each.node()),
                            speed(each.velocityBefore()),
                            speed(each.velocityAfter())))
            .collect(Collectors.joining());
    return moment(
        2,
        "Each node's velocity is pulled towards its degree in the two best trees." + most,
        flight.landed(),
        Emphasis.of(
            pulled.stream()
                .<Mark>map(
                    each ->
                        new Mark.Ring(each.node(), ColourRole.SOURCE, speed(each.velocityAfter())))
                .toList()));
  }

  private static ExplanationStep moment(
      int line, String sentence, BroadcastTree tree, Emphasis emphasis) {
    return new ExplanationStep(PSEUDOCODE, line, sentence, tree, emphasis);
  }

  private static String speed(double value) {
    return String.format(Locale.ROOT, "%+.1f", value);
  }

  private static String energy(BroadcastTree tree) {
    return Units.of(tree.network()).energy(tree.energy());
  }

  private String id(int node) {
    return "node " + ProblemText.id(network, node);
  }
}
