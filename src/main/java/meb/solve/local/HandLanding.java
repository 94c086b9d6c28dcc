package meb.solve.local;

import java.util.stream.IntStream;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.model.Network;
import meb.solve.search.CompactNetwork;
import meb.solve.search.NeighbourTable;

/** PSO's landing for one node at a time, as a person would try it. O(n²) memory. */
public final class HandLanding {
  private final CompactNetwork network;
  private final WorkingTree tree;

  public HandLanding(Network real) {
    if (real.livingCount() > NeighbourTable.MAX_NODES) {
      throw new InputException("power degrees can be set on at most 2,000 nodes");
    }
    network = new CompactNetwork(real);
    tree = new WorkingTree(new NeighbourTable(network));
  }

  /** What {@code start}, which must span, becomes when a node moves to a degree. */
  public BroadcastTree land(BroadcastTree start, int node, int degree) {
    tree.load(network.parentsOf(start));
    IntStream.range(0, network.size())
        .filter(compact -> network.original(compact) == node)
        .forEach(compact -> new Landing(tree).land(compact, degree));
    return network.toTree(tree.parents());
  }
}
