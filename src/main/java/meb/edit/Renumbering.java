package meb.edit;

import static meb.model.BroadcastTree.NONE;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import meb.model.Link;
import meb.model.Network;

/** Where the nodes of one network are in another, which deleting or undoing it has renumbered. */
public final class Renumbering {
  private final int[] indices;

  /** Nodes are told by their ids. One whose id has made way for a new id has been renamed. */
  public Renumbering(Network before, Network after) {
    Map<String, Integer> byId = new HashMap<>();
    IntStream.range(0, after.size()).forEach(node -> byId.put(after.node(node).id(), node));
    indices =
        before.nodes().stream().mapToInt(node -> byId.getOrDefault(node.id(), NONE)).toArray();
    BitSet taken = new BitSet();
    IntStream.of(indices).filter(node -> node != NONE).forEach(taken::set);
    for (int node = 0; node < indices.length; node++) {
      if (indices[node] == NONE && before.size() == after.size() && !taken.get(node)) {
        indices[node] = node;
      }
    }
  }

  /** {@code NONE} for a node that is gone. */
  public int of(int node) {
    return node < 0 || node >= indices.length ? NONE : indices[node];
  }

  public List<Integer> ofNodes(Collection<Integer> nodes) {
    return nodes.stream().map(this::of).filter(node -> node != NONE).toList();
  }

  public List<Link> ofLinks(List<Link> links) {
    return links.stream()
        .map(link -> new Link(of(link.parent()), of(link.child())))
        .filter(link -> link.parent() != NONE && link.child() != NONE)
        .toList();
  }
}
