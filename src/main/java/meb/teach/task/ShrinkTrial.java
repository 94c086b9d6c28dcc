package meb.teach.task;

import static meb.teach.task.Sums.number;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.InputException;
import meb.model.Link;

/**
 * One node's intensified r-shrink on paper: it gives children away, farthest first, until that
 * gains or it has none left to give. Unlike the solver it keeps the sums, also of a trial that
 * fails.
 *
 * @param tied whether two nodes would have adopted a child for the same extra power
 */
public record ShrinkTrial(
    int node,
    BroadcastTree before,
    List<Link> moves,
    List<String> working,
    BroadcastTree after,
    boolean tied) {
  public static ShrinkTrial of(BroadcastTree before, int node) {
    List<Link> moves = new ArrayList<>();
    List<String> working = new ArrayList<>();
    BroadcastTree tree = before;
    boolean tied = false;
    for (int child : new Sums(before).children(node)) {
      Sums sums = new Sums(tree);
      List<Link> offers = adopters(tree, child);
      if (offers.isEmpty()) {
        working.add("Nobody can take %s from %s.".formatted(sums.id(child), sums.id(node)));
        break;
      }
      tied |=
          offers.size() > 1 && Energies.same(sums.extra(offers.get(0)), sums.extra(offers.get(1)));
      moves.add(offers.get(0));
      tree = tree.withLinks(List.of(offers.get(0)));
      double saved = before.power(node) - tree.power(node);
      working.add(
          "r = %d: the cheapest adopter of %s is %s. %s %s saves %s − %s = %s, against %s extra%s."
              .formatted(
                  moves.size(),
                  sums.id(child),
                  sums.id(offers.get(0).parent()),
                  sums.extraSentence(offers.get(0)),
                  sums.id(node),
                  number(before.power(node)),
                  number(tree.power(node)),
                  number(saved),
                  number(tree.energy() - before.energy() + saved),
                  moves.size() > 1 ? " in all" : ""));
      if (Energies.lower(tree.energy(), before.energy())) {
        break;
      }
    }
    return new ShrinkTrial(node, before, moves, working, tree, tied);
  }

  /** Who may take a child over, best first: by extra power and, where that is 0, by depth. */
  public static List<Link> adopters(BroadcastTree tree, int child) {
    Sums sums = new Sums(tree);
    BitSet below = tree.subtree(child);
    int[] depths = tree.depths();
    return sums.offers(child, node -> node != tree.parent(child) && !below.get(node)).stream()
        .sorted(
            Comparator.comparingDouble(sums::extra)
                .thenComparingInt(link -> sums.extra(link) == 0 ? depths[link.parent()] : 0))
        .toList();
  }

  /** The trials that lower the energy, in node order. */
  public static List<ShrinkTrial> gains(BroadcastTree tree) {
    return tree.network()
        .living()
        .filter(tree::transmits)
        .mapToObj(node -> of(tree, node))
        .filter(ShrinkTrial::gains)
        .toList();
  }

  public boolean gains() {
    return Energies.lower(after.energy(), before.energy());
  }

  /** Asks for the first gain that the tree allows. */
  public static Task task(BroadcastTree tree) {
    return gains(tree).stream()
        .findFirst()
        .orElseThrow(() -> new InputException("no node of this tree can shrink"))
        .task();
  }

  private Task task() {
    Sums sums = new Sums(before);
    double oldEnergy = before.energy();
    Blanks blanks =
        new Blanks()
            .node("Who shrinks", node, this::wrongNode)
            .node(
                "Its farthest child goes to",
                moves.get(0).parent(),
                given -> wrongAdopter(before, new Link(given, moves.get(0).child())))
            .number(
                "Energy after",
                after.energy(),
                given ->
                    "%s would be a gain of %s − %s = %s. The gain is what %s saves, less what the adopters pay extra. It drops to the farthest child that it keeps."
                        .formatted(
                            number(given),
                            number(oldEnergy),
                            number(given),
                            number(oldEnergy - given),
                            sums.id(node)));
    List<String> all = new ArrayList<>(working);
    all.add(
        "The energy falls from %s to %s."
            .formatted(number(oldEnergy), new Sums(after).energySum()));
    return new Task(
        "The energy is %s. Which node can lower it by shrinking? Stop at its first gain."
            .formatted(number(oldEnergy)),
        before,
        blanks.list(),
        all,
        List.of(),
        after);
  }

  private String wrongNode(int given) {
    if (!before.transmits(given)) {
      return new Sums(before).id(given) + " has no child, so it pays 0 and has nothing to save.";
    }
    ShrinkTrial trial = of(before, given);
    return String.join("\n", trial.working)
        + (trial.gains()
            ? "\nThat gains too, but an earlier node goes first."
            : "\nThat is no gain, and a shrink tries only the cheapest adopter.");
  }

  private static String wrongAdopter(BroadcastTree tree, Link link) {
    Sums sums = new Sums(tree);
    String adopter = sums.id(link.parent());
    String child = sums.id(link.child());
    if (link.parent() == link.child()) {
      return child + " is that child. Who is to be its new parent?";
    }
    if (link.parent() == tree.parent(link.child())) {
      return adopter + " is the one that gives " + child + " away; keeping it saves 0.";
    }
    if (tree.subtree(link.child()).get(link.parent())) {
      return sums.extraSentence(link)
          + " But "
          + adopter
          + " is a descendant of "
          + child
          + ": it gets the packet only through "
          + child
          + ".";
    }
    return sums.extraSentence(link)
        + (sums.extra(link) == 0
            ? " But it has depth %d, and another that needs 0 extra comes first."
                .formatted(tree.depths()[link.parent()])
            : Energies.same(sums.extra(link), sums.extra(adopters(tree, link.child()).get(0)))
                ? " That ties with an earlier node."
                : " Another node needs less.");
  }
}
