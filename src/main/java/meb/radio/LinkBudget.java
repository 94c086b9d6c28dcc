package meb.radio;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import meb.model.BroadcastTree;
import meb.model.Network;

/**
 * Where a link's power goes.
 *
 * @param need the power that must be radiated, the margin included
 * @param level with a radio, what the sender is set to; empty if none is enough
 * @param spare the dB by which the sender exceeds the need
 */
public record LinkBudget(
    double distance,
    List<Wall> walls,
    double need,
    Optional<Transceiver.Level> level,
    OptionalDouble spare) {
  /** If the sender served only this link. */
  public static LinkBudget of(Network network, int from, int to) {
    return of(network, from, to, to);
  }

  /** Of the link into a child, at the power that its parent has in the tree. */
  public static LinkBudget of(BroadcastTree tree, int child) {
    int parent = tree.parent(child);
    return of(tree.network(), parent, child, tree.criticalChild(parent));
  }

  private static LinkBudget of(Network network, int from, int to, int critical) {
    double need = network.need(from, to);
    double spare = Decibels.of(radiated(network, from, critical) / need);
    return new LinkBudget(
        network.distance(from, to),
        network
            .feature(Walls.class)
            .map(walls -> walls.between(network.node(from), network.node(to)))
            .orElse(List.of()),
        need,
        Transceiver.of(network).flatMap(radio -> radio.levelFor(network.need(from, critical))),
        Double.isFinite(spare + network.cost(from, critical))
            ? OptionalDouble.of(Math.max(0, spare))
            : OptionalDouble.empty());
  }

  /** What a node sends out to serve this link: its need, or the radio's next level above that. */
  public static double radiated(Network network, int from, int to) {
    double need = network.need(from, to);
    return Transceiver.of(network)
        .flatMap(radio -> radio.levelFor(need))
        .map(level -> Decibels.toFactor(level.dBm()))
        .orElse(need);
  }

  public double wallLoss() {
    return walls.stream().mapToDouble(Wall::loss).sum();
  }
}
