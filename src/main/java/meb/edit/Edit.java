package meb.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import meb.io.Document;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Event;
import meb.model.Network;
import meb.radio.Features;
import meb.solve.Algorithm;
import meb.solve.Repair;
import meb.solve.Result;
import meb.text.Figures;
import meb.variant.ProblemText;
import meb.variant.Variants;

/**
 * Changes made to a document, with the repair that followed.
 *
 * @param action what was done, such as "Killed 38"
 * @param cutOff how many nodes that had been reached lost their way to the source
 */
public record Edit(
    Document before,
    List<Change> changes,
    Document after,
    Repair repair,
    String action,
    int cutOff) {
  private static final int MOST_NAMED = 4;

  /** Makes all the changes, then repairs once. */
  public static Edit apply(
      Document before, List<Change> changes, Algorithm repairRule, double seconds) {
    long seed = before.result().setup().seed();
    return apply(before, changes, damaged -> Repair.of(damaged, repairRule, seed), seconds);
  }

  /** The same with any way to mend the damaged tree. */
  public static Edit apply(
      Document before,
      List<Change> changes,
      Function<BroadcastTree, Repair> mending,
      double seconds) {
    BroadcastTree damaged = Change.applyAll(changes, before.tree());
    Repair repair = mending.apply(damaged);
    String action = describe(changes, before.network(), damaged.network());
    boolean failure = changes.stream().allMatch(Change.Kill.class::isInstance);
    Event event =
        new Event(
            failure ? Event.Kind.FAILURE : Event.Kind.CHANGE,
            action,
            seconds,
            repair.result().tree().energy());
    long cutOff = damaged.unreached().stream().filter(node -> before.tree().reaches(node)).count();
    Document after =
        keepsCosts(before.network(), damaged.network()) && damaged.spans()
            ? before.after(event, withTree(before.result(), damaged))
            : before.after(event, repair);
    return new Edit(before, List.copyOf(changes), after, repair, action, (int) cutOff);
  }

  /**
   * Batteries and a floor plan have no say in a tree, so it keeps its maker, its curve and its
   * proof.
   */
  private static boolean keepsCosts(Network before, Network after) {
    return !before.equals(after)
        && before.nodes().equals(after.nodes())
        && Features.onlyPricing(Variants.BATTERY.with(Variants.BATTERY.of(after), before))
            .equals(Features.onlyPricing(after));
  }

  private static Result withTree(Result result, BroadcastTree tree) {
    return new Result(
        tree, result.setup(), result.effort(), result.lowerBound(), result.convergence());
  }

  /** "Killed 38", given the network before the changes and after them. */
  public static String describe(List<Change> changes, Network before, Network after) {
    if (changes.stream().allMatch(change -> change instanceof Change.Glide)
        && before.equals(after)) {
      return "Changed nothing";
    }
    int newNode = before.size();
    Map<String, List<String>> subjects = new LinkedHashMap<>();
    for (Change change : changes) {
      String subject = "";
      if (change instanceof Change.OfNode one) {
        subject = ProblemText.id(after, one.node());
      } else if (change instanceof Change.Add) {
        subject = ProblemText.id(after, newNode++);
      }
      subjects.computeIfAbsent(verb(change, before), unused -> new ArrayList<>()).add(subject);
    }
    List<String> clauses = new ArrayList<>();
    subjects.forEach(
        (verb, ids) ->
            clauses.add(
                (verb
                        + " "
                        + (ids.size() > MOST_NAMED
                            ? Figures.count(ids.size(), "node")
                            : String.join(", ", ids)))
                    .strip()));
    String text = String.join("; ", clauses);
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  private static String verb(Change change, Network before) {
    return switch (change.kind()) {
      case KILL -> "killed";
      case REVIVE -> "revived";
      case ADD -> "added";
      case MOVE, GLIDE -> "moved";
      case SET_SOURCE -> "set the source to";
      case SET_RANGE -> "set the range of";
      case SCALE -> Variants.SCALE.action(((Change.Scale) change).factor());
      case SET_RADIO, SET_RECEIVERS, SET_FEATURES ->
          Variants.difference(before, change.applyTo(BroadcastTree.bare(before)).network());
    };
  }

  /** "Killed 38: 23 nodes cut off, repaired with 9 new links, energy +6.1 %." */
  public String report() {
    int links = after.tree().linksNotIn(before.tree()).size();
    String repaired =
        links == 0
            ? "no new links"
            : (cutOff > 0 ? "repaired with " : "joined with ") + Figures.count(links, "new link");
    int lost = after.tree().unreached().size();
    return "%s: %s cut off, %s, energy %s%s."
        .formatted(
            action,
            cutOff == 0 ? "nothing" : Figures.count(cutOff, "node"),
            repaired,
            Figures.change(before.tree().energy(), after.tree().energy()),
            lost == 0 ? "" : "; " + Figures.count(lost, "node") + " out of reach");
  }
}
