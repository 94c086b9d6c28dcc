package meb.io.interpret;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import meb.io.format.Extract;
import meb.io.format.Names;
import meb.model.Bounds;
import meb.model.InputException;
import meb.model.LinkTable;
import meb.model.Node;
import meb.text.Decimals;

/** Gives the nodes of a table of links their places in the picture. */
final class Placement {
  private Placement() {}

  static NodeCollector place(
      Extract.Matrix matrix,
      LinkValues.Result links,
      Optional<NodeCollector> positions,
      Notes notes) {
    List<Node> nodes;
    if (positions.isPresent()) {
      nodes = at(matrix, links.table(), positions.get(), notes);
      notes.remark("The positions only draw the picture; the costs are those of the links.");
    } else {
      nodes = Embedding.place(links.table(), matrix.ids(), links.holds().isDecibels());
      notes.remark(
          "The file gives no places, so the picture is only a layout (--positions FILE gives"
              + " them).");
    }
    NodeCollector collector = new NodeCollector(matrix.named());
    for (int index = 0; index < nodes.size(); index++) {
      Node node = nodes.get(index);
      collector.add(matrix.lines().get(index), () -> node);
    }
    return collector;
  }

  private static List<Node> at(
      Extract.Matrix matrix, LinkTable table, NodeCollector positions, Notes notes) {
    List<String> ids = matrix.ids();
    Map<String, Node> byId = new LinkedHashMap<>();
    positions.nodes().forEach(node -> byId.put(node.id(), node));
    if (!byId.keySet().containsAll(ids)
        && byId.size() == ids.size()
        && !(matrix.named() && positions.isNamed())) {
      return inOrder(matrix, positions.nodes(), notes);
    }
    List<String> unplaced = ids.stream().filter(id -> !byId.containsKey(id)).toList();
    if (unplaced.size() == ids.size()) {
      throw new InputException(
          "none of the links' nodes (%s) is among the positions (%s)"
              .formatted(Names.some(ids), Names.some(List.copyOf(byId.keySet()))));
    }
    Set<String> linked = Set.copyOf(ids);
    List<String> unlinked = byId.keySet().stream().filter(id -> !linked.contains(id)).toList();
    if (!unlinked.isEmpty()) {
      notes.warn("Left out, since they have a position but no link: " + Names.some(unlinked) + ".");
    }
    if (!unplaced.isEmpty()) {
      notes.warn("Drawn beside a neighbour, for want of a position: " + Names.some(unplaced) + ".");
    }
    double step = Math.max(1e-9, Bounds.around(positions.nodes()).diagonal() / 20);
    return IntStream.range(0, ids.size())
        .mapToObj(
            index -> {
              Node own = byId.get(ids.get(index));
              if (own != null) {
                return new Node(own.id(), own.x(), own.y());
              }
              Node near = nearest(index, ids, table, byId);
              return new Node(
                  ids.get(index),
                  near.x() + step * StrictMath.cos(2.4 * index),
                  near.y() + step * StrictMath.sin(2.4 * index));
            })
        .toList();
  }

  private static Node nearest(
      int node, List<String> ids, LinkTable table, Map<String, Node> placed) {
    return IntStream.range(0, ids.size())
        .filter(other -> placed.containsKey(ids.get(other)))
        .boxed()
        .min(
            Comparator.comparingDouble(
                other -> Math.min(table.value(node, other), table.value(other, node))))
        .map(other -> placed.get(ids.get(other)))
        .orElseThrow();
  }

  /** One of the two files has no ids. Numbers go by their value, and names as they come. */
  private static List<Node> inOrder(Extract.Matrix matrix, List<Node> places, Notes notes) {
    List<String> sorted =
        matrix.ids().stream()
            .sorted(Comparator.comparingDouble(id -> Decimals.parse(id).orElse(0)))
            .toList();
    notes.warn("The positions were matched to the nodes by their order, since the ids differ.");
    return matrix.ids().stream()
        .map(
            id -> {
              Node place = places.get(sorted.indexOf(id));
              return new Node(matrix.named() ? id : place.id(), place.x(), place.y());
            })
        .toList();
  }
}
