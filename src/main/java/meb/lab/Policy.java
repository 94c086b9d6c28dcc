package meb.lab;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import meb.model.InputException;
import meb.text.Figures;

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
    ALWAYS
  }

  /** Reads repair, every:10, drift:5 or always. */
  public static Policy parse(String text) {
    Matcher parts =
        Pattern.compile(
                "repair|always|(every)[:=]([1-9]\\d{0,8})|(drift)[:=](\\d{1,9}(?:\\.\\d+)?) ?%?")
            .matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new InputException(
          "'"
              + Figures.shortened(text, 30)
              + "' is no policy; they are repair, every:K, drift:PERCENT and always");
    }
    if (parts.group(1) != null) {
      return new Policy(Kind.EVERY, Double.parseDouble(parts.group(2)));
    }
    if (parts.group(3) != null) {
      return new Policy(Kind.DRIFT, Double.parseDouble(parts.group(4)));
    }
    return new Policy(parts.group().equals("always") ? Kind.ALWAYS : Kind.REPAIR, 0);
  }

  boolean isDue(int stepsSince, double energyThen, double energyNow) {
    return switch (kind) {
      case REPAIR -> false;
      case EVERY -> stepsSince >= threshold;
      case DRIFT -> Math.abs(energyNow - energyThen) > threshold / 100 * energyThen;
      case ALWAYS -> true;
    };
  }

  public String text() {
    return kind.name().toLowerCase(Locale.ROOT)
        + (kind == Kind.EVERY || kind == Kind.DRIFT ? ":" + Figures.plain(threshold) : "");
  }
}
