package meb.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import meb.model.Energies;

/**
 * Times {@link Workloads} on this build's jar and on another, turn by turn. The JIT compiles the
 * same code differently from one JVM to the next, so several pairs of JVMs take part.
 */
final class SideBySide {
  static final Path OURS = Path.of("target/meb-explorer.jar");
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final int PAIRS = 3;
  private static final int TURNS = 5;
  private static final int COLD_STARTS = 3;

  private record Timing(double seconds, double outcome) {}

  private record Comparison(Timing ours, Timing theirs) {
    double ratio() {
      return ours.seconds / theirs.seconds;
    }
  }

  private interface Timed {
    Timing run() throws IOException;
  }

  private SideBySide() {}

  static void run(Path other) throws IOException {
    Map<String, List<Comparison>> results = new LinkedHashMap<>();
    for (int pair = 0; pair < PAIRS; pair++) {
      try (Worker ours = new Worker(OURS);
          Worker theirs = new Worker(other)) {
        for (String name : ours.workloads) {
          results
              .computeIfAbsent(name, key -> new ArrayList<>())
              .add(compare(() -> ours.time(name), () -> theirs.time(name), TURNS));
        }
      }
      results
          .computeIfAbsent("a command in a new JVM", key -> new ArrayList<>())
          .add(compare(() -> coldStart(OURS), () -> coldStart(other), COLD_STARTS));
    }
    System.out.println("Our time over that of " + other + ": the median pair, and the range");
    results.forEach(SideBySide::print);
  }

  /** Each side's fastest turn, since warming up and other programs can only add time. */
  private static Comparison compare(Timed ours, Timed theirs, int turns) throws IOException {
    Comparison best = new Comparison(ours.run(), theirs.run());
    for (int turn = 1; turn < turns; turn++) {
      best = new Comparison(faster(best.ours, ours.run()), faster(best.theirs, theirs.run()));
    }
    return best;
  }

  private static Timing faster(Timing one, Timing other) {
    return one.seconds <= other.seconds ? one : other;
  }

  private static void print(String name, List<Comparison> pairs) {
    List<Double> ratios = pairs.stream().map(Comparison::ratio).toList();
    System.out.printf(
        "%-28s %.2f (%.2f to %.2f), %.3f s%s%n",
        name,
        Trials.median(ratios),
        Collections.min(ratios),
        Collections.max(ratios),
        Trials.median(pairs.stream().map(pair -> pair.ours.seconds).toList()),
        pairs.stream().allMatch(pair -> Energies.same(pair.ours.outcome, pair.theirs.outcome))
            ? ""
            : "; THE RESULTS DIFFER");
  }

  private static Timing coldStart(Path jar) throws IOException {
    long started = System.nanoTime();
    Process process =
        new ProcessBuilder(JAVA, "-jar", jar.toString(), "solve", "u100.07", "--algorithm", "bip")
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    int exitCode = process.onExit().join().exitValue();
    return new Timing((System.nanoTime() - started) / 1e9, exitCode);
  }

  /** Runs one of the benchmark's classes on a jar. */
  static Process start(Path jar, Class<?> main) throws IOException {
    if (!Files.isRegularFile(jar)) {
      throw new IllegalArgumentException(jar + " is missing; see docs/performance.md");
    }
    String path = jar + File.pathSeparator + "target/test-classes";
    return new ProcessBuilder(JAVA, "-Xms1g", "-Xmx1g", "-cp", path, main.getName())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  /** A JVM that runs the workloads on one jar. */
  private static final class Worker implements AutoCloseable {
    final List<String> workloads;
    private final BufferedReader answers;
    private final PrintStream requests;

    Worker(Path jar) throws IOException {
      Process process = start(jar, Workloads.class);
      answers = process.inputReader(UTF_8);
      requests = new PrintStream(process.getOutputStream(), true, UTF_8);
      workloads = List.of(answers.readLine().split(";", -1));
    }

    Timing time(String workload) throws IOException {
      requests.println(workload);
      String[] answer = answers.readLine().split(" ", -1);
      return new Timing(Double.parseDouble(answer[0]), Double.parseDouble(answer[1]));
    }

    @Override
    public void close() {
      requests.close();
    }
  }
}
