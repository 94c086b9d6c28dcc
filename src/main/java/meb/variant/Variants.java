package meb.variant;

import java.util.List;
import java.util.stream.Stream;
import meb.model.Network;

/** Every variant, in the order in which they are named and applied. */
public final class Variants {
  public static final Setting<Double> ALPHA = new Alpha();
  public static final Setting<String> SOURCE = new SourceNode();
  public static final Setting<Double> MAX_RANGE = new MaxRange();
  public static final Setting<Double> RELAY_COST = new RelayCost();
  public static final Setting<List<String>> RECEIVERS = new Receivers();
  public static final Setting<Double> BATTERY = new Battery();

  public static final List<Variant> ALL =
      List.of(ALPHA, SOURCE, MAX_RANGE, new OwnRanges(), RELAY_COST, RECEIVERS, BATTERY);

  private Variants() {}

  /** Those that pose the problem. The battery belongs to one study, and is set there. */
  public static List<Setting<?>> ofTheProblem() {
    return settings().filter(setting -> !setting.equals(BATTERY)).toList();
  }

  private static Stream<Setting<?>> settings() {
    return ALL.stream().filter(Setting.class::isInstance).map(variant -> (Setting<?>) variant);
  }

  /** What was set between the two, such as "set the relay cost to 500". */
  public static String difference(Network before, Network after) {
    List<String> actions =
        settings()
            .filter(setting -> !setting.of(before).equals(setting.of(after)))
            .map(setting -> action(setting, after))
            .toList();
    return actions.isEmpty() ? "changed nothing" : String.join(" and ", actions);
  }

  private static <T> String action(Setting<T> setting, Network network) {
    return setting.action(setting.of(network));
  }
}
