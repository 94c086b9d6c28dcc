package meb.io.interpret;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import meb.io.format.Extract;
import meb.io.format.Reading;
import meb.model.InputException;
import meb.model.LinkTable;
import meb.text.Figures;

/** Decides what the values of a matrix mean, and turns them into costs or distances in place. */
final class LinkValues {

  private static final double MOST_DECIBELS = 1_000;

  private final Extract.Matrix matrix;
  private final double[][] values;
  private final Reading.Table asked;
  private final Reading.Links options;
  private final Notes notes;

  /** The links, and what the file held. */
  record Result(LinkTable table, Reading.Table holds) {}

  LinkValues(Extract.Matrix matrix, Reading reading, Notes notes) {
    this.matrix = matrix;
    this.notes = notes;
    asked = reading.table();
    options = reading.links();
    values = matrix.values();
  }

  /** To be called once. */
  Result toTable() {
    Reading.Table holds = holds();
    settleZeros(holds);
    if (holds.isDecibels()) {
      toMilliwatts(holds, asked.isLinks());
    } else {
      keep(holds, asked.isLinks() || matrix.holds().isLinks());
    }
    settleDirections();
    return new Result(
        new LinkTable(
            holds == Reading.Table.DISTANCES
                ? LinkTable.Meaning.DISTANCES
                : LinkTable.Meaning.COSTS,
            values),
        holds);
  }

  Reading.Table holds() {
    if (asked.isLinks() || matrix.holds().isLinks()) {
      return asked.isLinks() ? asked : matrix.holds();
    }
    long weak = count(value -> value <= -10);
    return weak > 0 && weak == count(value -> Double.isFinite(value) && value != 0)
        ? Reading.Table.RSSI
        : Reading.Table.COSTS;
  }

  boolean hasZeros() {
    return count(value -> value == 0) > 0;
  }

  private void settleZeros(Reading.Table holds) {
    long minusOnes = count(value -> value == -1);
    if (minusOnes > 0 && holds != Reading.Table.RSSI && holds != Reading.Table.GAINS) {
      replace(value -> value == -1 ? LinkTable.NO_LINK : value);
      notes.warn("-1 was read as no link.");
    }
    long zeros = count(value -> value == 0);
    if (zeros == 0) {
      return;
    }
    Reading.Zeros stated = options.zeros() == Reading.Zeros.AUTO ? matrix.zeros() : options.zeros();
    if (stated == Reading.Zeros.MISSING
        || (stated == Reading.Zeros.AUTO && (holds.isDecibels() || areMany(zeros)))) {
      replace(value -> value == 0 ? LinkTable.NO_LINK : value);
      notes.warn(
          "0 was read as no link, %s (--zeros free makes those links free)."
              .formatted(Figures.count(zeros, "time")));
    } else if (options.zeros() == Reading.Zeros.AUTO && !holds.isDecibels()) {
      notes.warn(
          "0 was read as a free link, %s (--zeros missing makes it no link)."
              .formatted(Figures.count(zeros, "time")));
    }
  }

  /**
   * A table with gaps of its own means its zeros; so does one whose few zeros join nodes on one
   * spot.
   */
  private boolean areMany(long zeros) {
    long pairs = (long) values.length * (values.length - 1);
    if (count(Double::isInfinite) > 0 && 2 * zeros < count(Double::isFinite)) {
      return false;
    }
    return 4 * zeros > pairs
        || ((10 * zeros >= pairs || zeros >= values.length) && !joinOnlyTwins());
  }

  private boolean joinOnlyTwins() {
    for (int from = 0; from < values.length; from++) {
      int to = 0;
      while (to < values.length && (to == from || values[from][to] != 0)) {
        to++;
      }
      if (to < values.length && !Arrays.equals(values[from], values[to])) {
        return false;
      }
    }
    return true;
  }

  private void keep(Reading.Table holds, boolean certain) {
    refuse(
        value -> value < 0,
        "the cost %s is below 0; write - where there is no link, or say --table rssi or gains for"
            + " dB");
    if (holds == Reading.Table.DISTANCES) {
      notes.remark("This is a table of distances; a link costs its value to the power alpha.");
    } else {
      notes.warn(
          "These are link costs, and stand as they are, so alpha plays no part"
              + (certain ? "." : " (--table distances raises them to alpha)."));
    }
    if (options.sentAt().isPresent() || options.sensitivity().isPresent()) {
      notes.warn(
          "The values are not in dB, so the sending power and the sensitivity play no part.");
    }
  }

  /** A link needs the sensitivity plus its loss. */
  private void toMilliwatts(Reading.Table holds, boolean certain) {
    refuse(
        value -> Double.isFinite(value) && Math.abs(value) > MOST_DECIBELS,
        "%s cannot be a number of dB");
    boolean positive =
        count(value -> value > 0 && Double.isFinite(value)) > count(value -> value < 0);
    if (holds != Reading.Table.LOSSES && positive && !certain) {
      throw new InputException(
          "gains and signal strengths are negative dB, but most of these are positive; say --table"
              + " losses if the sign was left off, or --table costs");
    }
    if (holds == Reading.Table.LOSSES && !positive) {
      notes.warn("The losses are negative, so they were read as gains.");
    }
    double sign = holds == Reading.Table.LOSSES && positive ? 1 : -1;
    double sentAt = holds == Reading.Table.RSSI ? options.sentAt().orElse(0) : 0;
    double sensitivity = options.sensitivity().orElse(Interpreter.USUAL_SENSITIVITY);
    replace(
        value ->
            Double.isFinite(value)
                ? StrictMath.pow(10, (sensitivity + sentAt + sign * value) / 10)
                : value);
    notes.warn(
        "%s cost the milliwatts that reach a sensitivity of %s dBm (%s)."
            .formatted(
                Figures.count(count(Double::isFinite), "measured link")
                    + (holds == Reading.Table.RSSI
                        ? ", sent at " + Figures.plain(sentAt) + " dBm,"
                        : ""),
                Figures.plain(sensitivity),
                holds == Reading.Table.RSSI ? "--sent-at, --sensitivity" : "--sensitivity"));
    if (holds != Reading.Table.RSSI && options.sentAt().isPresent()) {
      notes.warn("Gains and losses do not depend on the sending power, so that plays no part.");
    }
  }

  private void settleDirections() {
    if (options.bothWays()) {
      mirror(values);
      return;
    }
    for (int from = 0; from < values.length; from++) {
      for (int to = 0; to < from; to++) {
        if (Double.isFinite(values[from][to]) && Double.isFinite(values[to][from])) {
          return;
        }
      }
    }
    if (count(Double::isFinite) > 0) {
      notes.warn("No link is given in both directions, so each goes one way only (--both-ways).");
    }
  }

  /** Fills each gap from the opposite direction. */
  static void mirror(double[][] values) {
    for (int from = 0; from < values.length; from++) {
      for (int to = 0; to < values.length; to++) {
        values[from][to] = Double.isFinite(values[from][to]) ? values[from][to] : values[to][from];
      }
    }
  }

  private void refuse(DoublePredicate wrong, String cause) {
    for (int from = 0; from < values.length; from++) {
      for (int to = 0; to < values.length; to++) {
        if (from != to && wrong.test(values[from][to])) {
          throw new InputException(
              "line "
                  + matrix.lines().get(from)
                  + ": "
                  + cause.formatted(Figures.plain(values[from][to])));
        }
      }
    }
  }

  /** Without the diagonal. */
  private long count(DoublePredicate test) {
    long count = 0;
    for (int from = 0; from < values.length; from++) {
      for (int to = 0; to < values.length; to++) {
        count += from != to && test.test(values[from][to]) ? 1 : 0;
      }
    }
    return count;
  }

  private void replace(DoubleUnaryOperator change) {
    for (double[] row : values) {
      Arrays.setAll(row, to -> change.applyAsDouble(row[to]));
    }
  }
}
