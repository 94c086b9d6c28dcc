package meb.teach.task;

import static meb.teach.task.Sums.number;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import meb.model.Energies;
import meb.model.Link;

/** Bounds of groups of trees, and the choices that make up the best tree. */
public final class ProofTasks {
  private ProofTasks() {}

  /** The bound of each part of a split, and how many parts a known tree rules out. */
  public static Task bounds(TreeGroup whole, double known) {
    List<TreeGroup> parts = whole.split();
    List<TreeGroup> dropped =
        parts.stream().filter(part -> !Energies.lower(part.bound(), known)).toList();
    Blanks blanks = new Blanks();
    parts.forEach(
        part ->
            blanks.number(
                "Bound if " + part.name(), part.bound(), given -> wrongBound(part, given)));
    blanks.number(
        "Groups dropped",
        dropped.size(),
        given ->
            "Your bounds are %s. A group goes if its bound is %s or more, and that does not hold for just %s of them."
                .formatted(
                    parts.stream()
                        .map(part -> number(part.bound()))
                        .collect(Collectors.joining(", ")),
                    number(known),
                    number(given)));
    List<String> working =
        parts.stream()
            .map(
                part ->
                    "%s: bound %s, so %s."
                        .formatted(
                            part.name(),
                            part.boundSum(),
                            dropped.contains(part) ? "it is dropped" : "it may hold a better tree"))
            .toList();
    return new Task(
        "We have a tree of %s. What is each group's bound, and how many groups may be dropped?"
            .formatted(number(known)),
        whole.tree(),
        blanks.list(),
        working,
        List.of(),
        whole.tree());
  }

  private static String wrongBound(TreeGroup part, double given) {
    Sums sums = new Sums(part.tree());
    double rest = given - part.paid();
    String start =
        "%s leaves %s − %s = %s for the unreached: %s. "
            .formatted(
                number(given),
                number(given),
                number(part.paid()),
                number(rest),
                sums.ids(part.tree().unreached()));
    List<Double> costs = part.waysIn().stream().map(sums::cost).toList();
    if (costs.isEmpty()) {
      return start + "So nothing need be added.";
    }
    if (costs.size() > 1
        && Energies.same(rest, costs.stream().mapToDouble(Double::doubleValue).sum())) {
      return start
          + "That is "
          + Sums.total(costs)
          + ", but one disc may serve several of them. Only the highest is sure.";
    }
    return start
        + (given < part.bound()
            ? "One of them cannot be reached for so little by any node whose power is still open."
            : "Each has a way in for less than that. Any node whose power is still open may send,"
                + " reached or not.");
  }

  /** What the next node pays in the one best tree of the group. */
  public static Task bestPower(TreeGroup group) {
    int node = group.nextNode().orElseThrow();
    Sums sums = new Sums(group.tree());
    TreeGroup best = group.cheapest().get(0);
    double power = best.choices().get(group.choices().size()).power();
    TreeGroup chosen = group.with(node, power);
    Blanks blanks =
        new Blanks()
            .number(sums.id(node) + " pays", power, given -> wrongChoice(group, node, given));
    List<String> working =
        new ArrayList<>(
            List.of(
                power == 0
                    ? chosen.name() + ": no disc of its own pays off."
                    : chosen.name()
                        + ", and reaches "
                        + sums.ids(
                            chosen.tree().linksNotIn(group.tree()).stream()
                                .map(Link::child)
                                .toList())
                        + "."));
    boolean last = chosen.tree().spans();
    if (last) {
      working.add(
          "Everyone is reached. The least energy is " + new Sums(chosen.tree()).energySum() + ".");
    }
    SumTable others =
        SumTable.of(
            "The other choices",
            List.of("If", "the least energy is"),
            group.split().stream()
                .filter(part -> !part.equals(chosen))
                .map(part -> List.of(part.name(), part.cheapest().get(0).boundSum())));
    return new Task(
        "What does %s pay in the tree of least energy? Give 0 if it stays silent."
            .formatted(sums.id(node)),
        group.tree(),
        blanks.list(),
        working,
        others.rows().size() > 1 ? List.of(others) : List.of(),
        chosen.tree());
  }

  private static String wrongChoice(TreeGroup group, int node, double given) {
    TreeGroup tried = group.with(node, Math.max(0, given));
    Sums sums = new Sums(tried.tree());
    String reach =
        "Paying %s, %s newly reaches %s. "
            .formatted(
                number(given),
                sums.id(node),
                sums.ids(tried.tree().linksNotIn(group.tree()).stream().map(Link::child).toList()));
    return given < 0
        ? "No power is below 0."
        : reach
            + tried.cheapest().stream()
                .findFirst()
                .map(
                    best ->
                        "The best that can follow is "
                            + best.boundSum()
                            + ", and another choice ends lower.")
                .orElse("Then nobody is left to pass the packet on.");
  }
}
