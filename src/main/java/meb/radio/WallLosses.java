package meb.radio;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import meb.model.Feature;
import meb.model.Node;
import org.jspecify.annotations.Nullable;

/**
 * The attenuation between each two nodes. A few links of a node are tested against all walls; once
 * more are asked for, its whole row is made from the walls sorted by direction, and kept.
 */
final class WallLosses implements Feature.Effect {
  private static final int SECTORS = 256;

  /** 32 MB: every row of 2,000 nodes. */
  private static final int MOST_VALUES_KEPT = 4_000_000;

  private final WallCrossings walls;
  private final double[] xs;
  private final double[] ys;
  private final int mostRows;

  /** How often each node was asked for without a row. Threads may miscount, which does no harm. */
  private final int[] misses;

  /** Softly, since a long history of edits holds many networks. */
  private volatile SoftReference<AtomicReferenceArray<double @Nullable []>> rows =
      new SoftReference<>(null);

  private final Queue<Integer> oldestFirst = new ArrayDeque<>();

  WallLosses(WallCrossings walls, List<Node> nodes) {
    this.walls = walls;
    xs = nodes.stream().mapToDouble(Node::x).toArray();
    ys = nodes.stream().mapToDouble(Node::y).toArray();
    mostRows = MOST_VALUES_KEPT / xs.length;
    misses = new int[xs.length];
  }

  boolean isFor(List<Node> nodes) {
    return nodes.size() == xs.length
        && IntStream.range(0, xs.length)
            .allMatch(i -> nodes.get(i).x() == xs[i] && nodes.get(i).y() == ys[i]);
  }

  @Override
  public double attenuation(int from, int to) {
    AtomicReferenceArray<double @Nullable []> known = rows.get();
    if (known != null) {
      double[] row = known.get(from);
      if (row != null) {
        return row[to];
      }
      row = known.get(to);
      if (row != null) {
        return row[from];
      }
    }
    int worthARow = 8 + xs.length / 64;
    if (++misses[from] > worthARow) {
      return keepRow(from)[to];
    }
    if (++misses[to] > worthARow) {
      return keepRow(to)[from];
    }
    // Always from the lower index, so that both directions round alike.
    int a = Math.min(from, to);
    int b = Math.max(from, to);
    return walls.attenuation(xs[a], ys[a], xs[b], ys[b]);
  }

  private synchronized double[] keepRow(int node) {
    AtomicReferenceArray<double @Nullable []> known = rows.get();
    if (known == null) {
      known = new AtomicReferenceArray<>(xs.length);
      rows = new SoftReference<>(known);
      oldestFirst.clear();
    }
    double[] row = known.get(node);
    if (row == null) {
      row = row(node, known);
      if (oldestFirst.size() == mostRows) {
        known.set(oldestFirst.remove(), null);
      }
      known.set(node, row);
      oldestFirst.add(node);
      misses[node] = 0;
    }
    return row;
  }

  private double[] row(int node, AtomicReferenceArray<double @Nullable []> known) {
    int[][] inSector = new int[SECTORS][8];
    int[] counts = new int[SECTORS];
    for (int wall = 0; wall < walls.size(); wall++) {
      int one = sector(walls.x1[wall] - xs[node], walls.y1[wall] - ys[node]);
      int other = sector(walls.x2[wall] - xs[node], walls.y2[wall] - ys[node]);
      int turn = Math.floorMod(other - one, SECTORS);
      int width = Math.min(turn, SECTORS - turn);
      // One sector more on each side covers rounding. Near half a turn, the side is in doubt.
      int first = (turn == width ? one : other) - 1 + SECTORS;
      int covered = width >= SECTORS / 2 - 1 ? SECTORS : width + 3;
      for (int i = 0; i < covered; i++) {
        int sector = (first + i) % SECTORS;
        if (counts[sector] == inSector[sector].length) {
          inSector[sector] = Arrays.copyOf(inSector[sector], 2 * counts[sector]);
        }
        inSector[sector][counts[sector]++] = wall;
      }
    }
    double[] row = new double[xs.length];
    for (int other = 0; other < row.length; other++) {
      double[] theirs = known.get(other);
      int sector = sector(xs[other] - xs[node], ys[other] - ys[node]);
      int a = Math.min(node, other);
      int b = Math.max(node, other);
      row[other] =
          theirs != null
              ? theirs[node]
              : walls.attenuation(xs[a], ys[a], xs[b], ys[b], inSector[sector], counts[sector]);
    }
    return row;
  }

  /** By the way round a diamond, which orders directions as angles do, and is far quicker. */
  private static int sector(double dx, double dy) {
    double size = Math.abs(dx) + Math.abs(dy);
    double quarters = size == 0 ? 0 : dy >= 0 ? 1 - dx / size : 3 + dx / size;
    return (int) (quarters * SECTORS / 4) % SECTORS;
  }
}
