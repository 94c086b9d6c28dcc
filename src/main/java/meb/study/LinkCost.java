package meb.study;

import java.util.ArrayList;
import java.util.List;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.LinkTable;
import meb.model.Network;
import meb.radio.Decibels;
import meb.radio.LinkBudget;
import meb.radio.Margin;
import meb.radio.Transceiver;
import meb.radio.Units;
import meb.radio.Walls;
import meb.text.Figures;

/** What a link would cost, whether or not the tree has it. */
public record LinkCost(BroadcastTree tree, int from, int to) {
  /** One line of its account. */
  public record Fact(String name, String value) {}

  /** A table of costs has none. */
  public static boolean hasDistances(Network network) {
    return network.table().filter(table -> table.meaning() == LinkTable.Meaning.COSTS).isEmpty();
  }

  /** What the sender would pay on top of what it does. */
  public double extraPower() {
    double cost = tree.network().cost(from, to);
    return Energies.lower(tree.power(from), cost) ? cost - tree.power(from) : 0;
  }

  public List<Fact> facts() {
    Network network = tree.network();
    double cost = network.cost(from, to);
    double back = network.cost(to, from);
    List<Fact> facts = new ArrayList<>();
    if (hasDistances(network) && Double.isFinite(network.distance(from, to))) {
      facts.add(new Fact("Distance", Units.of(network).length(network.distance(from, to))));
    }
    facts.addAll(budget());
    facts.add(new Fact("Cost", price(from, to)));
    if (Double.isFinite(cost)) {
      facts.add(
          new Fact(
              "Extra power",
              extraPower() == 0
                  ? "0, in range already"
                  : Units.of(network).energy(extraPower())
                      + (tree.power(from) > 0
                          ? ", on top of " + Units.of(network).energy(tree.power(from))
                          : "")));
    }
    if (!Energies.same(cost, back)) {
      facts.add(new Fact("The other way", price(to, from)));
    }
    return facts;
  }

  /** Walls and levels. A link of the tree has its sender's power, and any other its own. */
  public List<Fact> budget() {
    Network network = tree.network();
    LinkBudget budget =
        tree.parent(to) == from ? LinkBudget.of(tree, to) : LinkBudget.of(network, from, to);
    List<Fact> facts = new ArrayList<>();
    if (!Walls.of(network).isEmpty()) {
      facts.add(
          new Fact(
              "Walls",
              budget.walls().isEmpty()
                  ? "none"
                  : budget.walls().size() + ", losing " + decibels(budget.wallLoss()) + " dB"));
    }
    if (Transceiver.of(network).isPresent()
        && budget.need() > 0
        && Double.isFinite(budget.need())) {
      facts.add(new Fact("Needs", decibels(Decibels.of(budget.need())) + " dBm"));
      facts.add(
          new Fact(
              "Level",
              budget
                  .level()
                  .map(level -> Figures.plain(level.dBm()) + " dBm")
                  .orElse("none is enough")));
    }
    if (!facts.isEmpty()) {
      budget
          .spare()
          .ifPresent(
              spare ->
                  facts.add(
                      new Fact(
                          "To spare",
                          decibels(spare)
                              + " dB"
                              + (Margin.of(network) > 0 ? " beyond the margin" : ""))));
    }
    return facts;
  }

  private static String decibels(double value) {
    return Figures.plain(Math.rint(10 * value) / 10 + 0.0);
  }

  private String price(int sender, int listener) {
    Network network = tree.network();
    double cost = network.cost(sender, listener);
    return Double.isFinite(cost)
        ? Units.of(network).energy(cost)
        : Double.isFinite(network.distance(sender, listener)) ? "out of range" : "no link";
  }
}
