package meb.solve.auto;

import static meb.model.BroadcastTree.NONE;
import static meb.solve.search.LinkCosts.SOURCE;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import meb.model.Energies;
import meb.solve.search.CompactNetwork;
import meb.solve.search.Rng;

/**
 * Simulated annealing on the routes of a large multicast, which are too long for a patch to change.
 * A move ruins the tree around one node and joins the pieces again by cheapest paths, after
 * Takahashi and Matsuyama 1980, under slightly blurred costs. A piece may be entered at any node.
 * Idle nodes have no parent here. The start has a receiver. O(n log n) a move.
 */
final class Rerouting {
  /** A move cuts the links into at most this many nodes; most of them are idle anyway. */
  private static final int MOST_CUTS = 12;

  /** How many steps among nearest nodes lead from a move's centre to a place near it. */
  private static final int STEPS_AWAY = 4;

  /** A link seems up to this share dearer than it is. */
  private static final double BLUR = 0.5;

  /** The starting temperature, in units of the cost for each receiver. */
  private static final double INITIAL_TEMPERATURE = 0.1;

  private record Label(double distance, int node) implements Comparable<Label> {
    @Override
    public int compareTo(Label other) {
      return Double.compare(distance, other.distance);
    }
  }

  private final CompactNetwork network;
  private final NearestNodes nearest;
  private final Rng random;
  private final int[] receivers;

  private int[] accepted;
  private double acceptedCost;
  private int[] best;
  private double bestCost;

  // The tree that a move works on.
  private int[] parents;
  private final double[] powers;
  private final boolean[] needed;
  private final boolean[] attached;
  private final int[] childCounts;
  private final int[] lastChildren;

  // Dijkstra's search from all attached nodes.
  private final PriorityQueue<Label> queue = new PriorityQueue<>();
  private final double[] distances;
  private final int[] previous;
  private final double[] blur;

  Rerouting(ParentArrayTree start, NearestNodes nearest, Rng random) {
    network = start.network;
    this.nearest = nearest;
    this.random = random;
    int size = network.size();
    receivers = IntStream.range(SOURCE + 1, size).filter(network::isReceiver).toArray();
    powers = new double[size];
    needed = new boolean[size];
    attached = new boolean[size];
    childCounts = new int[size];
    lastChildren = new int[size];
    distances = new double[size];
    previous = new int[size];
    blur = new double[size];
    parents = start.parents.clone();
    acceptedCost = prune();
    accepted = parents;
    best = parents;
    bestCost = acceptedCost;
  }

  /** {@code heat} falls from 1 to 0 over a run. */
  void anneal(int moves, double heat) {
    for (int move = 0; move < moves; move++) {
      double temperature = heat * INITIAL_TEMPERATURE * acceptedCost / receivers.length;
      double limit = acceptedCost - temperature * StrictMath.log(1 - random.nextDouble());
      parents = accepted.clone();
      double cost = ruinAndRejoin(limit);
      if (cost <= limit) {
        accepted = parents;
        acceptedCost = cost;
      }
      if (Energies.lower(acceptedCost, bestCost)) {
        best = accepted;
        bestCost = acceptedCost;
      }
    }
  }

  double bestCost() {
    return bestCost;
  }

  int[] bestParents() {
    return best.clone();
  }

  /** Returns the new cost; infinite if the pieces cannot be joined for about the limit. */
  private double ruinAndRejoin(double limit) {
    int centre = random.nextInt(parents.length);
    while (parents[centre] == NONE) {
      centre = random.nextInt(parents.length);
    }
    parents[centre] = NONE;
    for (int tries = random.nextInt(MOST_CUTS); tries > 0; tries--) {
      parents[somewhereNear(centre)] = NONE;
    }
    double allowance = (limit - prune()) * (1 + BLUR);
    if (random.nextInt(2) == 0) {
      // A waypoint, which may become a junction that no cheapest path would have led to.
      needed[somewhereNear(centre)] = true;
    }
    return rejoin(allowance) ? prune() : Double.POSITIVE_INFINITY;
  }

  private int somewhereNear(int centre) {
    int node = centre;
    for (int step = 0; step < STEPS_AWAY; step++) {
      node = nearest.nodes[node][random.nextInt(nearest.nodes[node].length)];
    }
    return node;
  }

  /** Drops the links that lie between no two receivers, and returns the cost of the rest. */
  private double prune() {
    Arrays.fill(childCounts, 0);
    Arrays.fill(needed, false);
    needed[SOURCE] = true;
    for (int receiver : receivers) {
      for (int node = receiver; node != NONE && !needed[node]; node = parents[node]) {
        needed[node] = true;
        if (parents[node] != NONE) {
          childCounts[parents[node]]++;
          lastChildren[parents[node]] = node;
        }
      }
    }
    for (int node = SOURCE + 1; node < parents.length; node++) {
      if (needed[node] && parents[node] == NONE) {
        dropStem(node);
      }
    }
    Arrays.fill(powers, 0);
    double cost = 0;
    for (int node = 0; node < parents.length; node++) {
      if (!needed[node]) {
        parents[node] = NONE;
      } else if (parents[node] != NONE) {
        cost += cover(parents[node], node);
      }
    }
    return cost;
  }

  /** A loose piece needs nothing above its first receiver or junction. */
  private void dropStem(int root) {
    for (int node = root;
        childCounts[node] == 1 && !network.isReceiver(node);
        node = lastChildren[node]) {
      needed[node] = false;
      parents[lastChildren[node]] = NONE;
    }
  }

  /** Returns the extra power. */
  private double cover(int parent, int child) {
    double before = powers[parent];
    double cost = network.cost(parent, child);
    powers[parent] = Math.max(before, cost);
    return cost > before ? cost - before : 0;
  }

  /** Joins the nearest loose piece again and again; returns whether the allowance did for all. */
  private boolean rejoin(double allowance) {
    Arrays.fill(attached, false);
    Arrays.fill(distances, allowance);
    Arrays.setAll(blur, node -> 1 + BLUR * random.nextDouble());
    queue.clear();
    while (attachAndCountLoose() > 0) {
      int entry = nearestLoose();
      if (entry == NONE) {
        return false;
      }
      makeRoot(entry);
      for (int node = entry; !attached[node]; node = previous[node]) {
        needed[node] = true;
        parents[node] = previous[node];
        cover(previous[node], node);
      }
    }
    return true;
  }

  /** The search goes on from each node that has come to hear the source. */
  private int attachAndCountLoose() {
    int roots = 0;
    for (int node = 0; node < parents.length; node++) {
      roots += needed[node] && parents[node] == NONE && node != SOURCE ? 1 : 0;
    }
    for (int node = 0; node < parents.length && roots > 0; node++) {
      if (needed[node] && !attached[node]) {
        attachIfLinked(node);
      }
    }
    return roots;
  }

  private void attachIfLinked(int node) {
    int top = node;
    while (!attached[top] && parents[top] != NONE) {
      top = parents[top];
    }
    if (attached[top] || top == SOURCE) {
      for (int each = node; each != NONE && !attached[each]; each = parents[each]) {
        attached[each] = true;
        distances[each] = 0;
        relaxFrom(each);
      }
    }
  }

  private int nearestLoose() {
    for (Label label = queue.poll(); label != null; label = queue.poll()) {
      if (label.distance == distances[label.node] && !attached[label.node]) {
        if (needed[label.node]) {
          return label.node;
        }
        relaxFrom(label.node);
      }
    }
    return NONE;
  }

  private void relaxFrom(int node) {
    int[] others = nearest.nodes[node];
    for (int rank = 0; rank < others.length; rank++) {
      int other = others[rank];
      double extra = Math.max(0, nearest.costs[node][rank] - powers[node]);
      double distance = distances[node] + extra * blur[other];
      if (distance < distances[other]) {
        distances[other] = distance;
        previous[other] = node;
        queue.add(new Label(distance, other));
      }
    }
  }

  /** Turns round the links from a piece's root down to this node. */
  private void makeRoot(int entry) {
    int below = NONE;
    for (int node = entry; node != NONE; ) {
      int above = parents[node];
      parents[node] = below;
      below = node;
      node = above;
    }
  }
}
