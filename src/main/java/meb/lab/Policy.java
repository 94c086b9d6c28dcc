package meb.lab;

import java.util.Locale;
import java.util.OptionalDouble;
import meb.model.InputException;
import meb.text.Figures;
import meb.text.TypedNumber;

/** When to optimise again, beyond the repair that follows every change. */
public record Policy(Kind kind, double threshold) {
  /** What triggers it. */
  public enum Kind {
    /** Nothing. */
    REPAIR,
    /** As many steps as the threshold. */
    EVERY,
    /** An energy that has moved, up or down, by the threshold in percent. */
    DRIFT,
    ALWAYS,
    /** Each step, but only as many surviving links as the threshold may change. */
    CHANGES
  }

  /** Reads repair, every:10, drift:5, always or changes:3. */
  public static Policy parse(String text) {
    String[] sides = text.strip().toLowerCase(Locale.ROOT).split("[:=]", 2);
    String number = sides.length == 1 ? "" : sides[1];
    for (Kind kind : Kind.values()) {
      OptionalDouble threshold =
          switch (kind) {
            case REPAIR, ALWAYS ->
                sides.length == 1 ? OptionalDouble.of(0) : OptionalDouble.empty();
            case EVERY ->
                TypedNumber.parseWhole(number).stream().filter(steps -> steps >= 1).findFirst();
            case CHANGES ->
                TypedNumber.parseWhole(number).stream().filter(links -> links >= 0).findFirst();
            case DRIFT ->
                TypedNumber.parse(number.replaceFirst("%$", "")).stream()
                    .filter(percent -> percent >= 0)
                    .findFirst();
          };
      if (kind.name().equalsIgnoreCase(sides[0]) && threshold.isPresent()) {
        return new Policy(kind, threshold.getAsDouble());
      }
    }
    throw new InputException(
        "'"
            + Figures.shortened(text, 30)
            + "' is no policy; they are repair, every:K, drift:PERCENT, always and changes:K");
  }

  boolean isDue(int stepsSince, double energyThen, double energyNow) {
    return switch (kind) {
      case REPAIR, CHANGES -> false;
      case EVERY -> stepsSince >= threshold;
      case DRIFT -> Math.abs(energyNow - energyThen) > threshold / 100 * energyThen;
      case ALWAYS -> true;
    };
  }

  public String text() {
    return kind.name().toLowerCase(Locale.ROOT)
        + switch (kind) {
          case EVERY, DRIFT, CHANGES -> ":" + Figures.plain(threshold);
          case REPAIR, ALWAYS -> "";
        };
  }
}
