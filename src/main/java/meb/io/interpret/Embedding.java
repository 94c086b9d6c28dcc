package meb.io.interpret;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import meb.model.LinkTable;
import meb.model.Node;

/** Finds places for the nodes of a table, so that cheap links are short, by stress majorisation. */
final class Embedding {
  private static final int MOST_ROUNDS = 400;
  private static final double MOST_PAIRS_IN_ALL = 4e7;

  /** Lengths lie from this to 1, so that no node hides another. */
  private static final double SHORTEST = 0.12;

  private static final double WITHOUT_LINK = 1.5;
  private static final double SHOWN_DECIBELS = 50;

  private Embedding() {}

  /**
   * Powers in milliwatts span many orders of magnitude, so {@code measured} ones go by their dB.
   */
  static List<Node> place(LinkTable links, List<String> ids, boolean measured) {
    LinkTable table = measured ? inDecibels(links) : links;
    int size = table.size();
    double[] xs = new double[size];
    double[] ys = new double[size];
    // A sunflower: even, and without the symmetries that the search could not break.
    Arrays.setAll(xs, node -> Math.sqrt((node + 1.0) / size) * StrictMath.cos(2.4 * node));
    Arrays.setAll(ys, node -> Math.sqrt((node + 1.0) / size) * StrictMath.sin(2.4 * node));
    for (int round = 0; round < Math.min(MOST_ROUNDS, MOST_PAIRS_IN_ALL / size / size); round++) {
      for (int node = 0; size > 1 && node < size; node++) {
        relax(table, node, xs, ys);
      }
    }
    return IntStream.range(0, size)
        .mapToObj(
            node ->
                new Node(
                    ids.get(node),
                    Math.rint(1e5 * xs[node]) / 100,
                    Math.rint(1e5 * ys[node]) / 100))
        .toList();
  }

  /** Moves a node to the mean of the places where the others would have it. */
  private static void relax(LinkTable table, int node, double[] xs, double[] ys) {
    double x = 0;
    double y = 0;
    for (int other = 0; other < xs.length; other++) {
      if (other != node) {
        double dx = xs[node] - xs[other];
        double dy = ys[node] - ys[other];
        double stretch =
            wantedLength(table, node, other) / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
        x += xs[other] + stretch * dx;
        y += ys[other] + stretch * dy;
      }
    }
    xs[node] = x / (xs.length - 1);
    ys[node] = y / (xs.length - 1);
  }

  private static double wantedLength(LinkTable table, int one, int other) {
    double value = Math.min(table.value(one, other), table.value(other, one));
    if (Double.isInfinite(value)) {
      return WITHOUT_LINK;
    }
    double share = value == 0 ? 0 : value / table.largest();
    return SHORTEST
        + (1 - SHORTEST) * (table.meaning() == LinkTable.Meaning.COSTS ? Math.sqrt(share) : share);
  }

  private static LinkTable inDecibels(LinkTable links) {
    double[][] values = new double[links.size()][links.size()];
    for (int from = 0; from < values.length; from++) {
      for (int to = 0; to < values.length; to++) {
        double share = links.value(from, to) / links.largest();
        values[from][to] =
            Double.isFinite(share)
                ? Math.max(0, SHOWN_DECIBELS + 10 * StrictMath.log10(share))
                : LinkTable.NO_LINK;
      }
    }
    return new LinkTable(LinkTable.Meaning.DISTANCES, values);
  }
}
