package meb.solve.auto;

import static meb.model.BroadcastTree.NONE;

import java.util.BitSet;
import java.util.Optional;
import meb.solve.search.CompactNetwork;
import meb.solve.search.Rng;

/**
 * Lays large discs over a tree of small ones, where one costs less than all that it silences. With
 * alpha 2 that is so wherever a disc lies within the network, and no local change could find it.
 * O(n) for each of a fixed number of random centres.
 */
final class LargeDiscInsertion {
  private static final int CENTRES = 400;
  private static final int RINGS = 512;

  /** Patches will make the small discs cheaper too, so a large one must beat this share of them. */
  private static final double DISCOUNT = 0.85;

  private final CompactNetwork network;
  private final Rng random;
  private final BitSet placed = new BitSet();

  private record Disc(int centre, double power, double gain) {}

  LargeDiscInsertion(CompactNetwork network, Rng random) {
    this.network = network;
    this.random = random;
  }

  /** The tree with one more large disc; empty when no more pays. */
  Optional<ParentArrayTree> addOne(ParentArrayTree tree) {
    Disc best = new Disc(NONE, 0, 1e-3 * tree.cost);
    for (int i = 0; i < CENTRES; i++) {
      Disc disc = bestAround(random.nextInt(network.size()), tree);
      best = disc.gain > best.gain ? disc : best;
    }
    if (best.centre == NONE) {
      return Optional.empty();
    }
    placed.set(best.centre);
    return Optional.of(adopt(tree, best)).filter(next -> next.cost < tree.cost);
  }

  private Disc bestAround(int centre, ParentArrayTree tree) {
    double[] silenced = new double[RINGS + 1];
    double[] price = new double[RINGS + 1];
    double across = network.costAcross();
    for (int node = 0; node < network.size(); node++) {
      if (tree.powers[node] > 0 && !placed.get(node)) {
        double cost = network.cost(centre, node);
        if (cost <= across) {
          int ring = (int) (Math.sqrt(cost / across) * RINGS);
          silenced[ring] += tree.powers[node];
          price[ring] = Math.max(price[ring], cost);
        }
      }
    }
    Disc best = new Disc(centre, 0, 0);
    double total = 0;
    for (int ring = 0; ring <= RINGS; ring++) {
      total += silenced[ring];
      if (silenced[ring] > 0 && DISCOUNT * total - price[ring] > best.gain && !placed.get(centre)) {
        best = new Disc(centre, price[ring], DISCOUNT * total - price[ring]);
      }
    }
    return best;
  }

  private ParentArrayTree adopt(ParentArrayTree tree, Disc disc) {
    BitSet pathToSource = new BitSet();
    for (int node = disc.centre; node != NONE; node = tree.parents[node]) {
      pathToSource.set(node);
    }
    int[] parents = tree.parents.clone();
    for (int node = 0; node < parents.length; node++) {
      if (!pathToSource.get(node) && network.cost(disc.centre, node) <= disc.power) {
        parents[node] = disc.centre;
      }
    }
    return new ParentArrayTree(network, parents);
  }
}
