package meb.solve.construct;

import static meb.model.BroadcastTree.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.model.Network;

/**
 * The source's tree and the parts cut off from it, with the tree's cheapest offer for each part's
 * root kept up to date. Joining r parts among n nodes takes O(r n) time and O(n) memory.
 */
final class Forest {
  private final Network network;
  private final int[] parents;
  private final double[] powers;
  private final boolean[] cutOff;
  private final Offers offers;

  /** The members of each cut-off part, as a chain that starts at its root. */
  private final int[] nextInPart;

  /** The first {@code rootCount} are the roots still cut off, in node order. */
  private final int[] roots;

  private int rootCount;

  Forest(BroadcastTree start) {
    network = start.network();
    parents = start.parents();
    powers = IntStream.range(0, parents.length).mapToDouble(start::power).toArray();
    cutOff = new boolean[parents.length];
    start.unreached().forEach(node -> cutOff[node] = true);
    roots =
        IntStream.range(0, parents.length).filter(i -> cutOff[i] && parents[i] == NONE).toArray();
    rootCount = roots.length;
    nextInPart = chainParts();
    offers = new Offers(parents.length);
    IntStream.range(0, parents.length).filter(start::reaches).forEach(this::bid);
  }

  /** Puts each cut-off node into the chain of its root. */
  private int[] chainParts() {
    int[] next = new int[parents.length];
    Arrays.fill(next, NONE);
    int[] rootOf = parents.clone();
    for (int node = 0; node < parents.length; node++) {
      if (cutOff[node] && parents[node] != NONE) {
        while (parents[rootOf[node]] != NONE) {
          rootOf[node] = rootOf[rootOf[node]];
        }
        next[node] = next[rootOf[node]];
        next[rootOf[node]] = node;
      }
    }
    return next;
  }

  private void bid(int from) {
    double power = powers[from];
    for (int i = 0; i < rootCount; i++) {
      offers.consider(roots[i], from, network.cost(from, roots[i]), power);
    }
  }

  /** Links a root to the tree; its whole part comes along. */
  void join(Link link) {
    int position = Arrays.binarySearch(roots, 0, rootCount, link.child());
    rootCount--;
    System.arraycopy(roots, position + 1, roots, position, rootCount - position);
    parents[link.child()] = link.parent();
    double cost = network.cost(link.parent(), link.child());
    if (cost > powers[link.parent()]) {
      powers[link.parent()] = cost;
      bid(link.parent());
    }
    for (int node = link.child(); node != NONE; node = nextInPart[node]) {
      cutOff[node] = false;
      bid(node);
    }
  }

  /** The link of least extra power. */
  Link cheapestJoin() {
    return cheapestJoin(root -> true).orElseThrow();
  }

  /** The link of least extra power to a root that is {@code eligible}. */
  Optional<Link> cheapestJoin(IntPredicate eligible) {
    int best = NONE;
    for (int i = 0; i < rootCount; i++) {
      int root = roots[i];
      if ((best == NONE || offers.undercuts(root, offers, best)) && eligible.test(root)) {
        best = root;
      }
    }
    return best == NONE ? Optional.empty() : Optional.of(new Link(offers.bidder(best), best));
  }

  /** The tree's cheapest offer for each root. */
  Offers offers() {
    return offers;
  }

  Network network() {
    return network;
  }

  double power(int node) {
    return powers[node];
  }

  boolean isCutOff(int node) {
    return cutOff[node];
  }

  boolean isWhole() {
    return rootCount == 0;
  }

  double energy() {
    return Arrays.stream(powers).sum();
  }

  BroadcastTree toTree() {
    return BroadcastTree.of(network, parents);
  }
}
