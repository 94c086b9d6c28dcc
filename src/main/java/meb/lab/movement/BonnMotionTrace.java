package meb.lab.movement;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import meb.io.text.Row;
import meb.io.text.Text;
import meb.lab.movement.Trajectory.Waypoint;
import meb.model.Network;
import meb.text.Figures;

/** BonnMotion's movements: a line a node, of waypoints "t x y" or, with heights, "t x y z". */
final class BonnMotionTrace {
  private BonnMotionTrace() {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and a line may hold thousands.
  private record Line(Row origin, double[] numbers) {
    static Line of(Row line) {
      return new Line(
          new Row(line.line(), List.of()),
          Trace.words(line).cells().stream()
              .mapToDouble(word -> Trace.number(word, "each entry", line))
              .toArray());
    }

    boolean fits(int width) {
      return numbers.length % width == 0
          && IntStream.range(1, numbers.length / width)
              .allMatch(i -> numbers[i * width] >= numbers[(i - 1) * width]);
    }

    Waypoint waypoint(int first, int width, double height) {
      return new Waypoint(
          numbers[first],
          numbers[first + 1],
          numbers[first + 2],
          width == 4 ? numbers[first + 3] : height);
    }
  }

  static Map<Integer, Trajectory> read(Text text, Network network) {
    List<Line> lines = text.contentLines().limit(network.size() + 1L).map(Line::of).toList();
    if (lines.size() > network.size()) {
      throw lines
          .get(network.size())
          .origin
          .error(
              "each line is a node, and "
                  + network.name()
                  + " has only "
                  + Figures.count(network.size(), "node"));
    }
    long triples = lines.stream().filter(line -> line.fits(3)).count();
    long quadruples = lines.stream().filter(line -> line.fits(4)).count();
    int width =
        quadruples > triples
                || (quadruples == triples
                    && (text.head().startsWith("#3D") || endTimes(lines, 4) < endTimes(lines, 3)))
            ? 4
            : 3;
    int[] nodes = nodes(lines.size(), network);
    Map<Integer, Trajectory> trajectories = new HashMap<>();
    for (int index = 0; index < lines.size(); index++) {
      Line line = lines.get(index);
      if (!line.fits(width)) {
        throw line.origin.error(
            "a node's line is a list of \""
                + (width == 3 ? "t x y" : "t x y z")
                + "\" whose times never fall");
      }
      double height = network.node(nodes[index]).z();
      Trajectory way = new Trajectory(line.waypoint(0, width, height));
      for (int first = width; first < line.numbers.length; first += width) {
        way.add(line.waypoint(first, width, height));
      }
      trajectories.put(nodes[index], way);
    }
    return trajectories;
  }

  /** How many different last times there are; most nodes end together. */
  private static long endTimes(List<Line> lines, int width) {
    return lines.stream()
        .filter(line -> line.numbers.length >= width)
        .mapToDouble(line -> line.numbers[line.numbers.length - width])
        .distinct()
        .count();
  }

  /** The lines count from 0: those are the ids if the network has them all, and else its order. */
  private static int[] nodes(int count, Network network) {
    Map<String, Integer> indices = new HashMap<>();
    IntStream.range(0, network.size()).forEach(node -> indices.put(network.node(node).id(), node));
    int[] byId =
        IntStream.range(0, count)
            .map(line -> indices.getOrDefault(Integer.toString(line), -1))
            .filter(node -> node >= 0)
            .toArray();
    return byId.length == count ? byId : IntStream.range(0, count).toArray();
  }
}
