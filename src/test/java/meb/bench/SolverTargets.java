package meb.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import meb.bench.SolverJobs.Kind;
import meb.io.Inputs;
import meb.model.Energies;
import meb.model.Network;

/** Proofs, gaps and hit rates of this build's jar and of another, in turn on the same problems. */
final class SolverTargets {
  /** Each takes some minutes. */
  enum Work {
    PROOFS,
    FRESH,
    TABLES,
    RELAY,
    HITS,
    MULTICAST
  }

  /** No solver was tuned on networks from these seeds. */
  private static final int FRESH_SEEDS = 8_001;

  /** The first release does not prove these in two minutes, so they give no ratio. */
  private static final Set<String> HARDEST =
      Set.of(
          "u100.04", "u100.12", "u100.13", "u100.14", "u100.15", "u100.17", "u100.18", "u100.19",
          "u100.29");

  private static final int AUTO_RUNS = 10;

  private record Outcome(double seconds, double energy, double bound) {
    boolean proved() {
      return !Double.isNaN(energy) && Energies.same(energy, bound);
    }

    @Override
    public String toString() {
      if (Double.isNaN(energy)) {
        return "refused";
      }
      return proved()
          ? "%.6f proved in %.2f s".formatted(energy, seconds)
          : "%.6f with a gap of %.1f %%".formatted(energy, 100 * (1 - bound / energy));
    }
  }

  private record Pair(Outcome ours, Outcome theirs) {}

  private final Worker ours;
  private final Worker theirs;

  private SolverTargets(Worker ours, Worker theirs) {
    this.ours = ours;
    this.theirs = theirs;
  }

  static void run(Work work, Path other, Baselines baselines) throws IOException {
    try (Worker ours = new Worker(SideBySide.OURS);
        Worker theirs = new Worker(other)) {
      System.out.println("Ours | " + other);
      SolverTargets targets = new SolverTargets(ours, theirs);
      targets.prove("to warm up: u100.01", Kind.BUNDLED, "u100.01", 5);
      switch (work) {
        case PROOFS -> targets.bundledProofs();
        case FRESH -> targets.freshProofs();
        case TABLES -> targets.tables(baselines.beside("real/csplib48").orElseThrow());
        case RELAY -> targets.relayCost();
        case HITS -> targets.hitRates();
        case MULTICAST -> targets.multicast();
      }
    }
  }

  private void bundledProofs() throws IOException {
    prove("u100.07 in 15 s", Kind.BUNDLED, "u100.07", 15);
    List<Double> logRatios = new ArrayList<>();
    for (String name :
        Trials.networks("u100").stream()
            .map(each -> each.name())
            .filter(each -> !HARDEST.contains(each))
            .toList()) {
      Pair pair = prove(name, Kind.BUNDLED, name, 300);
      if (pair.ours.proved() && pair.theirs.proved()) {
        logRatios.add(Math.log(pair.theirs.seconds / pair.ours.seconds));
      }
    }
    System.out.printf(
        "=> %.1f times as fast, as a geometric mean of the %d that both prove%n",
        Math.exp(logRatios.stream().mapToDouble(each -> each).average().orElse(Double.NaN)),
        logRatios.size());
  }

  private void freshProofs() throws IOException {
    List<Pair> pairs = new ArrayList<>();
    for (int seed = FRESH_SEEDS; seed < FRESH_SEEDS + 10; seed++) {
      pairs.add(prove("seed " + seed, Kind.FRESH, Integer.toString(seed), 60));
    }
    printProved(pairs);
  }

  private void tables(Path folder) throws IOException {
    List<Pair> pairs = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".dzn")).sorted().toList()) {
        Path table = plainTable(Inputs.read(file).network());
        pairs.add(prove(file.getFileName().toString(), Kind.TABLE, table.toString(), 15));
        Files.delete(table);
      }
    }
    printProved(pairs);
  }

  /** The other jar may not read the original's format. */
  private static Path plainTable(Network network) throws IOException {
    List<String> lines = new ArrayList<>(List.of(Integer.toString(network.source())));
    for (int from = 0; from < network.size(); from++) {
      int sender = from;
      lines.add(
          IntStream.range(0, network.size())
              .mapToObj(to -> Double.toString(to == sender ? 0 : network.cost(sender, to)))
              .collect(Collectors.joining(" ")));
    }
    return Files.write(Files.createTempFile("meb", ".txt"), lines);
  }

  private void relayCost() throws IOException {
    for (String name : List.of("u100.00", "u100.07", "u100.13")) {
      prove(name + " with a relay cost", Kind.RELAY_COST, name, 15);
    }
  }

  private Pair prove(String label, Kind kind, String name, double seconds) throws IOException {
    Pair pair =
        new Pair(
            ours.solve("exact", kind, name, 1, 2, seconds, 0),
            theirs.solve("exact", kind, name, 1, 2, seconds, 0));
    boolean contradict =
        Energies.lower(pair.ours.energy, pair.theirs.bound)
            || Energies.lower(pair.theirs.energy, pair.ours.bound);
    System.out.printf(
        "%s: %s | %s%s%n", label, pair.ours, pair.theirs, contradict ? "; A BOUND IS WRONG" : "");
    return pair;
  }

  private static void printProved(List<Pair> pairs) {
    System.out.printf(
        "=> %d | %d of %d proved%n",
        pairs.stream().filter(pair -> pair.ours.proved()).count(),
        pairs.stream().filter(pair -> pair.theirs.proved()).count(),
        pairs.size());
  }

  /** The energy to reach is that of our {@code exact} after at most 5 s. */
  private void hitRates() throws IOException {
    for (int seed = FRESH_SEEDS; seed < FRESH_SEEDS + 100; seed++) {
      String name = Integer.toString(seed);
      Outcome best = ours.solve("exact", Kind.FRESH, name, 0, 2, 5, 0);
      System.out.printf(
          "seed %s, %s; auto in 2 s on one thread: %d | %d of %d runs%n",
          name, best, hits(ours, name, best.energy), hits(theirs, name, best.energy), AUTO_RUNS);
    }
  }

  private static int hits(Worker worker, String name, double best) throws IOException {
    int hits = 0;
    for (int seed = 1; seed <= AUTO_RUNS; seed++) {
      double energy = worker.solve("auto", Kind.FRESH, name, seed, 1, 2, best).energy;
      hits += Energies.lower(best, energy) ? 0 : 1;
    }
    return hits;
  }

  private void multicast() throws IOException {
    for (int seed = FRESH_SEEDS; seed < FRESH_SEEDS + 3; seed++) {
      System.out.printf(
          "multicast to 50 of 1,000 in 5 s, seed %d: %s | %s%n",
          seed, spread(ours, seed), spread(theirs, seed));
    }
  }

  private static String spread(Worker worker, int network) throws IOException {
    DoubleSummaryStatistics energies = new DoubleSummaryStatistics();
    for (int seed = 1; seed <= 5; seed++) {
      energies.accept(
          worker.solve("auto", Kind.MULTICAST, Integer.toString(network), seed, 2, 5, 0).energy);
    }
    return "%.0f to %.0f (%.1f %%)"
        .formatted(
            energies.getMin(),
            energies.getMax(),
            100 * (energies.getMax() / energies.getMin() - 1));
  }

  /** A JVM that runs {@link SolverJobs} on one jar, in 1 GB. */
  private static final class Worker implements AutoCloseable {
    private final BufferedReader answers;
    private final PrintStream requests;

    Worker(Path jar) throws IOException {
      Process process = SideBySide.start(jar, SolverJobs.class);
      answers = process.inputReader(UTF_8);
      requests = new PrintStream(process.getOutputStream(), true, UTF_8);
    }

    Outcome solve(
        String algorithm,
        Kind kind,
        String name,
        long seed,
        int threads,
        double seconds,
        double target)
        throws IOException {
      requests.printf(
          "%s\t%s\t%s\t%s\t%s\t%s\t%s%n", algorithm, kind, name, seed, threads, seconds, target);
      String[] answer = answers.readLine().split(" ", -1);
      return new Outcome(
          Double.parseDouble(answer[0]),
          Double.parseDouble(answer[1]),
          Double.parseDouble(answer[2]));
    }

    @Override
    public void close() {
      requests.close();
    }
  }
}
