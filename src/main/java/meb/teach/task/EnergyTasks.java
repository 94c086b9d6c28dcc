package meb.teach.task;

import static meb.teach.task.Sums.number;

import java.util.ArrayList;
import java.util.List;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.InputException;
import meb.model.Link;

/** What a link, a node and a tree cost. */
public final class EnergyTasks {
  private EnergyTasks() {}

  public static Task cost(BroadcastTree tree, Link link) {
    Sums sums = new Sums(tree);
    double alpha = tree.network().alpha();
    Blanks blanks =
        new Blanks()
            .number(
                sums.arrow(link) + " costs",
                sums.cost(link),
                given ->
                    "%s lies %s from %s, and the cost is %s. Your %s would pay for a distance of %s."
                        .formatted(
                            sums.id(link.child()),
                            sums.sides(link),
                            sums.id(link.parent()),
                            alpha == 2
                                ? "the square of the distance"
                                : "the distance with the exponent " + number(alpha),
                            number(given),
                            number(reach(given, alpha))));
    return new Task(
        "What would %s pay to reach %s?".formatted(sums.id(link.parent()), sums.id(link.child())),
        tree,
        blanks.list(),
        List.of(sums.costSentence(link)),
        List.of(),
        tree.withLinks(List.of(link)));
  }

  private static double reach(double power, double alpha) {
    return Math.pow(Math.max(0, power), 1 / alpha);
  }

  public static Task energy(BroadcastTree tree) {
    Sums sums = new Sums(tree);
    Blanks blanks = new Blanks();
    List<String> working = new ArrayList<>();
    List<Integer> senders = sums.living().stream().filter(tree::transmits).toList();
    for (int node : senders) {
      blanks.number(
          sums.id(node) + " pays", tree.power(node), given -> wrongPower(sums, node, given));
      working.add(
          "%s pays for %s: %s."
              .formatted(
                  sums.id(node),
                  sums.id(tree.criticalChild(node)),
                  sums.costSum(new Link(node, tree.criticalChild(node)))));
    }
    blanks.number(
        "Energy",
        tree.energy(),
        given ->
            "The powers are right, but they add up to %s, not to %s."
                .formatted(Sums.total(senders.stream().map(tree::power).toList()), number(given)));
    working.add("The energy is " + sums.energySum() + ".");
    return new Task(
        "What does each sender pay, and what is the energy?",
        tree,
        blanks.list(),
        working,
        List.of(),
        tree);
  }

  static String wrongPower(Sums sums, int node, double given) {
    List<Integer> children = sums.children(node);
    List<Double> costs = children.stream().map(child -> sums.network().cost(node, child)).toList();
    if (costs.size() > 1
        && Energies.same(given, costs.stream().mapToDouble(Double::doubleValue).sum())) {
      return Sums.total(costs)
          + " pays for each child apart. But one transmission reaches them all.";
    }
    List<Integer> heard = sums.within(node, given);
    List<Integer> missed = children.stream().filter(child -> !heard.contains(child)).toList();
    return "Paying %s, %s sends %s far and reaches %s. %s"
        .formatted(
            number(given),
            sums.id(node),
            number(reach(given, sums.network().alpha())),
            sums.ids(heard),
            missed.isEmpty()
                ? "That is farther than any of its children lies."
                : "That misses " + sums.ids(missed) + ", whom it must serve.");
  }

  /** How long the first battery lasts. */
  public static Task lifetime(BroadcastTree tree, double battery) {
    Sums sums = new Sums(tree);
    int busiest = tree.busiest().orElseThrow(() -> new InputException("nobody sends in this tree"));
    double rounds = Math.floor(battery / tree.peakPower());
    Blanks blanks =
        new Blanks()
            .node(
                "Empty first",
                busiest,
                node ->
                    tree.transmits(node)
                        ? "%1$s pays %2$s each time, so it lasts %3$s ÷ %2$s = %4$s broadcasts. Another is empty sooner."
                            .formatted(
                                sums.id(node),
                                number(tree.power(node)),
                                number(battery),
                                number(battery / tree.power(node)))
                        : sums.id(node) + " has no child, so it pays 0 and lasts for ever.")
            .number(
                "Whole broadcasts",
                rounds,
                given ->
                    "In %1$s broadcasts %2$s would use %1$s × %3$s = %4$s, and it has %5$s."
                        .formatted(
                            number(given),
                            sums.id(busiest),
                            number(tree.peakPower()),
                            number(given * tree.peakPower()),
                            number(battery)));
    return new Task(
        "Each battery holds %s. Whose is empty first, and after how many whole broadcasts?"
            .formatted(number(battery)),
        tree,
        blanks.list(),
        List.of(
            "%s pays most. %s ÷ %s = %s, so it manages %s."
                .formatted(
                    sums.id(busiest),
                    number(battery),
                    number(tree.peakPower()),
                    number(battery / tree.peakPower()),
                    number(rounds))),
        List.of(),
        tree);
  }
}
