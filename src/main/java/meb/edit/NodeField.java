package meb.edit;

import static meb.model.BroadcastTree.NONE;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.model.Network;
import meb.model.Node;
import meb.text.Figures;
import meb.text.TypedNumber;
import meb.variant.ProblemText;

/** What can be typed for a node. */
public enum NodeField {
  ID("Id"),
  X("X"),
  Y("Y"),
  HEIGHT("Height"),
  MAX_RANGE("Max range"),
  PARENT("Parent");

  private final String label;

  NodeField(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** As one would type it; empty for no range of its own, and for no parent. */
  public String text(BroadcastTree tree, int index) {
    Node node = tree.network().node(index);
    return switch (this) {
      case ID -> node.id();
      case X -> Figures.plain(node.x());
      case Y -> Figures.plain(node.y());
      case HEIGHT -> Figures.plain(node.z());
      case MAX_RANGE -> node.range().isPresent() ? Figures.plain(node.range().getAsDouble()) : "";
      case PARENT -> tree.parent(index) == NONE ? "" : tree.network().node(tree.parent(index)).id();
    };
  }

  /** A text that will not do is refused with the reason. */
  public HandEdit set(BroadcastTree tree, int index, String text) {
    Network network = tree.network();
    Node node = network.node(index);
    String action =
        "Set the %s of %s to %s"
            .formatted(
                noun(),
                ProblemText.id(network, index),
                text.isEmpty() ? "none" : Figures.shortened(text, 24));
    Function<Node, HandEdit> becoming =
        other -> HandEdit.replace(action, tree, Map.of(index, other));
    return switch (this) {
      case ID -> becoming.apply(HandEdit.renamed(node, freeId(network, index, text)));
      case X -> becoming.apply(node.movedTo(number(text), node.y()));
      case Y -> becoming.apply(node.movedTo(node.x(), number(text)));
      case HEIGHT -> becoming.apply(node.withHeight(number(text)));
      case MAX_RANGE ->
          becoming.apply(
              node.withRange(
                  text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(number(text))));
      case PARENT ->
          text.isEmpty()
              ? HandEdit.unlink(tree, Set.of(index))
              : HandEdit.link(tree, parent(network, text), index);
    };
  }

  private String noun() {
    return label.toLowerCase(Locale.ROOT);
  }

  private double number(String text) {
    return TypedNumber.parse(text)
        .orElseThrow(() -> new InputException(noun() + " must be a number"));
  }

  private static String freeId(Network network, int index, String id) {
    if (find(network, id).filter(other -> other != index).isPresent()) {
      throw new InputException("the id " + Figures.shortened(id, 24) + " is taken");
    }
    return id;
  }

  private static int parent(Network network, String id) {
    return find(network, id)
        .orElseThrow(() -> new InputException("no node has the id " + Figures.shortened(id, 24)));
  }

  private static Optional<Integer> find(Network network, String id) {
    return IntStream.range(0, network.size())
        .filter(node -> network.node(node).id().equals(id))
        .boxed()
        .findFirst();
  }
}
