package meb.lab.beam;

import java.util.List;
import meb.model.BroadcastTree;

/** A tree with each node's beam. Its energy is that of the beams, not that of the tree's discs. */
public record BeamTree(BroadcastTree tree, double minWidth, List<Beam> beams) {
  public double energy() {
    return beams.stream().mapToDouble(Beam::power).sum();
  }
}
