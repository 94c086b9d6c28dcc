package meb.io.format;

import java.util.Arrays;
import java.util.List;
import meb.model.LinkTable;

/** Finds places for the nodes of a table, so that cheap links are short, by stress majorisation. */
final class Embedding {
  private static final int MOST_ROUNDS = 400;
  private static final double MOST_PAIRS_IN_ALL = 4e7;

  /** Lengths lie from this to 1, so that no node hides another. */
  private static final double SHORTEST = 0.12;

  private static final double WITHOUT_LINK = 1.5;

  private Embedding() {}

  static void place(LinkTable table, List<String> ids, int line, Sites sites) {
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
    for (int node = 0; node < size; node++) {
      sites.add(
          line, ids.get(node), Math.rint(1e5 * xs[node]) / 100, Math.rint(1e5 * ys[node]) / 100, 0);
    }
    sites.useTable(table);
    sites.note("The file gives no places, so the picture is only a layout.");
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
}
