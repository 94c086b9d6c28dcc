package meb.solve.construct;

import static meb.model.BroadcastTree.NONE;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import meb.model.BroadcastTree;
import meb.model.Link;
import meb.model.Network;
import meb.solve.Step;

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

  // The children that each node had at the start.
  private final int[] firstChild;
  private final int[] nextSibling;

  /** The first {@code reachedCount} are the nodes of the tree, in the order of their arrival. */
  private final int[] reached;

  private int reachedCount;

  /** Each cut-off node's root, worked out when first asked for. */
  private int[] partOf = new int[0];

  /** The first {@code rootCount} are the roots still cut off, in node order. */
  private final int[] roots;

  private int rootCount;

  private int receiversLeft;

  Forest(BroadcastTree start) {
    network = start.network();
    parents = start.parents();
    powers = new double[parents.length];
    cutOff = new boolean[parents.length];
    for (int node = 0; node < parents.length; node++) {
      // A node that nothing can reach has nothing to send.
      powers[node] = network.canReach(node) ? start.power(node) : 0;
      parents[node] =
          parents[node] != NONE && network.canReach(parents[node]) ? parents[node] : NONE;
      cutOff[node] = node != network.source() && network.canReach(node);
      receiversLeft += network.needs(node) ? 1 : 0;
    }
    roots =
        IntStream.range(0, parents.length).filter(i -> cutOff[i] && parents[i] == NONE).toArray();
    rootCount = roots.length;
    firstChild = new int[parents.length];
    Arrays.fill(firstChild, NONE);
    nextSibling = new int[parents.length];
    for (int child = 0; child < parents.length; child++) {
      if (parents[child] != NONE) {
        nextSibling[child] = firstChild[parents[child]];
        firstChild[parents[child]] = child;
      }
    }
    reached = new int[parents.length];
    offers = new Offers(parents.length);
    reach(network.source());
  }

  /** Lists a part's nodes as reached, parents before their children, and has them bid. */
  private void reach(int root) {
    int first = reachedCount;
    reached[reachedCount++] = root;
    for (int place = first; place < reachedCount; place++) {
      int node = reached[place];
      cutOff[node] = false;
      receiversLeft -= network.node(node).receiver() ? 1 : 0;
      bid(node);
      for (int child = firstChild[node]; child != NONE; child = nextSibling[child]) {
        reached[reachedCount++] = child;
      }
    }
  }

  /** Whether {@code node} lies in the cut-off part of {@code root}. */
  boolean isInPart(int node, int root) {
    if (partOf.length == 0) {
      partOf = partRoots();
    }
    return partOf[node] == root;
  }

  private int[] partRoots() {
    int[] result = new int[parents.length];
    Queue<Integer> waiting = new ArrayDeque<>();
    for (int i = 0; i < rootCount; i++) {
      for (waiting.add(roots[i]); !waiting.isEmpty(); ) {
        int node = waiting.remove();
        result[node] = roots[i];
        for (int child = firstChild[node]; child != NONE; child = nextSibling[child]) {
          waiting.add(child);
        }
      }
    }
    return result;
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
    reach(link.child());
  }

  /** The link of least extra power. */
  Link cheapestJoin() {
    return cheapestJoin(root -> true).orElseThrow();
  }

  /** The link of least extra power to a root that is {@code eligible}. */
  Optional<Link> cheapestJoin(IntPredicate eligible) {
    return cheapest(offers, eligible);
  }

  /** The same by other offers than those of extra power. */
  Optional<Link> cheapest(Offers given, IntPredicate eligible) {
    int best = NONE;
    for (int i = 0; i < rootCount; i++) {
      int root = roots[i];
      if ((best == NONE ? given.bidder(root) != NONE : given.undercuts(root, given, best))
          && eligible.test(root)) {
        best = root;
      }
    }
    return best == NONE ? Optional.empty() : Optional.of(new Link(given.bidder(best), best));
  }

  /** The tree's cheapest offer for each root. */
  Offers offers() {
    return offers;
  }

  int rootCount() {
    return rootCount;
  }

  int root(int place) {
    return roots[place];
  }

  int reachedCount() {
    return reachedCount;
  }

  int reached(int place) {
    return reached[place];
  }

  int parent(int node) {
    return parents[node];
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
    return receiversLeft == 0;
  }

  /** Whether the tree has some root within range. */
  boolean canJoin() {
    return !network.isLimited() || cheapestJoin(root -> true).isPresent();
  }

  /** The link of least extra power to any cut-off node, for when no root is within range. */
  Link cheapestWayIn() {
    Offers inside = new Offers(parents.length);
    int best = NONE;
    for (int node = 0; node < parents.length; node++) {
      for (int place = 0; cutOff[node] && place < reachedCount; place++) {
        inside.consider(
            node, reached[place], network.cost(reached[place], node), powers[reached[place]]);
      }
      if (inside.bidder(node) != NONE && (best == NONE || inside.undercuts(node, inside, best))) {
        best = node;
      }
    }
    return new Link(inside.bidder(best), best);
  }

  BroadcastTree toTree() {
    return BroadcastTree.of(network, parents);
  }

  /** The cheapest few of these offers. */
  List<Step.Candidate> candidates(Offers given) {
    return Step.Candidate.bestOf(
        Arrays.stream(roots, 0, rootCount)
            .filter(root -> given.bidder(root) != NONE)
            .mapToObj(given::candidate));
  }
}
