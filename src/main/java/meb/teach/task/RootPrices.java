package meb.teach.task;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Link;

/**
 * The two prices by which CIP judges the root of a cut-off part.
 *
 * @param fromTree the link of least extra power from a node that is reached
 * @param fromOutside the same from a node that is not, if there is one
 */
public record RootPrices(Link fromTree, Optional<Link> fromOutside, boolean waits) {
  /** For each root that the tree has in range, in node order. */
  public static List<RootPrices> of(BroadcastTree tree) {
    Sums sums = new Sums(tree);
    return sums.roots().stream()
        .flatMap(root -> sums.offers(root, tree::reaches).stream().limit(1))
        .map(
            inside -> {
              Optional<Link> outside =
                  sums.offers(inside.child(), node -> !tree.reaches(node)).stream().findFirst();
              return new RootPrices(
                  inside,
                  outside,
                  outside
                      .filter(link -> Energies.lower(sums.extra(link), sums.extra(inside)))
                      .isPresent());
            })
        .toList();
  }

  public int root() {
    return fromTree.child();
  }

  /** Both prices of every root, side by side. */
  public static SumTable table(BroadcastTree tree) {
    Sums sums = new Sums(tree);
    Function<Link, String> price = link -> sums.id(link.parent()) + ": " + sums.extraSum(link);
    return SumTable.of(
        "Both prices of every root",
        List.of("Root", "From the tree", "From outside", "Waits"),
        of(tree).stream()
            .map(
                each ->
                    List.of(
                        sums.id(each.root()),
                        price.apply(each.fromTree),
                        each.fromOutside.map(price).orElse("nobody"),
                        each.waits
                            ? "for " + sums.id(each.fromOutside.orElseThrow().parent())
                            : "no")));
  }

  String sentence(Sums sums) {
    return "%s: %s from the tree, %s, so it %s."
        .formatted(
            sums.id(root()),
            Sums.number(sums.extra(fromTree)),
            fromOutside
                .map(link -> Sums.number(sums.extra(link)) + " from outside")
                .orElse("and nobody is left outside"),
            waits ? "waits for " + sums.id(fromOutside.orElseThrow().parent()) : "does not wait");
  }
}
