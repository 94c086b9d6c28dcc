package meb.lab;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import meb.model.BroadcastTree;
import meb.model.Change;
import meb.model.Network;
import meb.model.Reach;
import meb.radio.BatteryCharge;
import meb.radio.Transceiver;
import meb.solve.Repair;
import meb.solve.catalogue.Catalogue;

/**
 * Broadcasts round after round, each of which takes a node's power off its charge. A node that
 * cannot pay for another round dies. It jumps from one event to the next, so rounds cost nothing.
 */
public final class Batteries {
  public static final int MAX_NODES = 400;

  private static final double USUAL_ROUNDS = 1_000;
  private static final long MOST_ROUNDS = (long) 1e15;
  private static final long ITERATIONS_PER_REBUILD = 2;

  /** A rebuild is due when a node has used this much of its charge, and of a full battery. */
  private static final double SHARE_OF_CHARGE = 0.25;

  private static final double SHARE_OF_BATTERY = 0.05;

  private final Lifetime.Strategy strategy;
  private final double battery;
  private final long seed;
  private final BooleanSupplier cancelled;
  private final double[] charges;
  private final List<Lifetime.Stage> stages = new ArrayList<>();
  private long round;

  private Batteries(
      Lifetime.Strategy strategy, int size, double battery, long seed, BooleanSupplier cancelled) {
    this.strategy = strategy;
    this.battery = battery;
    this.seed = seed;
    this.cancelled = cancelled;
    charges = new double[size];
    Arrays.fill(charges, battery);
  }

  /** One life for each strategy. Without a battery, the busiest node gets about 1,000 rounds. */
  public static List<Lifetime> compare(Network network, long seed, BooleanSupplier cancelled) {
    Studies.requireAtMost(MAX_NODES, network, "a study of batteries");
    BroadcastTree cheapest =
        Studies.optimised(
            BroadcastTree.bare(network), seed, Studies.ITERATIONS_FOR_A_START, cancelled);
    double battery =
        network
            .feature(BatteryCharge.class)
            .flatMap(charge -> Transceiver.of(network).map(charge::energy))
            .orElse(
                network
                    .radio()
                    .battery()
                    .orElse(
                        new BigDecimal(USUAL_ROUNDS * cheapest.peakPower())
                            .round(new MathContext(2))
                            .doubleValue()));
    return Stream.of(Lifetime.Strategy.values())
        .map(
            strategy ->
                new Batteries(strategy, network.size(), battery, seed, cancelled).live(cheapest))
        .toList();
  }

  private Lifetime live(BroadcastTree cheapest) {
    BroadcastTree tree = next(cheapest, Studies.ITERATIONS_FOR_A_START);
    int atFirst = served(tree);
    OptionalLong firstDeath = OptionalLong.empty();
    while (tree.energy() > 0 && round < MOST_ROUNDS && !cancelled.getAsBoolean()) {
      record(tree, served(tree));
      List<Integer> empty = drain(tree);
      firstDeath = firstDeath.isEmpty() && !empty.isEmpty() ? OptionalLong.of(round) : firstDeath;
      boolean sourceIsEmpty = empty.contains(tree.network().source());
      if (!sourceIsEmpty) {
        tree =
            next(
                Change.applyAll(empty.stream().<Change>map(Change.Kill::new).toList(), tree),
                ITERATIONS_PER_REBUILD);
      }
      if (sourceIsEmpty || 2 * served(tree) <= atFirst) {
        record(tree, sourceIsEmpty ? 0 : served(tree));
        return new Lifetime(strategy, battery, stages, firstDeath, OptionalLong.of(round));
      }
    }
    record(tree, served(tree));
    return new Lifetime(strategy, battery, stages, firstDeath, OptionalLong.empty());
  }

  private void record(BroadcastTree tree, int served) {
    stages.add(new Lifetime.Stage(round, tree, Arrays.stream(charges).boxed().toList(), served));
  }

  private static int served(BroadcastTree tree) {
    return (int)
        MassFailures.victims(tree.network())
            .filter(node -> tree.network().node(node).receiver() && tree.reaches(node))
            .count();
  }

  /** Broadcasts until something has to happen, and returns the nodes that are empty by then. */
  private List<Integer> drain(BroadcastTree tree) {
    List<Integer> payers =
        tree.network().living().filter(node -> tree.power(node) > 0).boxed().toList();
    long affordable = roundsUntil(payers, tree, node -> charges[node]);
    boolean rebuilds = strategy == Lifetime.Strategy.REBUILT && affordable > 0;
    long rounds =
        !rebuilds
            ? affordable
            : Math.min(
                affordable,
                Math.max(
                    1,
                    roundsUntil(
                        payers,
                        tree,
                        node ->
                            Math.max(
                                SHARE_OF_CHARGE * charges[node], SHARE_OF_BATTERY * battery))));
    List<Integer> empty =
        rebuilds || rounds == MOST_ROUNDS
            ? List.of()
            : payers.stream()
                .filter(node -> roundsUntil(List.of(node), tree, payer -> charges[payer]) == rounds)
                .toList();
    payers.forEach(
        node -> charges[node] = Math.max(0, charges[node] - (double) rounds * tree.power(node)));
    round += rounds;
    return empty;
  }

  private static long roundsUntil(
      List<Integer> payers, BroadcastTree tree, IntToDoubleFunction allowance) {
    return payers.stream()
        .mapToLong(node -> (long) (allowance.applyAsDouble(node) / tree.power(node) * (1 + 1e-12)))
        .reduce(MOST_ROUNDS, Math::min);
  }

  private BroadcastTree next(BroadcastTree damaged, long iterations) {
    Network network = damaged.network();
    if (strategy == Lifetime.Strategy.LEAST_ENERGY) {
      return Repair.of(damaged, Catalogue.CIP, seed).result().tree();
    }
    Network capped =
        PowerCaps.on(
            network,
            strategy == Lifetime.Strategy.CAPPED ? evenCaps(network) : capsByCharge(network));
    return Studies.optimised(
            BroadcastTree.bare(capped), seed + stages.size(), iterations, cancelled)
        .on(network);
  }

  private static IntToDoubleFunction evenCaps(Network network) {
    double cap = PowerCaps.least(network);
    return node -> cap;
  }

  /** The caps under which the first battery to give out lasts longest. */
  private IntToDoubleFunction capsByCharge(Network network) {
    Reach.Measure strain =
        (from, to) -> network.cost(from, to) / Math.max(1e-12 * battery, charges[from]);
    double most = Reach.bottleneck(network, strain, network::needs);
    return from ->
        network
            .living()
            .filter(to -> strain.of(from, to) <= most)
            .mapToDouble(to -> PowerCaps.power(network, from, to))
            .max()
            .orElse(0);
  }
}
