package meb.solve.auto;

import static meb.solve.search.LinkCosts.SOURCE;

import java.util.Arrays;
import meb.solve.search.CompactNetwork;

/** A spanning tree of a network too large for tables, as parents and powers. Never changed. */
final class ParentArrayTree {
  final CompactNetwork network;
  final int[] parents;
  final double[] powers;
  final boolean[] needed;
  final double cost;

  ParentArrayTree(CompactNetwork network, int[] parents) {
    this.network = network;
    this.parents = parents;
    powers = network.powers(parents);
    needed = network.needed(parents);
    cost = Arrays.stream(powers).sum();
  }

  /** Whether the way up from {@code node} ends at the source, rather than going round. */
  static boolean leadsToSource(int[] parents, int node) {
    int above = node;
    for (int hops = 0; hops < parents.length && above != SOURCE; hops++) {
      above = parents[above];
    }
    return above == SOURCE;
  }
}
