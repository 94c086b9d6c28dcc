package meb.bench;

import static meb.solve.catalogue.Catalogue.PSO;

import java.util.List;
import meb.io.Bundled;
import meb.model.Energies;
import meb.solve.Budget;
import meb.solve.Result;

/** PSO's iterations a second, and how near it comes to the best known energies. */
final class PsoBenchmark {
  private static final double SECONDS = 1;
  private static final int SEEDS = 5;

  private PsoBenchmark() {}

  static void speed(Baselines baselines) {
    List<Bundled> networks = Trials.networks("u100");
    Trials.solve(PSO, networks.get(0).load(), 1, 2, Trials.seconds(3));
    double iterations = 0;
    double oneThread = 0;
    double twoThreads = 0;
    double peerIterations = 0;
    int identical = 0;
    for (Bundled network : networks) {
      Result one = Trials.solve(PSO, network.load(), 1, 1, Trials.seconds(SECONDS));
      Result two =
          Trials.solve(
              PSO,
              network.load(),
              1,
              2,
              Budget.UNLIMITED.withIterations(one.effort().iterations()));
      iterations += (double) one.effort().iterations();
      oneThread += one.effort().seconds();
      twoThreads += two.effort().seconds();
      identical += one.tree().equals(two.tree()) ? 1 : 0;
      if (baselines.present()) {
        peerIterations +=
            (double) baselines.run("peer pso", Trials.file(network), SECONDS, 1).count();
      }
    }
    System.out.printf("one thread: %.0f iterations a second%n", iterations / oneThread);
    System.out.printf(
        "two threads: %.2f times that, the same tree on %d of %d%n",
        oneThread / twoThreads, identical, networks.size());
    if (baselines.present()) {
      double peer = peerIterations / (SECONDS * networks.size());
      System.out.printf(
          "peer pso: %.0f a second; ratio %.2f%n", peer, iterations / oneThread / peer);
    }
  }

  static void quality() {
    quality("u20", 1);
    quality("u50", 5);
    quality("u100", 10);
  }

  private static void quality(String set, double seconds) {
    List<Bundled> networks = Trials.networks(set);
    int reached = 0;
    double excess = 0;
    double slowest = 0;
    int runs = SEEDS * networks.size();
    for (int run = 0; run < runs; run++) {
      Bundled network = networks.get(run / SEEDS);
      Result result =
          Trials.solve(
              PSO,
              network.load(),
              1 + run % SEEDS,
              1,
              Trials.seconds(seconds).withTarget(network.best()));
      reached += Energies.lower(network.best(), result.tree().energy()) ? 0 : 1;
      excess += 100 * (result.tree().energy() / network.best() - 1) / runs;
      slowest = Math.max(slowest, result.effort().seconds());
    }
    System.out.printf(
        "%s, %.0f s: best known in %d of %d runs, mean excess %.3f %%, longest run %.2f s%n",
        set, seconds, reached, runs, Math.abs(excess), slowest);
  }
}
