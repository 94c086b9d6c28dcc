package meb.model;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A value for each link, in place of geometry. It need not be symmetric, and may have gaps. */
public final class LinkTable {
  public static final int MAX_NODES = 2_000;
  public static final double NO_LINK = Double.POSITIVE_INFINITY;

  private final Meaning meaning;
  private final double[][] values;
  private final double largest;

  /** What the values are. */
  public enum Meaning {
    /** They stand as they are; alpha plays no part. */
    COSTS,
    /** A link costs its value to the power alpha. */
    DISTANCES
  }

  /** From a square of values by sender, then by listener. The diagonal is ignored. */
  public LinkTable(Meaning meaning, double[][] rows) {
    requireWithinLimit(rows.length);
    this.meaning = meaning;
    values = new double[rows.length][];
    for (int from = 0; from < rows.length; from++) {
      if (rows[from].length != rows.length) {
        throw new InputException("the table of links is not square");
      }
      values[from] = rows[from].clone();
      values[from][from] = 0;
      if (Arrays.stream(values[from]).anyMatch(value -> !(value >= 0))) {
        throw new InputException(
            "row " + (from + 1) + " of the table of links has a value below 0");
      }
    }
    largest =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
  }

  public static void requireWithinLimit(int nodeCount) {
    if (nodeCount > MAX_NODES) {
      throw new InputException(
          String.format(Locale.ROOT, "a table of links can hold at most %,d nodes", MAX_NODES));
    }
  }

  public Meaning meaning() {
    return meaning;
  }

  public int size() {
    return values.length;
  }

  public double value(int from, int to) {
    return values[from][to];
  }

  /** The table of only these nodes, in this order. */
  LinkTable among(int[] nodes) {
    return new LinkTable(
        meaning,
        Arrays.stream(nodes)
            .mapToObj(from -> Arrays.stream(nodes).mapToDouble(to -> values[from][to]).toArray())
            .toArray(double[][]::new));
  }

  LinkTable scaled(double factor) {
    if (meaning == Meaning.COSTS) {
      throw new InputException("this network is a table of costs, which has no lengths to scale");
    }
    return new LinkTable(
        meaning,
        Arrays.stream(values)
            .map(row -> Arrays.stream(row).map(value -> value * factor).toArray())
            .toArray(double[][]::new));
  }

  public double largest() {
    return largest;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof LinkTable that
            && meaning == that.meaning
            && Arrays.deepEquals(values, that.values));
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(values);
  }
}
