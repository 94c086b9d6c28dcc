package meb.radio;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import meb.model.BroadcastTree;
import meb.model.Energies;
import meb.model.Feature;
import meb.model.InputException;
import meb.model.LinkTable;
import meb.model.Network;
import meb.text.Figures;

/**
 * A radio with a few power levels. A link needs sensitivity + loss at 1 m + 10 alpha
 * log10(max(metres, 1)) dBm, or sensitivity + its measured loss, and costs the milliwatts drawn at
 * the lowest level that is enough.
 *
 * @param volts of its supply, which turn a battery's mAh into energy
 */
public record Transceiver(
    String name, double sensitivity, double lossAt1m, double volts, List<Level> levels)
    implements Feature {
  public static final int MAX_LEVELS = 256;
  public static final double USUAL_VOLTS = 3;

  /** What it sends, and what it then draws. */
  public record Level(double dBm, double milliwatts) {
    public Level {
      Decibels.requireWithin(-200, 200, dBm, "a level", "dBm");
      if (!(milliwatts > 0 && milliwatts <= 1e12)) {
        throw new InputException(
            "the level of "
                + Figures.plain(dBm)
                + " dBm must draw more than 0 mW, and at most 1e12");
      }
    }

    /**
     * The greatest need that it meets: rounding must not push a link that just fits to the next.
     */
    double mostNeed() {
      return Decibels.toFactor(dBm) * (1 + Energies.TOLERANCE);
    }
  }

  public Transceiver {
    if (levels.isEmpty()) {
      throw new InputException("the radio has no levels; it needs at least one, with dBm and mW");
    }
    if (levels.size() > MAX_LEVELS) {
      throw new InputException("a radio can have at most " + MAX_LEVELS + " levels");
    }
    Decibels.requireWithin(-200, 0, sensitivity, "the sensitivity", "dBm");
    Decibels.requireWithin(0, 200, lossAt1m, "the loss at 1 m", "dB");
    Decibels.requireWithin(0.1, 1_000, volts, "the supply", "V");
    levels = levels.stream().sorted(Comparator.comparingDouble(Level::dBm)).toList();
    for (int i = 1; i < levels.size(); i++) {
      Level lower = levels.get(i - 1);
      Level level = levels.get(i);
      if (level.dBm == lower.dBm) {
        throw new InputException(
            "the level of " + Figures.plain(level.dBm) + " dBm is given twice");
      }
      if (level.milliwatts < lower.milliwatts) {
        throw new InputException(
            "the level of %s dBm draws less than that of %s dBm; leave the weaker one out"
                .formatted(Figures.plain(level.dBm), Figures.plain(lower.dBm)));
      }
    }
  }

  public static Optional<Transceiver> of(Network network) {
    return network.feature(Transceiver.class);
  }

  /** What the node is set to, if the network has such a radio and the node transmits. */
  public static Optional<Level> levelOf(BroadcastTree tree, int node) {
    return of(tree.network())
        .filter(radio -> tree.transmits(node))
        .flatMap(radio -> radio.levelFor(tree.network().need(node, tree.criticalChild(node))));
  }

  /** The lowest that radiates so many milliwatts. */
  public Optional<Level> levelFor(double need) {
    return levels.stream().filter(level -> need <= level.mostNeed()).findFirst();
  }

  public Level highest() {
    return levels.get(levels.size() - 1);
  }

  public Transceiver withLossAt1m(double loss) {
    return new Transceiver(name, sensitivity, loss, volts, levels);
  }

  @Override
  public Optional<Effect> effectOn(Network network) {
    if (network.table().filter(table -> table.meaning() == LinkTable.Meaning.COSTS).isEmpty()) {
      return Optional.of(new Steps(levels, 1, Decibels.toFactor(sensitivity + lossAt1m)));
    }
    MeasuredLinks measured =
        network
            .feature(MeasuredLinks.class)
            .orElseThrow(
                () ->
                    new InputException(
                        "a radio needs positions, distances or links measured in dB, but this"
                            + " network is a table of costs"));
    return Optional.of(
        new Steps(levels, 0, Decibels.toFactor(sensitivity - measured.sensitivity())));
  }

  private static final class Steps implements Effect {
    private final double[] mostNeeds;
    private final double[] draws;
    private final double floor;
    private final double factor;

    Steps(List<Level> levels, double floor, double factor) {
      mostNeeds = levels.stream().mapToDouble(Level::mostNeed).toArray();
      draws = levels.stream().mapToDouble(Level::milliwatts).toArray();
      this.floor = floor;
      this.factor = factor;
    }

    @Override
    public double floor() {
      return floor;
    }

    @Override
    public double factor() {
      return factor;
    }

    @Override
    public double price(double need) {
      int level = draws.length - 1;
      while (level > 0 && need <= mostNeeds[level - 1]) {
        level--;
      }
      return draws[level];
    }

    @Override
    public boolean allows(int from, double need, double price) {
      return need <= mostNeeds[mostNeeds.length - 1];
    }
  }
}
