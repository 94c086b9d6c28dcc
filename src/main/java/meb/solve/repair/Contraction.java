package meb.solve.repair;

import static meb.model.BroadcastTree.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.InputException;
import meb.model.LinkTable;
import meb.model.Network;
import meb.model.Node;

/**
 * The repair that keeps every link, as the ordinary problem on a smaller table. A part can be
 * entered only at its root, and a link costs its extra power. The root then reaches the part's
 * other senders for nothing, so each keeps a disc of its own. A sender is left out if others of its
 * part, or of the source's, do all that it can for no more. O(n parts senders).
 *
 * <p>In a multicast, a link that leads to no receiver is not paid for unless the repair uses it.
 * The node below it is a part of its own, which only its parent can enter.
 */
final class Contraction {
  private final SurvivingLinks surviving;
  private final Network network;

  /** For each node the root of its part, or {@code NONE} if no tree can hold it. */
  private final int[] rootOf;

  /** Whether a receiver hangs on the node, so that every repair has it. */
  private final boolean[] committed;

  private final double[] powers;
  private final int[] roots;
  private final double maxExtra;

  /** The table's nodes: the source, the roots, and then the other senders. */
  private final List<Integer> kept = new ArrayList<>();

  /**
   * {@code known} keeps every link; a link that alone would cost more than its repair is left out.
   */
  Contraction(SurvivingLinks surviving, BroadcastTree known) {
    this.surviving = surviving;
    BroadcastTree damaged = surviving.damaged();
    network = damaged.network();
    committed = new boolean[network.size()];
    committed[network.source()] = true;
    powers = new double[network.size()];
    network.living().filter(network::needs).forEach(this::commit);
    maxExtra = known.energy() * (1 + Energies.TOLERANCE) - fixedEnergy();
    rootOf = new int[network.size()];
    int[] depths = damaged.depths();
    IntStream.range(0, network.size())
        .boxed()
        .sorted(Comparator.comparingInt(node -> depths[node]))
        .forEach(
            node ->
                rootOf[node] =
                    !network.canReach(node)
                        ? NONE
                        : committed[node] && damaged.parent(node) != NONE
                            ? rootOf[damaged.parent(node)]
                            : node);
    roots =
        network.living().filter(node -> rootOf[node] == node && node != network.source()).toArray();
    keep(network.source());
    Arrays.stream(roots).forEach(this::keep);
    keepUndominatedSenders();
  }

  private void commit(int receiver) {
    for (int node = receiver;
        node != NONE && !committed[node];
        node = surviving.damaged().parent(node)) {
      committed[node] = true;
      int parent = surviving.damaged().parent(node);
      if (parent != NONE) {
        powers[parent] = Math.max(powers[parent], network.cost(parent, node));
      }
    }
  }

  /** What the surviving links cost; the table's energies come on top. */
  double fixedEnergy() {
    return Arrays.stream(powers).sum();
  }

  private void keep(int node) {
    kept.add(node);
    if (kept.size() > LinkTable.MAX_NODES) {
      throw new InputException(
          "the tree fell into too many parts to search for the best repair; use cip instead");
    }
  }

  private double extraPower(int sender, int root) {
    if (rootOf[sender] == root) {
      return 0;
    }
    double extra = Math.max(0, network.cost(sender, root) - powers[sender]);
    return extra > maxExtra || surviving.isChange(sender, root) ? LinkTable.NO_LINK : extra;
  }

  private double[] extraPowers(int sender) {
    return Arrays.stream(roots).mapToDouble(root -> extraPower(sender, root)).toArray();
  }

  /** Those nearest to a root come first, since they are the likeliest to dominate. */
  private void keepUndominatedSenders() {
    double[] least = new double[network.size()];
    List<Integer> senders = new ArrayList<>();
    for (int node = 0; node < network.size(); node++) {
      int sender = node;
      if (rootOf[sender] != NONE && rootOf[sender] != sender) {
        least[sender] =
            Arrays.stream(roots)
                .filter(root -> root != rootOf[sender])
                .mapToDouble(root -> extraPower(sender, root))
                .min()
                .orElse(LinkTable.NO_LINK);
        senders.add(sender);
      }
    }
    senders.removeIf(sender -> least[sender] == LinkTable.NO_LINK);
    senders.sort(Comparator.comparingDouble(sender -> least[sender]));
    List<double[]> rows = new ArrayList<>(kept.stream().map(this::extraPowers).toList());
    for (int sender : senders) {
      double[] row = extraPowers(sender);
      List<double[]> rivals =
          IntStream.range(0, kept.size())
              .filter(
                  i ->
                      rootOf[kept.get(i)] == rootOf[sender]
                          || rootOf[kept.get(i)] == network.source())
              .mapToObj(rows::get)
              .toList();
      if (!isDominated(sender, row, rivals)) {
        keep(sender);
        rows.add(row);
      }
    }
  }

  /** Whether, for each of the sender's discs, one rival covers the same roots for no more. */
  private boolean isDominated(int sender, double[] row, List<double[]> rivals) {
    int[] byPrice =
        IntStream.range(0, roots.length)
            .filter(i -> roots[i] != rootOf[sender] && row[i] < LinkTable.NO_LINK)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> row[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] rivalPrices = new double[rivals.size()];
    for (int root : byPrice) {
      double cheapest = LinkTable.NO_LINK;
      for (int rival = 0; rival < rivalPrices.length; rival++) {
        rivalPrices[rival] = Math.max(rivalPrices[rival], rivals.get(rival)[root]);
        cheapest = Math.min(cheapest, rivalPrices[rival]);
      }
      if (cheapest > row[root]) {
        return false;
      }
    }
    return true;
  }

  Network table() {
    double[][] costs = new double[kept.size()][kept.size()];
    List<Node> nodes = new ArrayList<>();
    Set<Integer> receivers = new HashSet<>();
    for (int from = 0; from < kept.size(); from++) {
      int sender = kept.get(from);
      nodes.add(new Node(network.node(sender).id(), 0, 0));
      if (committed[sender]) {
        receivers.add(from);
      }
      for (int to = 0; to < kept.size(); to++) {
        int listener = kept.get(to);
        costs[from][to] =
            to > 0 && to <= roots.length
                ? extraPower(sender, listener)
                : rootOf[listener] == sender ? 0 : LinkTable.NO_LINK;
      }
    }
    return Network.of(network.name(), nodes)
        .withTable(new LinkTable(LinkTable.Meaning.COSTS, costs))
        .withReceivers(receivers);
  }

  /** The repair that a tree of the table stands for. */
  BroadcastTree expand(BroadcastTree contracted) {
    int[] parents = surviving.damaged().parents();
    for (int root = 1; root <= roots.length; root++) {
      parents[kept.get(root)] = contracted.reaches(root) ? kept.get(contracted.parent(root)) : NONE;
    }
    for (int node = 0; node < parents.length; node++) {
      parents[node] = rootOf[node] == NONE ? NONE : parents[node];
    }
    return BroadcastTree.of(network, parents).pruned();
  }
}
