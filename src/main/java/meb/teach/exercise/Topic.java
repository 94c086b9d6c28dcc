package meb.teach.exercise;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import meb.model.InputException;

/** What can be practised, and the rules as a sheet states them. */
public enum Topic {
  MST(
      "MST",
      "Build the minimum spanning tree. Start at the source. Again and again, add the cheapest link"
          + " from a node that is reached to one that is not."),
  BIP(
      "BIP",
      "Build BIP's tree. Start at the source. Again and again, add the link from a reached node to"
          + " an unreached one that needs the least extra power: its cost, less what the sender"
          + " pays already, and never below 0."),
  SHRINK(
      "r-shrink",
      "Improve the tree with the r-shrink. A node gives away its farthest child, or else its 2"
          + " farthest, and so on. Each goes to whoever needs the least extra power, other than its"
          + " old parent and its own descendants. Keep the first such move that lowers the energy,"
          + " and go on until no node can gain."),
  DEGREES(
      "Power degrees",
      "A node's power degree counts the nodes within its range, the source left out. A node that"
          + " lands on a higher degree adopts the nodes in its new rings. One that lands lower"
          + " gives each child beyond its new ring to whoever needs the least extra power, other"
          + " than itself and the child's descendants. Each then pays for its farthest child."),
  CIP(
      "CIP repair",
      "A node has died; repair the tree with CIP. Each cut-off part's root has two prices: the"
          + " least extra power from a node of the tree, and the least from any other node that is"
          + " cut off. It waits if the second is lower. Of those that do not wait, link the one"
          + " with the least price from the tree; if all would wait, the least of all. Its part"
          + " comes along. Go on until all are reached."),
  OPTIMUM(
      "The optimum",
      "Find the tree of least energy. Decide what each node pays as the packet reaches it.");

  private final String label;
  private final String rules;

  Topic(String label, String rules) {
    this.label = label;
    this.rules = rules;
  }

  public String label() {
    return label;
  }

  public String rules() {
    return rules;
  }

  /** What commands and files call it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Topic named(String name) {
    return Stream.of(values())
        .filter(topic -> topic.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no topic called "
                        + name
                        + "; choose from "
                        + Stream.of(values()).map(Topic::key).collect(Collectors.joining(", "))));
  }
}
