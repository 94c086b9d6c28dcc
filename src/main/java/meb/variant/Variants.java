package meb.variant;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import meb.model.Network;
import meb.radio.Transceiver;
import meb.radio.Wall;

/** Every variant, in the order in which they are named and applied. */
public final class Variants {
  public static final Setting<Double> ALPHA = new Alpha();
  public static final Setting<String> SOURCE = new SourceNode();
  public static final Setting<Double> MAX_RANGE = new MaxRange();
  public static final Setting<Double> RELAY_COST = new RelayCost();
  public static final Setting<List<String>> RECEIVERS = new Receivers();
  public static final Setting<Double> BATTERY = new Battery();

  public static final Setting<List<Wall>> WALLS = new WallSetting();
  public static final Setting<Double> SCALE = new ScaleSetting();
  public static final Setting<Optional<Transceiver>> RADIO = new TransceiverSetting();
  public static final Setting<OptionalDouble> LOSS_AT_1M = new LossAtOneMetre();
  public static final Setting<Double> MARGIN = new MarginSetting();

  /** Walls come before the scale, since they are in the unit of the network's file. */
  public static final List<Variant> ALL =
      List.of(
          ALPHA,
          SOURCE,
          MAX_RANGE,
          new OwnRanges(),
          RELAY_COST,
          RECEIVERS,
          BATTERY,
          new Measurement(),
          new Origin(),
          WALLS,
          SCALE,
          RADIO,
          LOSS_AT_1M,
          MARGIN,
          new Charge(),
          new Plan());

  private Variants() {}

  /** Those that pose the problem. The battery belongs to one study, and is set there. */
  public static List<Setting<?>> ofTheProblem() {
    return ALL.stream()
        .filter(variant -> variant instanceof Setting && !variant.equals(BATTERY))
        .<Setting<?>>map(variant -> (Setting<?>) variant)
        .toList();
  }

  /** Those that have no component of their own in a problem, and travel by name. */
  public static List<Setting<?>> further() {
    List<Setting<?>> components = List.of(ALPHA, SOURCE, MAX_RANGE, RELAY_COST, RECEIVERS);
    return ofTheProblem().stream().filter(setting -> !components.contains(setting)).toList();
  }

  /** The oldest format that can hold the network. */
  public static int formatVersion(Network network) {
    return ALL.stream().mapToInt(variant -> variant.formatVersion(network)).max().orElseThrow();
  }

  /** What was set between the two, such as "set the relay cost to 500". */
  public static String difference(Network before, Network after) {
    List<String> actions =
        ALL.stream().flatMap(variant -> variant.difference(before, after).stream()).toList();
    return actions.isEmpty() ? "changed nothing" : String.join(" and ", actions);
  }
}
