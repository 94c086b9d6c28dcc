package meb.bench;

import static meb.solve.catalogue.Catalogue.AUTO;
import static meb.solve.catalogue.Catalogue.BIP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import meb.Main;
import meb.io.Bundled;
import meb.io.DocumentJson;
import meb.io.Inputs;
import meb.model.Energies;
import meb.model.Layout;
import meb.model.Network;
import meb.solve.Budget;
import meb.solve.Result;

/** How soon auto finds the best known tree, and what it makes of large networks. */
final class AutoBenchmark {
  private static final double LIMIT = 2;
  private static final double LARGE_SECONDS = 10;

  private AutoBenchmark() {}

  private interface Contender {
    Baselines.Outcome run(Bundled network, int seed);
  }

  static void timeToBestKnown(Baselines baselines) {
    Trials.solve(AUTO, Layout.UNIFORM.generate(100, 1), 1, 1, Trials.seconds(3));
    double warm =
        race(
            "auto, warm JVM",
            10,
            (network, seed) ->
                outcome(
                    Trials.solve(
                        AUTO,
                        network.load(),
                        seed,
                        1,
                        Trials.seconds(LIMIT).withTarget(network.best()))));
    double cold = race("auto, a new JVM each run", 3, AutoBenchmark::inNewJvm);
    if (baselines.present()) {
      double better =
          Stream.of("peer ils", "anneal")
              .mapToDouble(
                  command ->
                      race(
                          command,
                          2,
                          (network, seed) ->
                              baselines.run(
                                  command, Trials.file(network), LIMIT, seed, network.best())))
              .min()
              .orElseThrow();
      System.out.printf(
          "median over the better baseline's: warm %.3f, cold %.3f%n",
          warm / better, cold / better);
    }
  }

  /** Returns the median time; a run that misses counts as endless. */
  private static double race(String name, int seeds, Contender contender) {
    List<Double> times = new ArrayList<>();
    for (Bundled network : Trials.networks("u100")) {
      for (int seed = 1; seed <= seeds; seed++) {
        Baselines.Outcome outcome = contender.run(network, seed);
        times.add(
            Energies.lower(network.best(), outcome.energy())
                ? Double.POSITIVE_INFINITY
                : outcome.seconds());
      }
    }
    System.out.printf(
        "%s: best known in %d of %d runs, median %.3f s%n",
        name,
        times.stream().filter(time -> time <= LIMIT).count(),
        times.size(),
        Trials.median(times));
    return Trials.median(times);
  }

  private static Baselines.Outcome inNewJvm(Bundled network, int seed) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(
        List.of(
            "solve %s --threads 1 --json --seed %d --time %s --target %s"
                .formatted(network.name(), seed, LIMIT, network.best())
                .split(" ", -1)));
    return outcome(DocumentJson.parse(Baselines.output(command)).result());
  }

  private static Baselines.Outcome outcome(Result result) {
    return new Baselines.Outcome(
        result.tree().energy(), result.effort().secondsToBest(), result.effort().iterations());
  }

  static void large(Baselines baselines) throws IOException {
    for (Path folder : baselines.beside("instances/large").stream().toList()) {
      try (Stream<Path> files = Files.list(folder)) {
        files.sorted().forEach(file -> compare(file, baselines));
      }
    }
    Network network = Layout.UNIFORM.generate(10_000, 1);
    double bip = Trials.solve(BIP, network, 1, 1, Budget.UNLIMITED).tree().energy();
    double auto = Trials.solve(AUTO, network, 1, 1, Trials.seconds(LARGE_SECONDS)).tree().energy();
    System.out.printf(
        "10,000 uniform nodes, %.0f s: %.1f %% below BIP%n", LARGE_SECONDS, 100 * (1 - auto / bip));
  }

  private static void compare(Path file, Baselines baselines) {
    Network network = Inputs.read(file).network();
    double auto = Trials.solve(AUTO, network, 1, 1, Trials.seconds(LARGE_SECONDS)).tree().energy();
    double ils = baselines.run("peer ils", file, LARGE_SECONDS, 1).energy();
    double anneal = baselines.run("anneal", file, LARGE_SECONDS, 1).energy();
    System.out.printf(
        "%s: auto %.0f, peer ils %.0f, anneal %.0f; ratio to the better %.4f%n",
        network.name(), auto, ils, anneal, auto / Math.min(ils, anneal));
  }
}
