package meb.lab.beam;

import java.util.Arrays;
import java.util.stream.IntStream;
import meb.model.BroadcastTree;
import meb.model.InputException;
import meb.model.LinkTable;
import meb.model.Network;
import meb.radio.Transceiver;
import meb.text.Figures;

/**
 * Minimum energy broadcast with directional antennas, after Wieselthier, Nguyen and Ephremides
 * 2002. A node has the narrowest beam that covers all its children, but at least the minimum width,
 * and pays width / 360 of what the dearest of them needs. O(n²) memory.
 */
public final class BeamProblem {
  public static final int MAX_NODES = 2_000;

  private final Network network;
  private final double minWidth;

  /** Infinite where there is no link. */
  final double[][] needs;

  /** Not a number for two nodes on one spot, which any beam covers. */
  private final double[][] angles;

  public BeamProblem(Network network, double minWidth) {
    requireWidth(minWidth);
    requirePosable(network);
    this.network = network;
    this.minWidth = minWidth;
    needs = new double[network.size()][network.size()];
    angles = new double[network.size()][network.size()];
    for (int from = 0; from < needs.length; from++) {
      for (int to = 0; to < needs.length; to++) {
        double dx = network.node(to).x() - network.node(from).x();
        double dy = network.node(to).y() - network.node(from).y();
        needs[from][to] =
            Double.isFinite(network.cost(from, to)) ? network.need(from, to) : LinkTable.NO_LINK;
        angles[from][to] =
            dx == 0 && dy == 0
                ? Double.NaN
                : (Math.toDegrees(StrictMath.atan2(dy, dx)) + 360) % 360;
      }
    }
  }

  private BeamProblem(BeamProblem other, double minWidth) {
    requireWidth(minWidth);
    network = other.network;
    needs = other.needs;
    angles = other.angles;
    this.minWidth = minWidth;
  }

  private static void requireWidth(double degrees) {
    if (!(degrees > 0 && degrees <= 360)) {
      throw new InputException(
          "the minimum width must be more than 0 and at most 360 degrees, not " + degrees);
    }
  }

  private static void requirePosable(Network network) {
    if (network.table().isPresent()) {
      throw new InputException(
          "beams need the nodes' directions, but this network is a table of links");
    }
    if (network.hasHeights()) {
      throw new InputException(
          "a beam is a sector in the plane, but these nodes have heights (--flat ignores them)");
    }
    if (Transceiver.of(network).isPresent()) {
      throw new InputException(
          "a beam's price follows its width, but a radio's levels are for an antenna that sends all"
              + " round; set the radio to none");
    }
    if (network.size() > MAX_NODES) {
      throw new InputException(
          "a study of beams takes at most "
              + Figures.count(MAX_NODES, "node")
              + ", and this network has "
              + Figures.whole(network.size()));
    }
  }

  public BeamProblem withMinWidth(double degrees) {
    return new BeamProblem(this, degrees);
  }

  public Network network() {
    return network;
  }

  public double minWidth() {
    return minWidth;
  }

  /** Gives each transmitter of the tree its narrowest beam. */
  public BeamTree narrowed(BroadcastTree tree) {
    double[] room = new double[network.size()];
    return new BeamTree(
        tree,
        minWidth,
        IntStream.range(0, network.size())
            .mapToObj(
                node -> {
                  int[] children =
                      IntStream.range(0, network.size())
                          .filter(child -> tree.parent(child) == node)
                          .toArray();
                  return children.length == 0
                      ? Beam.SILENT
                      : beam(node, children, tree.radius(node), room);
                })
            .toList());
  }

  private Beam beam(int node, int[] children, double range, double[] room) {
    int count = sortAngles(node, children, children.length, room);
    int first = afterWidestGap(room, count);
    double spread = spread(room, count, first);
    return new Beam(
        count == 0 ? 0 : (room[first] + spread / 2) % 360,
        Math.max(minWidth, spread),
        range,
        power(node, children, children.length, room));
  }

  /** For the first {@code count} children; {@code room} is overwritten. */
  double power(int node, int[] children, int count, double[] room) {
    if (count == 0) {
      return 0;
    }
    double need = 0;
    for (int i = 0; i < count; i++) {
      need = Math.max(need, needs[node][children[i]]);
    }
    int directed = sortAngles(node, children, count, room);
    return network.radio().relayCost()
        + need * Math.max(minWidth, spread(room, directed, afterWidestGap(room, directed))) / 360;
  }

  private int sortAngles(int node, int[] children, int count, double[] sorted) {
    int directed = 0;
    for (int i = 0; i < count; i++) {
      if (!Double.isNaN(angles[node][children[i]])) {
        sorted[directed++] = angles[node][children[i]];
      }
    }
    Arrays.sort(sorted, 0, directed);
    return directed;
  }

  /** The beam leaves the widest gap out, and so starts at the angle after it. */
  private static int afterWidestGap(double[] sorted, int count) {
    int first = 0;
    double widest = count == 0 ? 0 : sorted[0] + 360 - sorted[count - 1];
    for (int i = 1; i < count; i++) {
      if (sorted[i] - sorted[i - 1] > widest) {
        widest = sorted[i] - sorted[i - 1];
        first = i;
      }
    }
    return first;
  }

  private static double spread(double[] sorted, int count, int first) {
    return count == 0
        ? 0
        : first == 0 ? sorted[count - 1] - sorted[0] : sorted[first - 1] + 360 - sorted[first];
  }
}
