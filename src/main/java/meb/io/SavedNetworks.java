package meb.io;

import static java.util.Objects.requireNonNullElse;
import static meb.model.BroadcastTree.NONE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.io.SavedForm.SavedNode;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.model.LinkTable;
import meb.model.Network;
import meb.model.Node;
import meb.text.Decimals;
import meb.text.Figures;
import meb.variant.Variant;
import meb.variant.Variants;

/** Translates between a tree with its network and their part of the saved form. */
final class SavedNetworks {
  private static final String GAP = "-";

  private SavedNetworks() {}

  static SavedNode savedNode(BroadcastTree tree, int index) {
    Network network = tree.network();
    Node node = network.node(index);
    return new SavedNode(
        node.id(),
        node.x(),
        node.y(),
        node.z() == 0 ? null : node.z(),
        tree.parent(index) == NONE ? null : network.node(tree.parent(index)).id(),
        tree.power(index),
        node.alive(),
        SavedForms.boxed(node.range()),
        node.receiver() ? null : Boolean.FALSE,
        network.table().map(table -> row(table, index)).orElse(null));
  }

  private static String row(LinkTable table, int from) {
    return IntStream.range(0, table.size())
        .mapToDouble(to -> table.value(from, to))
        .mapToObj(value -> Double.isFinite(value) ? Figures.plain(value) : GAP)
        .collect(Collectors.joining(" "));
  }

  static BroadcastTree tree(SavedForm form, Variant.SavedFields fields) {
    Network.requireWithinLimit(form.nodes().size());
    List<Node> nodes =
        form.nodes().stream()
            .map(
                n ->
                    new Node(
                        n.id(),
                        n.x(),
                        n.y(),
                        requireNonNullElse(n.z(), 0.0),
                        n.alive(),
                        SavedForms.unboxed(n.range()),
                        requireNonNullElse(n.receiver(), true)))
            .toList();
    Map<String, Integer> indices = new HashMap<>();
    for (int index = 0; index < nodes.size(); index++) {
      if (indices.put(nodes.get(index).id(), index) != null) {
        throw new InputException("the id " + nodes.get(index).id() + " is used twice");
      }
    }
    Network network =
        Network.of(form.name(), nodes, indexOf(indices, form.source(), "the source"), form.alpha());
    if (form.linkValues() != null) {
      LinkTable.requireWithinLimit(nodes.size());
      network =
          network.withTable(
              new LinkTable(
                  form.linkValues(),
                  form.nodes().stream().map(SavedNetworks::links).toArray(double[][]::new)));
    }
    for (Variant variant : Variants.ALL) {
      network = variant.restored(network, fields);
    }
    return BroadcastTree.of(
        network,
        form.nodes().stream()
            .mapToInt(
                n ->
                    n.parent() == null
                        ? NONE
                        : indexOf(indices, n.parent(), "the parent of " + n.id()))
            .toArray());
  }

  private static double[] links(SavedNode node) {
    return Stream.of(requireNonNullElse(node.links(), "").split(" ", LinkTable.MAX_NODES + 1))
        .mapToDouble(
            value ->
                value.equals(GAP)
                    ? LinkTable.NO_LINK
                    : Decimals.parse(value)
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "the links of node " + node.id() + " are not all numbers")))
        .toArray();
  }

  private static int indexOf(Map<String, Integer> indices, String id, String role) {
    Integer index = indices.get(id);
    if (index == null) {
      throw new InputException(role + " is " + id + ", but no node has that id");
    }
    return index;
  }
}
