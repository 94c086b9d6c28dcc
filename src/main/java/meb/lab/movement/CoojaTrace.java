package meb.lab.movement;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import meb.io.text.Row;
import meb.io.text.Text;
import meb.lab.movement.Trajectory.Waypoint;
import meb.model.Network;
import meb.text.Figures;

/** Cooja's positions.dat: "index seconds x y". The index counts motes from 0, and they jump. */
final class CoojaTrace {
  private CoojaTrace() {}

  private record Jump(int node, double time, double x, double y) {}

  static Map<Integer, Trajectory> read(Text text, Network network) {
    Map<Integer, Trajectory> trajectories = new HashMap<>();
    text.contentLines()
        .map(line -> jump(Trace.words(line), network))
        .sorted(Comparator.comparingDouble(Jump::time))
        .forEachOrdered(
            jump -> {
              Trajectory way =
                  trajectories.computeIfAbsent(
                      jump.node, node -> Trajectory.startingAt(network.node(node)));
              way.add(new Waypoint(jump.time, jump.x, jump.y, way.haltAt(jump.time).z()));
            });
    return trajectories;
  }

  private static Jump jump(Row line, Network network) {
    if (line.cells().size() != 4) {
      throw line.error(
          "this is no movement: ns-2 has setdest commands, BonnMotion several \"t x y\" a line, and"
              + " Cooja \"index seconds x y\"");
    }
    double index = Trace.number(line.cell(0), "the index", line);
    if (index < 0 || index >= network.size() || index != Math.rint(index)) {
      throw line.error(
          "%s has no node with the index %s; they count from 0 to %d"
              .formatted(network.name(), Figures.shortened(line.cell(0), 30), network.size() - 1));
    }
    return new Jump(
        (int) index,
        Trace.time(line.cell(1), line),
        Trace.number(line.cell(2), "x", line),
        Trace.number(line.cell(3), "y", line));
  }
}
