package meb.teach.task;

import static meb.teach.task.Sums.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.model.Link;
import meb.solve.local.HandLanding;
import meb.teach.PowerDegrees;

/** Reading a tree's power degrees, and landing a node on another. */
public final class DegreeTasks {
  private DegreeTasks() {}

  public static Task degrees(BroadcastTree tree) {
    Sums sums = new Sums(tree);
    Blanks blanks = new Blanks();
    addDegrees(
        blanks,
        tree,
        node ->
            tree.transmits(node)
                ? "But its farthest child is " + sums.id(tree.criticalChild(node)) + "."
                : "But it has no child.");
    return new Task(
        "What is the power degree of each node?",
        tree,
        blanks.list(),
        degreeSentences(tree),
        List.of(),
        tree);
  }

  static void addDegrees(Blanks blanks, BroadcastTree tree, IntFunction<String> why) {
    Sums sums = new Sums(tree);
    for (int node : sums.living()) {
      blanks.number(
          sums.id(node),
          tree.powerDegree(node),
          given -> meaning(sums, node, given) + " " + why.apply(node));
    }
  }

  static List<String> degreeSentences(BroadcastTree tree) {
    Sums sums = new Sums(tree);
    return List.of(
        sums.living().stream()
            .filter(tree::transmits)
            .map(
                node ->
                    "%s pays %s and so reaches %s: degree %d. "
                        .formatted(
                            sums.id(node),
                            number(tree.power(node)),
                            sums.ids(sums.within(node, tree.power(node))),
                            tree.powerDegree(node)))
            .collect(Collectors.joining("", "", "The others are silent: degree 0.")));
  }

  private static String meaning(Sums sums, int node, double given) {
    PowerDegrees rings = PowerDegrees.of(sums.network(), node);
    if (given != Math.rint(given) || given < 0 || given > rings.most()) {
      return "A degree of %s is a whole number from 0 to %d, and %s is not."
          .formatted(sums.id(node), rings.most(), number(given));
    }
    int degree = (int) given;
    return degree == 0
        ? "At degree 0, %s would be silent.".formatted(sums.id(node))
        : "At degree %d, %s would pay %s and reach %s; the source is never counted."
            .formatted(
                degree,
                sums.id(node),
                number(rings.price(degree)),
                sums.ids(rings.others().subList(0, degree)));
  }

  public static Task landing(BroadcastTree tree, int node, int degree) {
    Sums sums = new Sums(tree);
    BroadcastTree after = land(tree, node, degree);
    double power = after.power(node);
    Blanks blanks =
        new Blanks()
            .number(
                sums.id(node) + " then pays",
                power,
                given -> wrongLandedPower(tree, after, node, degree, given))
            .number(
                "Energy after",
                after.energy(),
                given ->
                    wrongEnergy(tree, node, power, given)
                        + (degree > tree.powerDegree(node)
                            ? " Those in the old rings of " + sums.id(node) + " keep their parents."
                            : ""));
    List<String> working = new ArrayList<>(landingSentences(tree, after, node));
    if (after.powerDegree(node) < degree) {
      working.add(
          "%s has no child on ring %d, so it ends on degree %d."
              .formatted(sums.id(node), degree, after.powerDegree(node)));
    }
    working.add(
        "The energy goes from "
            + number(tree.energy())
            + " to "
            + new Sums(after).energySum()
            + ".");
    return new Task(
        "%s lands on degree %d. What does it pay then, and what is the energy?"
            .formatted(sums.id(node), degree),
        tree,
        blanks.list(),
        working,
        List.of(),
        after);
  }

  public static BroadcastTree land(BroadcastTree tree, int node, int degree) {
    if (!tree.spans()) {
      throw new InputException("a degree can be set only in a tree that reaches everyone");
    }
    return new HandLanding(tree.network()).land(tree, node, degree);
  }

  private static String wrongLandedPower(
      BroadcastTree tree, BroadcastTree after, int node, int degree, double given) {
    Sums sums = new Sums(tree);
    List<Integer> reached = sums.within(node, given);
    if (!reached.isEmpty()
        && reached.size() <= degree
        && after.parent(reached.get(reached.size() - 1)) != node) {
      String farthest = sums.id(reached.get(reached.size() - 1));
      return "%s would reach as far as %s. But %s is not a child of %s after the landing, and a node pays only for its farthest child."
          .formatted(number(given), farthest, farthest, sums.id(node));
    }
    return "Paying %s, %s reaches %s: that is degree %d. %s"
        .formatted(
            number(given),
            sums.id(node),
            sums.ids(reached),
            reached.size(),
            after.powerDegree(node) == degree
                ? "It pays just the cost of the last node that degree " + degree + " reaches."
                : "A node pays only for the farthest child that it keeps.");
  }

  private static String wrongEnergy(BroadcastTree tree, int node, double power, double given) {
    return "%s leaves %s − %s = %s for the others, who paid %s before. Each pays for the farthest child that it has now: who lost a child, and who gained one?"
        .formatted(
            number(given),
            number(given),
            number(power),
            number(given - power),
            number(tree.energy() - tree.power(node)));
  }

  static List<String> landingSentences(BroadcastTree before, BroadcastTree after, int node) {
    Sums sums = new Sums(before);
    List<String> sentences = new ArrayList<>();
    List<Link> moved = after.linksNotIn(before);
    List<Integer> adopted =
        moved.stream().filter(link -> link.parent() == node).map(Link::child).toList();
    if (adopted.stream().anyMatch(child -> before.subtree(child).get(node))) {
      return List.of(ancestorSentences(before, after, node, adopted));
    }
    BroadcastTree tree = before;
    for (Link link :
        moved.stream()
            .filter(each -> each.parent() != node)
            .sorted(Comparator.comparingDouble(each -> -before.network().cost(node, each.child())))
            .toList()) {
      sentences.add(
          "%s needs a new parent. %s"
              .formatted(sums.id(link.child()), new Sums(tree).extraSentence(link)));
      tree = tree.subtree(link.child()).get(link.parent()) ? tree : tree.withLinks(List.of(link));
    }
    if (!adopted.isEmpty()) {
      sentences.add("%s adopts %s.".formatted(sums.id(node), sums.ids(adopted)));
      sums.within(node, before.power(node)).stream()
          .filter(other -> before.transmits(node) && after.parent(other) != node)
          .forEach(
              other ->
                  sentences.add(
                      "%s lies on an old ring, and keeps its parent.".formatted(sums.id(other))));
    }
    sentences.add(moved.isEmpty() ? "Nothing changes." : sums.powerChanges(after));
    return List.of(String.join(" ", sentences).strip());
  }

  /** The cut child is priced last, when the ancestor has left its own parent. */
  private static String ancestorSentences(
      BroadcastTree before, BroadcastTree after, int node, List<Integer> adopted) {
    Sums sums = new Sums(before);
    Link rehung =
        after.linksNotIn(before).stream()
            .filter(link -> link.parent() != node)
            .findFirst()
            .orElseThrow();
    int[] parents = after.parents();
    parents[rehung.child()] = BroadcastTree.NONE;
    int ancestor = before.parent(rehung.child());
    return "%s is an ancestor of %s, so %s is cut. %s adopts %s. %s needs a new parent. %s %s"
        .formatted(
            sums.id(ancestor),
            sums.id(node),
            sums.arrow(new Link(ancestor, rehung.child())),
            sums.id(node),
            sums.ids(adopted),
            sums.id(rehung.child()),
            new Sums(BroadcastTree.of(before.network(), parents)).extraSentence(rehung),
            sums.powerChanges(after));
  }
}
