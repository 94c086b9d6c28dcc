package meb.lab.movement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import meb.io.text.Row;
import meb.io.text.Text;
import meb.lab.movement.Trajectory.Waypoint;
import meb.model.Network;
import meb.text.Figures;

/**
 * The movements of an ns-2 scenario: {@code $ns_ at T "$node_(i) setdest X Y SPEED"} sends a node
 * straight there, from wherever it then is. Setting a coordinate at a time makes it jump and halt.
 */
final class Ns2Trace {
  private static final String NODE = "\\$(?<node>\\w++(?:\\((?<index>[^)]*+)\\))?)";
  private static final String SET = "set\\h++(?<axis>[XYZ])_";
  private static final Pattern START =
      Pattern.compile("(?:^|;)\\h*+" + NODE + "\\h++" + SET + "\\h*+(?<value>[^\\s;]*+)");
  private static final Pattern TIMED =
      Pattern.compile(
          "\\hat\\h++(?<time>\\S++)\\h++[\"{]?\\h*+\\\\?"
              + NODE
              + "\\h++(?:setdest|"
              + SET
              + ")(?<values>[^\"};]*+)");

  private final Network network;
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<Integer, String> variables = new HashMap<>();
  private final Map<Integer, Waypoint> starts = new HashMap<>();
  private final List<Order> orders = new ArrayList<>();

  private record Order(int node, double time, Consumer<Trajectory> effect) {}

  private Ns2Trace(Network network) {
    this.network = network;
    IntStream.range(0, network.size()).forEach(node -> indices.put(network.node(node).id(), node));
  }

  static Map<Integer, Trajectory> read(Text text, Network network) {
    Ns2Trace trace = new Ns2Trace(network);
    text.contentLines().forEach(trace::read);
    Map<Integer, Trajectory> trajectories = new HashMap<>();
    trace.starts.forEach((node, start) -> trajectories.put(node, new Trajectory(start)));
    // The scheduler goes by time, whatever the order of the lines.
    trace.orders.sort(Comparator.comparingDouble(Order::time));
    for (Order order : trace.orders) {
      order.effect.accept(
          trajectories.computeIfAbsent(
              order.node, node -> Trajectory.startingAt(network.node(node))));
    }
    return trajectories;
  }

  private void read(Row line) {
    String commands = line.cell(0).replaceFirst(";\\h*+#.*", "");
    for (Matcher start = START.matcher(commands); start.find(); ) {
      int node = node(start, line);
      Waypoint before = starts.getOrDefault(node, Trajectory.startingAt(network.node(node)).at(0));
      starts.put(
          node,
          with(
              before,
              start.group("axis"),
              Trace.number(start.group("value"), start.group("axis") + "_", line)));
    }
    int count = orders.size();
    for (Matcher timed = TIMED.matcher(commands); timed.find(); ) {
      double time = Trace.time(timed.group("time"), line);
      orders.add(
          new Order(
              node(timed, line),
              time,
              timed.group("axis") == null ? setdest(timed, time, line) : jump(timed, time, line)));
    }
    if (orders.size() == count && commands.contains(" setdest ") && commands.contains("$")) {
      throw line.error(
          "a movement reads $ns_ at TIME \"$node_(0) setdest X Y SPEED\", all in plain numbers");
    }
  }

  private static Consumer<Trajectory> setdest(Matcher timed, double time, Row line) {
    String[] values = timed.group("values").strip().split("\\s+", -1);
    if (values.length != 3) {
      throw line.error("setdest takes three numbers: x, y and the speed");
    }
    double x = Trace.number(values[0], "x", line);
    double y = Trace.number(values[1], "y", line);
    double speed = Trace.number(values[2], "the speed", line);
    if (speed < 0) {
      throw line.error("the speed must be 0 or more, not " + values[2]);
    }
    return way -> {
      Waypoint from = way.haltAt(time);
      if (speed > 0) {
        double arrival = time + Math.hypot(x - from.x(), y - from.y()) / speed;
        if (!Double.isFinite(arrival)) {
          throw line.error("at this speed the node would never arrive");
        }
        way.add(new Waypoint(arrival, x, y, from.z()));
      }
    };
  }

  private static Consumer<Trajectory> jump(Matcher timed, double time, Row line) {
    String axis = timed.group("axis");
    double value = Trace.number(timed.group("values").strip(), axis + "_", line);
    return way -> way.add(with(way.haltAt(time), axis, value));
  }

  private static Waypoint with(Waypoint place, String axis, double value) {
    return new Waypoint(
        place.time(),
        axis.equals("X") ? value : place.x(),
        axis.equals("Y") ? value : place.y(),
        axis.equals("Z") ? value : place.z());
  }

  /** A network that was read from such a file calls {@code $node_(3)} 3, and {@code $n3} n3. */
  private int node(Matcher found, Row line) {
    String variable = found.group("node");
    Integer node = indices.getOrDefault(variable, indices.get(found.group("index")));
    if (node == null || !variables.computeIfAbsent(node, unused -> variable).equals(variable)) {
      throw line.error(network.name() + " has no node for $" + Figures.shortened(variable, 30));
    }
    return node;
  }
}
