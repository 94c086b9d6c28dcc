package meb.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import meb.io.Document;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Event;
import meb.model.Network;
import meb.solve.Algorithm;
import meb.solve.Repair;
import meb.text.Figures;

/**
 * Changes made to a document, with the repair that followed.
 *
 * @param action what was done, such as "Killed 38"
 * @param cutOff how many nodes that had been reached lost their way to the source
 */
public record Edit(Document before, Document after, Repair repair, String action, int cutOff) {
  private static final int MOST_NAMED = 4;

  /** Makes all the changes, then repairs once. */
  public static Edit apply(
      Document before, List<Change> changes, Algorithm mender, double seconds) {
    BroadcastTree damaged = Change.applyAll(changes, before.tree());
    Repair repair = Repair.of(damaged, mender, before.result().setup().seed());
    String action = describe(changes, before.network().size(), damaged.network());
    boolean failure = changes.stream().allMatch(Change.Kill.class::isInstance);
    Event event =
        new Event(
            failure ? Event.Kind.FAILURE : Event.Kind.CHANGE,
            action,
            seconds,
            repair.result().tree().energy());
    long cutOff = damaged.unreached().stream().filter(node -> before.tree().reaches(node)).count();
    return new Edit(before, before.after(event, repair.result()), repair, action, (int) cutOff);
  }

  /** "Killed 38", given the network after the changes. */
  public static String describe(List<Change> changes, int firstNewNode, Network network) {
    if (changes.isEmpty()) {
      return "Changed nothing";
    }
    int newNode = firstNewNode;
    StringBuilder text = new StringBuilder();
    for (List<Change> alike :
        changes.stream()
            .collect(Collectors.groupingBy(Edit::verb, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      List<String> subjects = new ArrayList<>();
      for (Change change : alike) {
        subjects.add(
            change instanceof Change.SetAlpha set
                ? Figures.plain(set.alpha())
                : Figures.shortened(
                    network.node(change instanceof Change.OfNode one ? one.node() : newNode++).id(),
                    24));
      }
      text.append(text.isEmpty() ? "" : "; ").append(verb(alike.get(0))).append(' ');
      text.append(
          subjects.size() > MOST_NAMED
              ? Figures.count(subjects.size(), "node")
              : String.join(", ", subjects));
    }
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  private static String verb(Change change) {
    if (change instanceof Change.Kill) {
      return "killed";
    }
    if (change instanceof Change.Revive) {
      return "revived";
    }
    if (change instanceof Change.Add) {
      return "added";
    }
    if (change instanceof Change.Move) {
      return "moved";
    }
    return change instanceof Change.SetSource ? "set the source to" : "set alpha to";
  }

  /** "Killed 38: 23 nodes cut off, repaired with 9 new links, energy +6.1 %." */
  public String report() {
    int links = after.tree().linksNotIn(before.tree()).size();
    String repaired =
        links == 0
            ? "no new links"
            : (cutOff > 0 ? "repaired with " : "joined with ") + Figures.count(links, "new link");
    return "%s: %s cut off, %s, energy %s."
        .formatted(
            action,
            cutOff == 0 ? "nothing" : Figures.count(cutOff, "node"),
            repaired,
            Figures.change(before.tree().energy(), after.tree().energy()));
  }
}
