package meb.io.reader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import meb.io.format.Extract;
import meb.io.format.Records;
import meb.io.format.ReferenceSystem;
import meb.io.text.Grid;
import meb.io.text.Row;
import meb.io.text.Separator;
import meb.io.text.Text;
import meb.model.Network;
import meb.text.Decimals;

/** Reads where BonnMotion's nodes start: a line a node, of "time x y" or "time x y z" waypoints. */
final class BonnMotion {
  private BonnMotion() {}

  /** A table of nodes has lines of one length, and ids or coordinates where these have time 0. */
  static boolean recognises(List<Row> lines) {
    Row top = lines.isEmpty() ? new Row(0, List.of()) : Separator.SPACES.split(lines.get(0));
    if (lines.size() < 2
        || top.numberCount() < Math.max(3, top.width())
        || lines.get(0).cell(0).contains(",")) {
      return false;
    }
    List<double[]> paths = new ArrayList<>();
    for (Row line : lines) {
      double[] values = values(line);
      if (Arrays.stream(values).anyMatch(Double::isNaN)) {
        break;
      }
      paths.add(values);
    }
    if (paths.size() < Math.min(3, lines.size())) {
      return false;
    }
    long atZero = paths.stream().filter(path -> path[0] == 0).count();
    boolean ragged = paths.stream().mapToInt(path -> path.length).distinct().count() > 1;
    if (paths.stream().allMatch(path -> path.length <= 4)) {
      // "0 1 5" and "0 2 7" could be links from one node.
      boolean links =
          top.cell(0).equals("0")
              && paths.stream()
                  .allMatch(
                      path ->
                          path.length < 2 || (path[1] % 1 == 0 && path[1] <= 2.0 * paths.size()));
      return atZero == paths.size()
          && !ragged
          && !links
          && (paths.size() > 2 || top.cell(0).equals("0.0"));
    }
    boolean sameStart = paths.stream().allMatch(path -> path[0] == paths.get(0)[0]);
    return (fit(paths, 3) || fit(paths, 4)) && (ragged || sameStart || 2 * atZero > paths.size());
  }

  private static double[] values(Row line) {
    return Separator.SPACES.split(line).cells().stream()
        .mapToDouble(cell -> Decimals.parse(cell).orElse(Double.NaN))
        .toArray();
  }

  private static boolean fit(List<double[]> paths, int stride) {
    // One damaged line among many is refused later, by its number.
    return paths.stream().filter(path -> !fits(path, stride)).count() <= (paths.size() > 3 ? 1 : 0);
  }

  /** Times never fall. */
  private static boolean fits(double[] path, int stride) {
    for (int at = stride; at < path.length; at += stride) {
      if (path[at] < path[at - stride]) {
        return false;
      }
    }
    return path.length % stride == 0;
  }

  static Extract read(Text text) {
    List<double[]> sample = text.contentLines().limit(Grid.SAMPLE).map(BonnMotion::values).toList();
    long triples = sample.stream().filter(path -> fits(path, 3)).count();
    long quadruples = sample.stream().filter(path -> fits(path, 4)).count();
    boolean heights =
        quadruples > triples
            || (quadruples == triples
                && (text.head().startsWith("#3D") || ends(sample, 4) < ends(sample, 3)));
    int stride = heights ? 4 : 3;
    Records nodes = heights ? new Records("time", "x", "y", "z") : new Records("time", "x", "y");
    text.contentLines()
        .forEach(
            line -> {
              Row row = Separator.SPACES.split(line);
              double[] path =
                  IntStream.range(0, row.width())
                      .mapToDouble(
                          at ->
                              at < stride || at % stride == 0
                                  ? row.number(at, "a waypoint's value")
                                  : 0)
                      .toArray();
              if (!fits(path, stride)) {
                throw row.error(
                    "expected BonnMotion's waypoints of "
                        + stride
                        + " values each, whose times never fall");
              }
              nodes.add(row.line(), row.cells().subList(0, stride).toArray(String[]::new));
              Network.requireWithinLimit(nodes.size());
            });
    return Extract.of(new Extract.Nodes(nodes.toSheet(), ReferenceSystem.PLANE))
        .noting("These are BonnMotion's movements; each node stands at its first waypoint.");
  }

  /** How many different last times there are; most paths end together. */
  private static long ends(List<double[]> paths, int stride) {
    return paths.stream()
        .filter(path -> path.length >= stride)
        .mapToDouble(path -> path[path.length - stride])
        .distinct()
        .count();
  }
}
