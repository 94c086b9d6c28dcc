package meb.teach.task;

import static meb.teach.task.Sums.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import meb.draw.ColourRole;
import meb.draw.Mark;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.InputException;
import meb.model.Link;
import meb.solve.Repair;
import meb.solve.Setup;
import meb.solve.catalogue.Catalogue;

/** The next link of a construction or a repair. The solver itself says which that is. */
public final class JoinTasks {
  /** The rules that are worked by hand. */
  public enum Rule {
    MST,
    BIP,
    CIP
  }

  private final BroadcastTree tree;
  private final Rule rule;
  private final Sums sums;
  private final Link next;
  private final List<RootPrices> prices;

  public JoinTasks(BroadcastTree tree, Rule rule) {
    this.tree = tree;
    this.rule = rule;
    sums = new Sums(tree);
    prices = RootPrices.of(tree);
    next =
        Repair.of(tree, Catalogue.named(rule.name()), Setup.DEFAULT_SEED).tried().stream()
            .findFirst()
            .filter(link -> tree.parent(link.child()) == BroadcastTree.NONE)
            .orElseThrow(() -> new InputException(rule + " has no root to link in this tree"));
  }

  private double price(Link link) {
    return switch (rule) {
      case MST -> sums.cost(link);
      case BIP, CIP -> sums.extra(link);
    };
  }

  private String sentence(Link link) {
    return switch (rule) {
      case MST -> sums.costSentence(link);
      case BIP, CIP -> sums.extraSentence(link);
    };
  }

  private List<Link> offers(int root) {
    return sums.offers(root, tree::reaches).stream()
        .sorted(Comparator.comparingDouble(this::price))
        .toList();
  }

  private boolean allWait() {
    return prices.stream().allMatch(RootPrices::waits);
  }

  private Optional<RootPrices> waiting(int root) {
    return prices.stream()
        .filter(each -> rule == Rule.CIP && each.root() == root && each.waits() && !allWait())
        .findFirst();
  }

  /** Whether node order has a say in the choice, or a root's two prices are equal. */
  public boolean isTied() {
    return sums.roots().stream()
            .filter(root -> waiting(root).isEmpty())
            .flatMap(root -> offers(root).stream())
            .anyMatch(link -> !link.equals(next) && Energies.same(price(link), price(next)))
        || (rule == Rule.CIP
            && prices.stream()
                .anyMatch(
                    each ->
                        each.fromOutside()
                            .filter(
                                link ->
                                    Energies.same(sums.extra(link), sums.extra(each.fromTree())))
                            .isPresent()));
  }

  public Task nextLink() {
    Function<List<Double>, String> objection =
        given -> wrongLink(new Link(given.get(0).intValue(), given.get(1).intValue()));
    Blanks blanks =
        new Blanks()
            .add(new Blank("From", Blank.Kind.NODE, next.parent(), objection))
            .add(new Blank("To", Blank.Kind.NODE, next.child(), objection))
            .number(rule == Rule.MST ? "Cost" : "Extra power", price(next), this::wrongPrice);
    BroadcastTree after = tree.withLinks(List.of(next));
    List<String> working = new ArrayList<>();
    if (rule == Rule.CIP) {
      working.add(
          allWait()
              ? "All would wait, so the root with the least price from the tree is linked after"
                  + " all."
              : prices.stream().noneMatch(RootPrices::waits)
                  ? "Nobody waits, so the root with the least price from the tree is linked."
                  : prices.stream()
                          .filter(RootPrices::waits)
                          .map(each -> each.sentence(sums))
                          .collect(Collectors.joining(" "))
                      + (prices.stream().filter(each -> !each.waits()).count() == 1
                              ? " That leaves %s."
                              : " Of the others, %s has the least price.")
                          .formatted(sums.id(next.child())));
    }
    working.add(sentence(next));
    if (after.spans()) {
      working.add("Everyone is reached. The energy is " + new Sums(after).energySum() + ".");
    }
    return new Task(
        "Which link does " + rule + " make next?",
        tree,
        blanks.list(),
        working,
        List.of(table()),
        after);
  }

  /** The cheapest way to reach each root. */
  public SumTable table() {
    return switch (rule) {
      case CIP -> RootPrices.table(tree);
      case MST -> cheapestOffers("Cost", sums::costSum);
      case BIP -> cheapestOffers("Cost − paid = extra", sums::extraSum);
    };
  }

  /** The same on the network. */
  public List<Mark> marks() {
    List<Mark> marks = new ArrayList<>();
    for (RootPrices each : prices) {
      Link best = offers(each.root()).get(0);
      marks.add(
          new Mark.Offer(
              best, ColourRole.VIOLET, (rule == Rule.MST ? "" : "+") + number(price(best))));
      if (rule == Rule.CIP && each.waits()) {
        Link outside = each.fromOutside().orElseThrow();
        marks.add(
            new Mark.Offer(
                outside,
                ColourRole.CUT_OFF,
                "+" + number(sums.extra(outside)) + " to " + sums.id(each.root())));
        marks.add(
            new Mark.Ring(
                each.root(), ColourRole.CUT_OFF, "waits for " + sums.id(outside.parent())));
      }
    }
    return marks;
  }

  private SumTable cheapestOffers(String heading, Function<Link, String> sum) {
    return SumTable.of(
        "The best offer for each",
        List.of("To", "From", heading),
        sums.roots().stream()
            .flatMap(root -> offers(root).stream().limit(1))
            .map(link -> List.of(sums.id(link.child()), sums.id(link.parent()), sum.apply(link))));
  }

  private String wrongLink(Link link) {
    String from = sums.id(link.parent());
    String to = sums.id(link.child());
    if (link.parent() == link.child()) {
      return "A link joins two different nodes.";
    }
    if (!tree.reaches(link.parent())) {
      return sentence(link) + " But " + from + " has not got the packet, so it cannot pass it on.";
    }
    if (tree.reaches(link.child())) {
      return sentence(link) + " But " + to + " is reached already.";
    }
    if (tree.parent(link.child()) != BroadcastTree.NONE) {
      return sentence(link)
          + " But "
          + to
          + " keeps its parent, "
          + sums.id(tree.parent(link.child()))
          + ". Only the root of a part gets a new one.";
    }
    return sentence(link)
        + " "
        + waiting(link.child())
            .map(
                each ->
                    "But %s waits: %s"
                        .formatted(to, sums.extraSentence(each.fromOutside().orElseThrow())))
            .orElseGet(
                () ->
                    Energies.same(price(link), price(next))
                        ? "That ties with another link, and a tie goes to the earlier node."
                        : link.child() == next.child()
                            ? "Another node of the tree reaches " + to + " for less."
                            : "Another link can be had for less.");
  }

  private String wrongPrice(double given) {
    double paid = tree.power(next.parent());
    String from = sums.id(next.parent());
    return "The link is right. "
        + switch (rule) {
          case MST ->
              "But %s sends %s far, and %s lies %s from %s."
                  .formatted(
                      number(given),
                      number(Math.pow(Math.max(0, given), 1 / tree.network().alpha())),
                      sums.id(next.child()),
                      sums.sides(next),
                      from);
          case BIP, CIP ->
              paid > 0 && Energies.same(given, sums.cost(next))
                  ? "But %s is its whole cost. Take off the %s that %s pays already."
                      .formatted(number(given), number(paid), from)
                  : "But %s extra takes %s to %s. It should end at the link's cost, or stay as it is if it pays that much already."
                      .formatted(number(given), from, Sums.total(List.of(paid, given)));
        };
  }

  /** Both of CIP's prices, for every root. */
  public Task bothPrices() {
    Blanks blanks = new Blanks();
    for (RootPrices each : prices) {
      String root = sums.id(each.root());
      blanks.number(
          root + ": price from the tree",
          sums.extra(each.fromTree()),
          given -> wrongOffer(each.root(), given, true));
      each.fromOutside()
          .ifPresent(
              link ->
                  blanks.number(
                      root + ": price from outside",
                      sums.extra(link),
                      given -> wrongOffer(each.root(), given, false)));
    }
    return new Task(
        "What are the two prices of each root?",
        tree,
        blanks.list(),
        prices.stream().map(each -> each.sentence(sums)).toList(),
        List.of(RootPrices.table(tree)),
        tree);
  }

  private String wrongOffer(int root, double given, boolean fromTree) {
    List<Link> eligible = sums.offers(root, node -> tree.reaches(node) == fromTree);
    String others = fromTree ? "node of the tree" : "node outside";
    for (Link link : eligible) {
      if (Energies.same(sums.extra(link), given)) {
        return sums.extraSentence(link) + " But another " + others + " needs less.";
      }
    }
    for (Link link : eligible) {
      if (Energies.same(sums.cost(link), given)) {
        return "%s is the whole cost of %s. But %s pays %s already, and a price is only the extra."
            .formatted(
                number(given),
                sums.arrow(link),
                sums.id(link.parent()),
                number(tree.power(link.parent())));
      }
    }
    for (Link link : sums.offers(root, node -> tree.reaches(node) != fromTree)) {
      if (Energies.same(sums.extra(link), given)) {
        return sums.extraSentence(link)
            + " But "
            + sums.id(link.parent())
            + (fromTree ? " is cut off." : " is in the tree.");
      }
    }
    return "No %s needs just %s extra for %s. That would bring %s; none of these is its link's cost."
        .formatted(
            others,
            number(given),
            sums.id(root),
            eligible.stream()
                .sorted(Comparator.comparingInt(Link::parent))
                .map(
                    link ->
                        sums.id(link.parent())
                            + " to "
                            + Sums.total(List.of(tree.power(link.parent()), given)))
                .collect(Collectors.joining(", ")));
  }
}
