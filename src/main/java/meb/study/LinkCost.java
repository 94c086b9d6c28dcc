package meb.study;

import java.util.ArrayList;
import java.util.List;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.LinkTable;
import meb.model.Network;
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
      facts.add(new Fact("Distance", Figures.energy(network.distance(from, to))));
    }
    facts.add(new Fact("Cost", price(from, to)));
    if (Double.isFinite(cost)) {
      facts.add(
          new Fact(
              "Extra power",
              extraPower() == 0
                  ? "0, in range already"
                  : Figures.energy(extraPower())
                      + (tree.power(from) > 0
                          ? ", on top of " + Figures.energy(tree.power(from))
                          : "")));
    }
    if (!Energies.same(cost, back)) {
      facts.add(new Fact("The other way", price(to, from)));
    }
    return facts;
  }

  private String price(int sender, int listener) {
    Network network = tree.network();
    double cost = network.cost(sender, listener);
    return Double.isFinite(cost)
        ? Figures.energy(cost)
        : Double.isFinite(network.distance(sender, listener)) ? "out of range" : "no link";
  }
}
