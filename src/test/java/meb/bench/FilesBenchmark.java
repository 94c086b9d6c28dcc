package meb.bench;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import meb.io.Source;
import meb.io.format.Reading;

/**
 * Whether reading takes time and memory in line with the file: ten times the rows, in each format.
 */
final class FilesBenchmark {
  private static final int REPEATS = 5;

  /** {@code row} takes a number, then two values. */
  private record Format(String name, String top, String row, String between, String bottom) {
    String text(int rows, IntFunction<String> line) {
      return IntStream.range(0, rows)
          .mapToObj(line)
          .collect(Collectors.joining(between, top, bottom));
    }
  }

  private record Cost(double seconds, double bytes) {}

  private static final List<Format> OF_NODES =
      List.of(
          new Format("CSV", "id,lon,lat\n", "%d,%.6f,%.6f", "\n", ""),
          new Format("WKT", "id,wkt\n", "%d,POINT (%.6f %.6f)", "\n", ""),
          new Format("Python", "[", "(%d, %.6f, %.6f)", ", ", "]"),
          new Format("JSON", "[", "{\"id\":%d,\"lon\":%.6f,\"lat\":%.6f}", ",", "]"),
          new Format(
              "GeoJSON",
              "{\"features\":[",
              "{\"type\":\"Feature\",\"id\":%d,\"geometry\":{\"type\":\"Point\",\"coordinates\":[%.6f,%.6f]}}",
              ",",
              "]}"),
          new Format(
              "KML",
              "<kml>",
              "<Placemark><name>%d</name><Point><coordinates>%.6f,%.6f</coordinates></Point></Placemark>",
              "\n",
              "</kml>"),
          new Format(
              "GraphML",
              "<graphml><graph>",
              "<node id='%d'><data key='x'>%.6f</data><data key='y'>%.6f</data></node>",
              "\n",
              "</graph></graphml>"),
          new Format("GML", "graph [\n", "node [ id %d x %.6f y %.6f ]", "\n", "]"),
          new Format("ns-2", "", "$n(%1$d) set X_ %2$.6f\n$n(%1$d) set Y_ %3$.6f", "\n", ""),
          new Format(
              "omnetpp.ini", "", "*.n[%1$d].xCoor = %2$.6f\n*.n[%1$d].yCoor = %3$.6f", "\n", ""));

  private FilesBenchmark() {}

  static void run() {
    Random random = new Random(1);
    for (Format format : OF_NODES) {
      compare(
          format,
          2_000,
          "nodes",
          node -> format.row.formatted(node, 8 + random.nextDouble(), 47 + random.nextDouble()));
    }
    Format trace =
        new Format(
            "k7",
            "{}\ndatetime,src,dst,channel,mean_rssi,pdr\n",
            "2020-01-01T00:00:00,%d,%d,11,%.2f,1.0",
            "\n",
            "");
    compare(
        trace,
        100_000,
        "rows",
        row ->
            trace.row.formatted(
                random.nextInt(50), random.nextInt(50), -50 - 40 * random.nextDouble()));
  }

  private static void compare(Format format, int rows, String unit, IntFunction<String> line) {
    Source small = Source.pasted(format.text(rows, line));
    // The larger one goes first, so that both find the code compiled.
    Cost many = cost(Source.pasted(format.text(10 * rows, line)));
    Cost few = cost(small);
    System.out.printf(
        "%s: %,d %s in %.3f s, %,d in %.3f s: %.1f times the time, %.1f times the bytes"
            + " allocated%n",
        format.name,
        rows,
        unit,
        few.seconds,
        10 * rows,
        many.seconds,
        many.seconds / few.seconds,
        many.bytes / few.bytes);
  }

  /** The least processor time of a few readings. */
  private static Cost cost(Source source) {
    com.sun.management.ThreadMXBean thread =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Cost least = new Cost(Double.POSITIVE_INFINITY, 0);
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      long time = thread.getCurrentThreadCpuTime();
      long bytes = thread.getCurrentThreadAllocatedBytes();
      source.read(Reading.USUAL);
      Cost cost =
          new Cost(
              (thread.getCurrentThreadCpuTime() - time) / 1e9,
              (double) (thread.getCurrentThreadAllocatedBytes() - bytes));
      least = cost.seconds < least.seconds ? cost : least;
    }
    return least;
  }
}
