package meb.bench;

import java.awt.AWTException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import meb.ui.WindowBenchmark;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** The benchmark that docs/performance.md describes. It is no part of the tests. */
public final class Benchmark {
  private Benchmark() {}

  /** Takes the parts, separated by commas, and optionally the folder of the C++ baselines. */
  public static void main(String[] args) throws AWTException, IOException, RunnerException {
    Baselines baselines =
        args.length > 1 && !args[1].isBlank()
            ? Baselines.compile(Path.of(args[1]))
            : Baselines.absent();
    Locale.setDefault(Locale.ROOT);
    System.out.printf(
        "Java %s, %d cores, heap %d MB%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        Runtime.getRuntime().maxMemory() >> 20);
    for (String part : List.of(args[0].split(",", -1))) {
      System.out.println("\n== " + part);
      switch (part) {
        case "kernels" ->
            new Runner(
                    new OptionsBuilder().include(Kernels.class.getName()).addProfiler("gc").build())
                .run();
        case "pso-speed" -> PsoBenchmark.speed(baselines);
        case "pso-quality" -> PsoBenchmark.quality();
        case "auto" -> AutoBenchmark.timeToBestKnown(baselines);
        case "large" -> AutoBenchmark.large(baselines);
        case "exact-small" -> ExactBenchmark.small(baselines);
        case "exact" -> ExactBenchmark.prove("u100", 300);
        case "fading" -> FadingBenchmark.run();
        case "repair" -> RepairBenchmark.run();
        case "zoom" -> WindowBenchmark.zoom();
        case "table" -> WindowBenchmark.table();
        case "walls" -> RadioBenchmark.walls();
        case "beams" -> RadioBenchmark.beams();
        case "levels" -> RadioBenchmark.levels();
        case "files" -> FilesBenchmark.run();
        case "window" -> WindowBenchmark.run();
        default -> {
          Path jar = Path.of(part.substring(part.indexOf('=') + 1));
          if (part.startsWith("launch=")) {
            LaunchBenchmark.run(jar);
          } else if (part.contains("=")) {
            String work = part.substring(0, part.indexOf('=')).toUpperCase(Locale.ROOT);
            SolverTargets.run(SolverTargets.Work.valueOf(work), jar, baselines);
          } else if (part.endsWith(".jar")) {
            SideBySide.run(Path.of(part));
          } else {
            ExactBenchmark.prove(part, 300);
          }
        }
      }
    }
  }
}
