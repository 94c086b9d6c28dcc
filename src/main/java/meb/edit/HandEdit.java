package meb.edit;

import static meb.model.BroadcastTree.NONE;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import meb.io.Document;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Event;
import meb.model.InputException;
import meb.model.Link;
import meb.model.Network;
import meb.model.Node;
import meb.solve.Algorithm;
import meb.solve.Repair;
import meb.solve.Result;
import meb.text.Figures;
import meb.variant.ProblemText;

/**
 * What Draw does to a tree. Unlike a {@link Change} it is no accident that befalls the network, so
 * a node that moves keeps its links, and one that is deleted leaves no trace.
 *
 * @param action such as "Deleted B"
 */
public record HandEdit(String action, BroadcastTree tree, Scope scope) {
  private static final int MOST_NAMED = 4;

  /** What was edited. */
  public enum Scope {
    /** A tree that reached everyone is repaired; an unfinished one is left to the user. */
    NODES,
    /** The links stay as the user has made them. */
    LINKS,
    /** The sheet is blank again. */
    EVERYTHING
  }

  public static HandEdit add(Document document, double x, double y) {
    Network network = document.network();
    if (BlankSheet.isBlank(document)) {
      return replace(
          "Placed the source", document.tree(), Map.of(0, network.node(0).movedTo(x, y)));
    }
    BroadcastTree grown = new Change.Add(x, y).applyTo(document.tree());
    Node added = grown.network().node(network.size());
    Node named = isNumbered(network) ? added : renamed(added, freeLetters(network));
    return replace("Added " + named.id(), grown, Map.of(network.size(), named));
  }

  private static boolean isNumbered(Network network) {
    return 2 * network.nodes().stream().filter(node -> node.id().matches("\\d+")).count()
        > network.size();
  }

  /** A to Z, then AA. S is kept for the source. */
  private static String freeLetters(Network network) {
    Set<String> taken = network.nodes().stream().map(Node::id).collect(Collectors.toSet());
    return IntStream.iterate(0, number -> number + 1)
        .mapToObj(HandEdit::letters)
        .filter(id -> !id.equals("S") && !taken.contains(id))
        .findFirst()
        .orElseThrow();
  }

  private static String letters(int number) {
    return (number < 26 ? "" : letters(number / 26 - 1)) + (char) ('A' + number % 26);
  }

  static Node renamed(Node node, String id) {
    return new Node(id, node.x(), node.y(), node.z(), node.alive(), node.range(), node.receiver());
  }

  /** Moves the nodes together, as far as from {@code from} to {@code to}. */
  public static HandEdit move(BroadcastTree tree, Set<Integer> nodes, Place from, Place to) {
    Network network = tree.network();
    Map<Integer, Node> moved = new HashMap<>();
    for (int index : nodes) {
      Node node = network.node(index);
      moved.put(
          index, node.movedTo(shifted(node.x(), from.x, to.x), shifted(node.y(), from.y, to.y)));
    }
    return replace("Moved " + names(network, nodes), tree, moved);
  }

  /** A point of the network's plane. */
  public record Place(double x, double y) {}

  /** In decimal, so that 0.1 moved by 0.2 is 0.3. */
  private static double shifted(double value, double from, double to) {
    return BigDecimal.valueOf(value)
        .subtract(BigDecimal.valueOf(from))
        .add(BigDecimal.valueOf(to))
        .doubleValue();
  }

  static HandEdit replace(String action, BroadcastTree tree, Map<Integer, Node> replacements) {
    Network network = tree.network();
    return new HandEdit(
        action,
        tree.on(network.withEachNode(node -> replacements.getOrDefault(node, network.node(node)))),
        Scope.NODES);
  }

  /** The source can go only with all the others. */
  public static HandEdit delete(BroadcastTree tree, Set<Integer> nodes) {
    Network network = tree.network();
    if (nodes.size() == network.size()) {
      if (network.table().isPresent()) {
        throw new InputException(
            "a table of links must keep its source; File, New sheet starts afresh");
      }
      Set<Integer> others = new HashSet<>(nodes);
      others.remove(network.source());
      return new HandEdit(
          "Deleted everything",
          BroadcastTree.bare(network.without(others).withEachNode(any -> new Node("S", 0, 0))),
          Scope.EVERYTHING);
    }
    Network smaller = network.without(nodes);
    return new HandEdit(
        "Deleted " + names(network, nodes),
        prunedIfWhole(
            BroadcastTree.bare(smaller)
                .withLinks(new Renumbering(network, smaller).ofLinks(tree.links()))),
        Scope.NODES);
  }

  /**
   * Makes these nodes the receivers of a multicast or, if they all are already, takes that back.
   */
  public static HandEdit toggleReceivers(BroadcastTree tree, Set<Integer> nodes) {
    Network network = tree.network();
    Set<Integer> receivers =
        IntStream.range(0, network.size())
            .filter(node -> network.isMulticast() && network.node(node).receiver())
            .boxed()
            .collect(Collectors.toCollection(HashSet::new));
    if (!receivers.addAll(nodes)) {
      receivers.removeAll(nodes);
    }
    BroadcastTree changed = prunedIfWhole(new Change.SetReceivers(receivers).applyTo(tree));
    return new HandEdit(
        changed.network().isMulticast()
            ? "Chose " + Figures.count(receivers.size(), "receiver")
            : "Made everyone a receiver",
        changed,
        Scope.NODES);
  }

  /**
   * The child leaves its old parent. A link that would leave no tree is refused with the reason.
   */
  public static HandEdit link(BroadcastTree tree, int parent, int child) {
    String from = ProblemText.id(tree.network(), parent);
    String to = ProblemText.id(tree.network(), child);
    obstacle(tree, parent, child)
        .ifPresent(
            reason -> {
              throw new InputException("no link from " + from + " to " + to + ": " + reason);
            });
    return new HandEdit(
        "Linked " + from + " to " + to,
        tree.withLinks(List.of(new Link(parent, child))),
        Scope.LINKS);
  }

  /** In a multicast, a relay may have lost its last receiver. */
  private static BroadcastTree prunedIfWhole(BroadcastTree tree) {
    return tree.spans() ? tree.pruned() : tree;
  }

  private static Optional<String> obstacle(BroadcastTree tree, int parent, int child) {
    Network network = tree.network();
    String from = ProblemText.id(network, parent);
    String to = ProblemText.id(network, child);
    if (parent == child) {
      return Optional.of("a node cannot be its own parent");
    }
    if (child == network.source()) {
      return Optional.of(to + " is the source, which has no parent");
    }
    if (!network.node(parent).alive() || !network.node(child).alive()) {
      return Optional.of((network.node(parent).alive() ? to : from) + " is dead");
    }
    if (Double.isInfinite(network.cost(parent, child))) {
      return Optional.of(
          Double.isInfinite(network.distance(parent, child))
              ? "the table of links has none"
              : to + " is out of the range of " + from);
    }
    return tree.subtree(child).get(parent)
        ? Optional.of(
            "%1$s hears the broadcast through %2$s, so it would close a cycle. Give %1$s another parent first"
                .formatted(from, to))
        : Optional.empty();
  }

  /** Takes away the links into these nodes. */
  public static HandEdit unlink(BroadcastTree tree, Set<Integer> nodes) {
    int[] parents = tree.parents();
    nodes.forEach(node -> parents[node] = NONE);
    return new HandEdit(
        "Unlinked " + names(tree.network(), nodes),
        BroadcastTree.of(tree.network(), parents),
        Scope.LINKS);
  }

  /** "A, B", or "12 nodes". */
  public static String names(Network network, Set<Integer> nodes) {
    return nodes.size() > MOST_NAMED
        ? Figures.count(nodes.size(), "node")
        : ProblemText.ids(network, nodes.stream().sorted().toList());
  }

  /** The timeline notes a change of the network, except while a sheet is first being drawn. */
  public Document applyTo(Document before, Algorithm repairRule, double seconds) {
    Optional<Repair> repair =
        scope == Scope.NODES && before.tree().spans() && !tree.spans()
            ? Optional.of(Repair.of(tree, repairRule, before.result().setup().seed()))
            : Optional.empty();
    Result result =
        scope == Scope.EVERYTHING
            ? BlankSheet.result(tree.network())
            : repair.map(Repair::result).orElseGet(() -> Result.of(tree, Result.BY_HAND));
    boolean noted =
        scope != Scope.LINKS
            && !(before.events().isEmpty() && BlankSheet.wasDrawnOnOne(before.network()));
    List<Event> events =
        noted
            ? before
                .after(
                    new Event(Event.Kind.CHANGE, action, seconds, result.tree().energy()), result)
                .events()
            : before.events();
    return new Document(
        result, events, before.nextRun(), repair.map(Repair::links).orElse(List.of()));
  }
}
