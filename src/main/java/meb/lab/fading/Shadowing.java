package meb.lab.fading;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import meb.lab.Studies;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.InputException;
import meb.model.Network;
import meb.radio.Decibels;
import meb.radio.LinkBudget;
import meb.radio.Transceiver;
import meb.solve.search.Rng;

/**
 * A tree's transmissions under log-normal shadowing. In each broadcast each directed link draws its
 * own X from a normal distribution, and works if its headroom + the margin + X is 0 dB or more.
 * Whoever hears anyone sends once; a leaf never sends. O(senders n) memory.
 */
public final class Shadowing {
  public static final int MAX_NODES = 5_000;
  public static final double USUAL_SIGMA = 4;
  public static final double MAX_SIGMA = 30;

  /** So that a link at the very edge of its range still works without fading. */
  private static final double SLACK = 10 * Math.log10(1 + Energies.TOLERANCE);

  private final BroadcastTree tree;
  private final double sigma;
  private final double[] radiated;

  /** For each node, the senders that it might hear: its parent, and then the likeliest first. */
  final int[][] senders;

  /** The headroom of each of these links. */
  final float[][] headrooms;

  public Shadowing(BroadcastTree tree, double sigma) {
    if (!(sigma >= 0 && sigma <= MAX_SIGMA)) {
      throw new InputException("sigma must be from 0 to 30 dB, not " + sigma);
    }
    Network network = tree.network();
    Studies.requireAtMost(MAX_NODES, network, "a study of fading");
    this.tree = tree;
    this.sigma = sigma;

    senders = new int[network.size()][0];
    headrooms = new float[network.size()][0];
    radiated =
        IntStream.range(0, network.size())
            .mapToDouble(
                node ->
                    tree.transmits(node)
                        ? LinkBudget.radiated(network, node, tree.criticalChild(node))
                        : 0)
            .toArray();
    int[] transmitters = network.living().filter(tree::transmits).toArray();
    network
        .living()
        .filter(node -> node != network.source())
        .forEach(node -> rankSenders(node, transmitters));
  }

  private void rankSenders(int listener, int[] transmitters) {
    double[] all = new double[senders.length];
    Arrays.stream(transmitters).forEach(sender -> all[sender] = headroom(sender, listener));
    senders[listener] =
        Arrays.stream(transmitters)
            .filter(sender -> sender != listener && all[sender] > Double.NEGATIVE_INFINITY)
            .mapToLong(
                sender ->
                    sender == tree.parent(listener)
                        ? Long.MIN_VALUE | sender
                        : sortKey(sender, all[sender]))
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
    headrooms[listener] = new float[senders[listener].length];
    for (int rank = 0; rank < senders[listener].length; rank++) {
      headrooms[listener][rank] = (float) all[senders[listener][rank]];
    }
  }

  /** Rises as the headroom falls, and ends in the sender, so that a primitive sort does it all. */
  private static long sortKey(int sender, double headroom) {
    int bits = Float.floatToIntBits((float) -headroom);
    return (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | sender;
  }

  /** By how many dB the sender's power exceeds what the link needs. */
  private double headroom(int sender, int listener) {
    Network network = tree.network();

    double needed = network.need(sender, listener);
    double range = network.node(sender).range().orElse(network.radio().maxRange());
    // What no level reaches may still be heard on a good day, but a range is a hard limit.
    if (Double.isInfinite(needed)
        || (Double.isInfinite(network.cost(sender, listener))
            && network.distance(sender, listener) > range)) {
      return Double.NEGATIVE_INFINITY;
    }
    return needed == 0
        ? Double.POSITIVE_INFINITY
        : 10 * Math.log10(radiated[sender] / needed) + SLACK;
  }

  public BroadcastTree tree() {
    return tree;
  }

  public double sigma() {
    return sigma;
  }

  /**
   * With every power raised by so many dB; relay costs are not raised. A radio draws what its next
   * level does, or its highest.
   */
  public double energy(double margin) {
    double fixed = tree.transmitterCount() * tree.network().radio().relayCost();
    Optional<Transceiver> radio = Transceiver.of(tree.network());
    if (radio.isPresent()) {
      return fixed
          + Arrays.stream(radiated)
              .filter(power -> power > 0)
              .map(
                  power ->
                      radio
                          .get()
                          .levelFor(power * Decibels.toFactor(margin))
                          .orElse(radio.get().highest())
                          .milliwatts())
              .sum();
    }
    return tree.energy() + Math.max(0, tree.energy() - fixed) * (Math.pow(10, margin / 10) - 1);
  }

  /** One link's X in one broadcast. */
  double draw(Rng random) {
    return sigma * NormalTable.draw(random);
  }

  /** No X is larger. */
  double largestDraw() {
    return sigma * NormalTable.LARGEST;
  }

  /** The living receivers but the source, those out of reach included. */
  public IntStream receivers() {
    Network network = tree.network();
    return network
        .living()
        .filter(node -> node != network.source() && network.node(node).receiver());
  }
}
