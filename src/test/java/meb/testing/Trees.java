package meb.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import meb.model.BroadcastTree;
import meb.model.Network;
import meb.model.Node;

/** Checks trees from their parents and coordinates alone. */
public final class Trees {
  private Trees() {}

  /** Every living node has a path to the source, no dead one has a link, and the energy is true. */
  public static void assertSpansAtStatedEnergy(BroadcastTree tree) {
    Network network = tree.network();
    double[] powers = new double[network.size()];
    for (int child = 0; child < network.size(); child++) {
      Node node = network.node(child);
      if (!node.alive() || child == network.source()) {
        assertThat(tree.parent(child)).isEqualTo(BroadcastTree.NONE);
        continue;
      }
      int above = child;
      for (int hops = 0;
          hops < network.size() && tree.parent(above) != BroadcastTree.NONE;
          hops++) {
        above = tree.parent(above);
      }
      assertThat(above).as("root above %s in %s", node.id(), network).isEqualTo(network.source());
      Node parent = network.node(tree.parent(child));
      assertThat(parent.alive()).isTrue();
      double cost =
          Math.pow(Math.hypot(node.x() - parent.x(), node.y() - parent.y()), network.alpha());
      powers[tree.parent(child)] = Math.max(powers[tree.parent(child)], cost);
    }
    assertSameEnergy(tree.energy(), Arrays.stream(powers).sum());
  }

  /** Equal within a relative 1e-9. */
  public static void assertSameEnergy(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-7));
  }
}
