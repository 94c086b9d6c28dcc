package meb.lab.movement;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import meb.model.Node;

/**
 * One node's way: straight between its waypoints, and at rest before the first and after the last.
 */
final class Trajectory {
  private final List<Waypoint> waypoints = new ArrayList<>();

  /** Where a node is at some second. */
  record Waypoint(double time, double x, double y, double z) {
    Waypoint at(double newTime) {
      return new Waypoint(newTime, x, y, z);
    }

    boolean isSamePlace(Waypoint other) {
      return x == other.x && y == other.y && z == other.z;
    }
  }

  Trajectory(Waypoint first) {
    waypoints.add(first);
  }

  /** From where the network has the node. */
  static Trajectory startingAt(Node node) {
    return new Trajectory(new Waypoint(0, node.x(), node.y(), node.z()));
  }

  Waypoint first() {
    return waypoints.get(0);
  }

  /** Times never fall. Two waypoints of one time are a jump. */
  void add(Waypoint next) {
    waypoints.add(next);
  }

  /** Drops all that would follow, and returns where the node has come to. */
  Waypoint haltAt(double time) {
    Waypoint here = at(time);
    waypoints.subList(countUpTo(time), waypoints.size()).clear();
    waypoints.add(here);
    return here;
  }

  Waypoint at(double time) {
    int count = countUpTo(time);
    Waypoint from = waypoints.get(Math.max(0, count - 1));
    if (count == 0 || count == waypoints.size()) {
      return from.at(time);
    }
    Waypoint to = waypoints.get(count);
    double share = (time - from.time) / (to.time - from.time);
    return new Waypoint(
        time,
        from.x + share * (to.x - from.x),
        from.y + share * (to.y - from.y),
        from.z + share * (to.z - from.z));
  }

  private int countUpTo(double time) {
    int low = 0;
    for (int high = waypoints.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (waypoints.get(middle).time <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** When it comes to rest for good; empty if it never moves. */
  OptionalDouble stopTime() {
    return IntStream.range(1, waypoints.size())
        .filter(i -> !waypoints.get(i).isSamePlace(waypoints.get(i - 1)))
        .mapToDouble(i -> waypoints.get(i).time)
        .max();
  }
}
