package meb.teach;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import meb.draw.ColourRole;
import meb.draw.Emphasis;
import meb.draw.Mark;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Link;
import meb.model.Network;
import meb.radio.Coverage;
import meb.radio.Units;
import meb.solve.Step;
import meb.solve.explain.Gained;
import meb.text.Figures;
import meb.variant.ProblemText;

/** How an improver made one gain. */
final class ImprovementExplanation {
  private static final int MOST_NAMED = 3;

  private final Pseudocode listing;
  private final BroadcastTree before;
  private final BroadcastTree after;
  private final Network network;
  private final List<Link> moved;

  ImprovementExplanation(Gained step) {
    listing = Pseudocode.parse(step.pseudocode());
    before = step.before();
    after = step.after();
    network = before.network();
    moved = after.linksNotIn(before);
  }

  List<ExplanationStep> moments() {
    List<Integer> lowered =
        network
            .living()
            .filter(node -> Energies.lower(after.power(node), before.power(node)))
            .boxed()
            .toList();
    List<Integer> raised =
        network
            .living()
            .filter(node -> Energies.lower(before.power(node), after.power(node)))
            .boxed()
            .toList();
    List<Mark> dear = new ArrayList<>();
    for (int node : lowered) {
      dear.add(
          Mark.reach(
              Coverage.of(before, node),
              ColourRole.VIOLET,
              true,
              Figures.significant(before.power(node), 4)));
      dear.add(new Mark.Ring(before.criticalChild(node), ColourRole.VIOLET, ""));
    }
    List<Mark> offers =
        moved.stream()
            .<Mark>map(
                link ->
                    new Mark.Offer(
                        link,
                        ColourRole.NEW_LINK,
                        Energies.lower(
                                before.power(link.parent()),
                                network.cost(link.parent(), link.child()))
                            ? "+" + extra(link)
                            : "free"))
            .toList();
    double saved =
        lowered.stream().mapToDouble(node -> before.power(node) - after.power(node)).sum();
    double paid = raised.stream().mapToDouble(node -> after.power(node) - before.power(node)).sum();
    return List.of(
        new ExplanationStep(
            listing,
            0,
            some(
                lowered,
                node ->
                    "%s pays %s to reach %s"
                        .formatted(
                            id(node),
                            Units.of(before.network()).energy(before.power(node)),
                            id(before.criticalChild(node)))),
            before,
            Emphasis.of(dear)),
        new ExplanationStep(
            listing,
            1,
            some(
                moved,
                link ->
                    "%s can take %s for %s extra"
                        .formatted(id(link.parent()), id(link.child()), extra(link))),
            before,
            Emphasis.of(offers)),
        new ExplanationStep(
            listing,
            2,
            "That saves %s and costs %s, so the energy goes from %s to %s."
                .formatted(
                    Units.of(before.network()).energy(saved),
                    Units.of(before.network()).energy(paid),
                    Units.of(before.network()).energy(before.energy()),
                    Units.of(before.network()).energy(after.energy())),
            after,
            new Emphasis("New link", moved)));
  }

  private String extra(Link link) {
    return Figures.significant(
        Math.max(0, network.cost(link.parent(), link.child()) - before.power(link.parent())), 4);
  }

  private static <T> String some(List<T> all, Function<T, String> words) {
    return all.stream().limit(MOST_NAMED).map(words).collect(Collectors.joining("; "))
        + (all.size() > MOST_NAMED ? "; and " + (all.size() - MOST_NAMED) + " more." : ".");
  }

  private String id(int node) {
    return ProblemText.id(network, node);
  }

  /** The improvers that library users know by a constant. A new one returns a {@link Gained}. */
  static Gained gained(Step.Improved step) {
    String pseudocode =
        switch (step.move()) {
          case SWEEP ->
              """
              Sweep, while it gains
              find nodes that lie in another's range anyway
              let that transmitter adopt them
              turn their old parents down
              """;
          case EWMA ->
              """
              EWMA, outward from the source
              find the transmitters that a raise would silence
              raise it, and adopt all their children
              keep that if it saves more than it costs
              """;
          case SHRINK ->
              """
              r-shrink, while it gains
              take a node's r farthest children, r = 1, 2, …
              give each to whoever needs least extra power
              keep that if it saves more than it costs
              """;
          case INTENSIFIED ->
              """
              Intensified r-shrink, while it gains
              take a node's r farthest children, r = 1, 2, …
              give each to the cheapest, then the shallowest
              keep that if it saves more than it costs
              """;
        };
    return new Gained(pseudocode, step.before(), step.after());
  }
}
